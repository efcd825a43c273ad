/* A short sum of terms in a loop's share and the allowance, fitted to what has no closed form. */
#ifndef CW_POST_MACRO_SERIES_H
#define CW_POST_MACRO_SERIES_H

#include "base/log.h"

#include <stdbool.h>

enum { CW_SERIES_EXTRAS = 5, CW_SERIES_SHARES = 97, CW_MOST_TERMS = 40 };

/* factor * extra^extra_power * shape, where `extra` is the allowance less the cam file's. */
typedef struct cw_term {
    double factor;
    int extra_power;
    int power;   /* without a ramp, the shape is share^power */
    int ramp;    /* 1 or -1: the shape is |share - knot| + ramp * (share - knot) */
    double knot; /* so it is 0 on one side of this share */
} cw_term;

typedef struct cw_series {
    int count;
    cw_term terms[CW_MOST_TERMS];
} cw_series;

typedef struct cw_samples {
    double extras[CW_SERIES_EXTRAS];
    double values[CW_SERIES_EXTRAS][CW_SERIES_SHARES];
    double limits[CW_SERIES_SHARES]; /* how far off the series may be */
} cw_samples;

/* From 0 to 1, crowded towards both ends, where a neighbouring section disturbs the path. */
double cw_crowded(double share);

/* The share that a column of the samples is for. */
double cw_sample_share(int index);

/* A `straight` series is linear in the share. CW_FAILED, with no message, if none fits. */
cw_status cw_fit_series(const cw_samples *samples, bool straight, cw_series *series, cw_log *log);

#endif
