/* What each kind of cam gives the planner. */
#ifndef CW_PLAN_KIND_H
#define CW_PLAN_KIND_H

#include "plan/planner.h"

typedef struct cw_kind_planner {
    /* The exact finishing path. Refuses a cutter that does not fit. */
    cw_status (*contour)(const cw_track *track, cw_contour *contour, cw_log *log);
    /* These two start with cw_plan_over, and may end anywhere that it is free to rise from. */
    cw_status (*rough)(cw_planner *plan);
    void (*finish)(cw_planner *plan, const cw_contour *contour);
} cw_kind_planner;

const cw_kind_planner *cw_kind_planner_of(const cw_track *track);

#endif
