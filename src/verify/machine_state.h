/* Watches what a program takes for granted of the setup: its tool, offsets, units and spindle. */
#ifndef CW_VERIFY_MACHINE_STATE_H
#define CW_VERIFY_MACHINE_STATE_H

#include "verify/move_check.h"

void cw_watch_setup(const cw_watch *at);  /* for every move */
void cw_watch_cutter(const cw_watch *at); /* for a feed in the blank */

#endif
