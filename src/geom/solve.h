/* Roots and extremes of a function of one number. */
#ifndef CW_GEOM_SOLVE_H
#define CW_GEOM_SOLVE_H

typedef struct cw_function {
    double (*at)(const void *context, double x);
    const void *context;
} cw_function;

/* A place between `a` and `b`, in either order, where the sign changes, to the last few digits.
 * The function need not be continuous. If the signs at the ends agree, the end nearer to zero. */
double cw_root(cw_function f, double a, double b);

/* For a costly test of a size that fails (is below zero) at `too_large`: the largest size that
 * passes, to three digits; 0 if none is found. */
double cw_largest_that_passes(cw_function test, double too_large);

typedef struct cw_extreme {
    double at, value;
} cw_extreme;

/* Looks at the ends and at `samples` - 1 even steps between them, then closes in on the best. */
cw_extreme cw_maximum(cw_function f, double a, double b, int samples);
cw_extreme cw_minimum(cw_function f, double a, double b, int samples);

#endif
