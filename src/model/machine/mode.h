/* The modes by name. */
#ifndef CW_MODEL_MACHINE_MODE_H
#define CW_MODEL_MACHINE_MODE_H

#include "model/machine/machine.h"

const char *cw_mode_name(cw_mode mode);

/* Why the dialect lacks a mode. NULL if it has it, or gives no reason. */
const char *cw_why_not(const cw_dialect *dialect, cw_mode mode);

/* Refuses a mode that the profile does not allow. A NULL name is the profile's default. */
cw_status cw_choose_mode(const cw_machine *machine, const char *name, cw_mode *mode, cw_log *log);

#endif
