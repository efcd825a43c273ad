/* Cubic polynomials. */
#ifndef CW_GEOM_CUBIC_H
#define CW_GEOM_CUBIC_H

typedef struct cw_cubic {
    double constant, linear, square, cube;
} cw_cubic;

static inline double cw_cubic_at(cw_cubic cubic, double x)
{
    return cubic.constant + x * (cubic.linear + x * (cubic.square + x * cubic.cube));
}

/* The four x must differ. */
cw_cubic cw_cubic_through(const double x[4], const double y[4]);

#endif
