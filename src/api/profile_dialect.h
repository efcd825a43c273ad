/* A profile's dialect, built in or plugged in, and whether it can do what the profile asks. */
#ifndef CW_API_PROFILE_DIALECT_H
#define CW_API_PROFILE_DIALECT_H

#include "formats/xml/profile_schema.h"
#include "formats/xml/xml.h"

/* Sets the dialect, its language and the defaults that depend on it. `path` is the profile's, as
 * the user gave it; a profile with none may not load a plug-in. */
cw_status cw_choose_dialect(const cw_xml *root, const char *path, cw_written_profile *written,
                            cw_log *log);

cw_status cw_check_requests(const cw_xml *root, const cw_machine *machine, cw_log *log);

#endif
