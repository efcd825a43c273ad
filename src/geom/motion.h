/* A motion is a function of one angle, with its first two derivatives by that angle. */
#ifndef CW_GEOM_MOTION_H
#define CW_GEOM_MOTION_H

typedef struct cw_state {
    double value;
    double slope; /* per radian */
    double bend;  /* per radian squared */
} cw_state;

typedef struct cw_motion {
    cw_state (*at)(const void *context, double angle);
    const void *context;
} cw_motion;

typedef struct cw_range {
    double least, most;
} cw_range;

/* The extremes of the value from one angle to another. `samples` must tell its humps apart. */
cw_range cw_motion_range(cw_motion motion, double from, double to, int samples);

#endif
