/* A function of one angle, with its first two derivatives by that angle; and ranges. */
#ifndef CW_GEOM_MOTION_H
#define CW_GEOM_MOTION_H

#include <math.h>

typedef struct cw_state {
    double value;
    double slope; /* per radian */
    double bend;  /* per radian squared */
} cw_state;

typedef struct cw_range {
    double least, most;
} cw_range;

#define CW_EMPTY_RANGE ((cw_range){INFINITY, -INFINITY})

static inline cw_range cw_widened(cw_range range, double value)
{
    return (cw_range){fmin(range.least, value), fmax(range.most, value)};
}

static inline double cw_middle_of(cw_range range)
{
    return (range.least + range.most) / 2;
}

#endif
