/* One level of roughing: passes from the blank's face or rim in to the profile. */
#ifndef CW_PLAN_ROUGH_LEVEL_H
#define CW_PLAN_ROUGH_LEVEL_H

#include "plan/planner.h"
#include "plan/rough_profile.h"

typedef struct cw_rough_level {
    const cw_rough_profile *profile;
    double tip;       /* the cutter's Z */
    double touch;     /* the `out` at which it meets the blank */
    double step_over; /* infinite where only the walls are left */
    int number, count;
} cw_rough_level;

void cw_cut_level(cw_planner *plan, const cw_rough_level *level);

#endif
