/* Dialects that come from a shared object. */
#ifndef CW_POST_PLUG_IN_H
#define CW_POST_PLUG_IN_H

#include "model/machine/machine.h"

/* What a writer lends to a plug-in. */
extern const struct cw_services cw_writer_services;

/* Gives the machine the dialect of the shared object at `path`, which is absolute or starts from
 * the folder of the file `profile`. Nothing is searched for. cw_machine_free unloads it, whatever
 * the status. */
cw_status cw_load_plug_in(const char *profile, const char *path, cw_where where,
                          cw_machine *machine, cw_log *log);

#endif
