/* The feed law: how long the cutter takes from one place to the next. */
#ifndef CW_PLAN_FEED_H
#define CW_PLAN_FEED_H

#include "geom/cubic.h"
#include "plan/fit.h"

typedef struct cw_feed_law {
    const cw_track *track;
    double
        rotation; /* radians a second; 0 where it is the speed along the surface that is steady */
    double feed;  /* at r-max, or a plate's contact; off the surface, the cutter's own */
    cw_pose most; /* the speed that each axis may reach */
} cw_feed_law;

cw_status cw_feed_law_of(const cw_track *track, cw_pose most, cw_feed_law *law, cw_log *log);

/* Between two places near each other, or on one straight line, before any axis is asked. */
double cw_feed_seconds(const cw_feed_law *law, cw_span_role role, cw_place from, cw_place to);

/* Which axis holds a move back, and how much. */
typedef struct cw_cap {
    double stretch; /* of the time: 1 where no axis does */
    int axis;       /* 0 to 3, in the order of cw_pose */
} cw_cap;

cw_cap cw_feed_cap(const cw_feed_law *law, cw_pose velocity);

typedef struct cw_timing {
    double seconds;
    cw_cubic rate; /* of the path's p, per second, as a function of p */
    cw_cap cap;    /* already applied */
} cw_timing;

cw_timing cw_even_timing(const cw_feed_law *law, const cw_path *path, double seconds);
cw_timing cw_time_piece(const cw_feed_law *law, const cw_span *span, const cw_piece *piece);

/* The feed law at one angle of the table.
 * Speeds are per second, with the development's angle rising. A groove's are those of its first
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
