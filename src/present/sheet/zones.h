/* Warnings that come from the removal on the work. */
#ifndef CW_PRESENT_SHEET_ZONES_H
#define CW_PRESENT_SHEET_ZONES_H

#include "lens/suggest.h"

/* Of each zone that today's settings hardly work. */
void cw_check_zones(const cw_side *side, const cw_wear_profile *work, cw_log *log);

/* The same for suggested settings, and of a goal that the best found does not reach. */
void cw_check_suggestion(const cw_suggestion *suggestion, cw_log *log);

#endif
