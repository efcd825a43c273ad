/* A barrel cam's part in cw_kind_planner; its contour is cw_groove_contour. */
#ifndef CW_PLAN_OPERATIONS_H
#define CW_PLAN_OPERATIONS_H

#include "plan/lane.h"
#include "plan/planner.h"

cw_status cw_barrel_rough(cw_planner *plan);
void cw_barrel_finish(cw_planner *plan, const cw_contour *contour);

/* A ramp starts this far over the stock. */
#define CW_RAMP_GAP 0.25

/* Cuts along a lane from where the cutter is, to an angle of the development and a Z. */
void cw_barrel_run(cw_planner *plan, cw_lane lane, double from, double to, double tip);

/* The Z to which a cutter can go straight down in the groove's middle, once any roughing is done.
 */
double cw_barrel_cleared_to(const cw_track *track, double cutter_radius);

#endif
