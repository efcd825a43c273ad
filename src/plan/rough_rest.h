/* What roughing leaves for the finishing cutter where it cannot get into a hollow. */
#ifndef CW_PLAN_ROUGH_REST_H
#define CW_PLAN_ROUGH_REST_H

#include "base/log.h"
#include "model/part/cam.h"

/* Warns if that is more than the finishing cutter's radius, and refuses what it would not clear in
 * one pass. `tip` is the Z of the last level. */
cw_status cw_check_rest(const cw_track *track, double tip, cw_log *log);

#endif
