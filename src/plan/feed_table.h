/* The feed law at one angle of the table: Leshchenko's F_X(alpha). */
#ifndef CW_PLAN_FEED_TABLE_H
#define CW_PLAN_FEED_TABLE_H

#include "plan/feed.h"

/* Speeds are per second, with the development's angle rising. A groove's are those of its first
 * pass. A plate that is cut in X and Y has no table, and its angle is the development's. */
typedef struct cw_feed_row {
    double height;
    cw_pose pose;
    double rotation, axial;
    double closed_form; /* by the paper's eq. 15; NaN where that has no value. On a plate or in a
                           groove, the follower's speed */
    bool capped;
} cw_feed_row;

cw_feed_row cw_feed_at(const cw_feed_law *law, const cw_contour *contour, double angle);

#endif
