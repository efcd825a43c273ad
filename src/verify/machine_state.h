/* Watches what a program takes for granted of the setup: its tool, offsets, units and spindle. */
#ifndef CW_VERIFY_MACHINE_STATE_H
#define CW_VERIFY_MACHINE_STATE_H

#include "verify/move_check.h"

void cw_check_machine_state(const cw_checked_move *at); /* for every move */
void cw_check_cutting_state(const cw_checked_move *at); /* for a feed in the blank */

#endif
