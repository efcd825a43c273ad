/* Machine profiles: the built-in ones, and reading one from text. */
#ifndef CW_API_PROFILE_H
#define CW_API_PROFILE_H

#include "base/embedded.h"
#include "base/log.h"
#include "base/number.h"
#include "camwright/camwright.h"
#include "formats/xml/profile_schema.h"
#include "formats/xml/xml.h"

/* As cw_machine_load, but it loads no plug-in. `name` is what messages call the text. */
cw_status cw_machine_parse(const char *name, const char *text, size_t size, cw_machine **machine,
                           cw_log *log);

/* The profile in a file that the user has named, which alone may load a plug-in. */
cw_status cw_machine_read(const char *path, cw_machine **machine, cw_log *log);

/* "fanuc" for profiles/fanuc.xml, and "" for a file that is no profile. */
cw_figure cw_profile_name(const cw_embedded *file);

/* The built-in profile of this name. Without one, logs an error that suggests the nearest. */
const cw_embedded *cw_builtin_profile(const char *name, cw_log *log);

/* The built-in profile that a program's header names, or else the one for its dialect. */
cw_status cw_machine_for_program(const char *text, size_t size, cw_machine **machine, cw_log *log);

/* For a machine that nobody named: replaces it by a built-in one of its language if its table does
 * not suit the cam. On an error `*machine` is NULL. */
cw_status cw_suit_machine(const cw_cam *cam, cw_machine **machine, cw_log *log);

/* Sets the dialect, its language and the defaults that depend on it. `path` is the profile's, as
 * the user gave it; a profile with none may not load a plug-in. */
cw_status cw_choose_dialect(const cw_xml *root, const char *path, cw_written_profile *written,
                            cw_log *log);

cw_status cw_check_requests(const cw_xml *root, const cw_machine *machine, cw_log *log);

#endif
