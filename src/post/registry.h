/* The dialects that are built in. To add one, add its file to postprocessors/ and a row here. */
#ifndef CW_POST_REGISTRY_H
#define CW_POST_REGISTRY_H

#include "camwright/post.h"
#include "model/machine/machine.h"

extern const cw_dialect *const cw_dialects[]; /* ends with NULL */

/* Ignores the case of letters. NULL if there is none of that name. */
const cw_dialect *cw_find_dialect(const char *name);

/* What a writer lends to a plug-in. */
extern const struct cw_services cw_writer_services;

/* Gives the machine the dialect of the shared object at `path`, which is absolute or starts from
 * the folder of the file `profile`. Nothing is searched for. cw_machine_free unloads it, whatever
 * the status. */
cw_status cw_load_plug_in(const char *profile, const char *path, cw_where where,
                          cw_machine *machine, cw_log *log);

#endif
