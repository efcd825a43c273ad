/* Arithmetic on states. Each operation carries both derivatives along by the chain rule, so that
 * a position written once gives its exact rates. */
#ifndef CW_GEOM_CHAIN_H
#define CW_GEOM_CHAIN_H

#include "geom/motion.h"
#include "geom/vector.h"

static inline cw_state cw_still(double value)
{
    return (cw_state){value, 0, 0};
}

/* base + factor * a */
static inline cw_state cw_linear(double base, double factor, cw_state a)
{
    return (cw_state){base + factor * a.value, factor * a.slope, factor * a.bend};
}

/* a + share * b */
static inline cw_state cw_plus(cw_state a, double share, cw_state b)
{
    return (cw_state){a.value + share * b.value, a.slope + share * b.slope,
                      a.bend + share * b.bend};
}

static inline cw_state cw_times(cw_state a, cw_state b)
{
    return (cw_state){a.value * b.value, a.slope * b.value + a.value * b.slope,
                      a.bend * b.value + 2 * a.slope * b.slope + a.value * b.bend};
}

/* `outer` is a function's state at inner.value. */
static inline cw_state cw_chain(cw_state outer, cw_state inner)
{
    return (cw_state){outer.value, outer.slope * inner.slope,
                      outer.bend * inner.slope * inner.slope + outer.slope * inner.bend};
}

static inline cw_state cw_over(cw_state a, cw_state b)
{
    const double inverse = 1 / b.value, square = inverse * inverse;
    return cw_times(a, cw_chain((cw_state){inverse, -square, 2 * square * inverse}, b));
}

static inline cw_state cw_sqrt(cw_state a)
{
    const double root = sqrt(a.value);
    return cw_chain((cw_state){root, 0.5 / root, -0.25 / (root * a.value)}, a);
}

/* A moving point of a plane. */
typedef struct cw_pair {
    cw_state x, y;
} cw_pair;

static inline cw_vector cw_pair_place(cw_pair a)
{
    return (cw_vector){a.x.value, a.y.value, 0};
}

static inline cw_pair cw_pair_minus(cw_pair to, cw_pair from)
{
    return (cw_pair){cw_plus(to.x, -1, from.x), cw_plus(to.y, -1, from.y)};
}

static inline cw_state cw_pair_square(cw_pair a)
{
    return cw_plus(cw_times(a.x, a.x), 1, cw_times(a.y, a.y));
}

/* The complex product: `a`, turned by the angle of `by` and stretched by its length. */
static inline cw_pair cw_pair_turned(cw_pair a, cw_pair by)
{
    return (cw_pair){cw_plus(cw_times(a.x, by.x), -1, cw_times(a.y, by.y)),
                     cw_plus(cw_times(a.x, by.y), 1, cw_times(a.y, by.x))};
}

/* The cosine and the sine. */
static inline cw_pair cw_heading(cw_state angle)
{
    const double c = cos(angle.value), s = sin(angle.value);
    return (cw_pair){cw_chain((cw_state){c, -s, -c}, angle), cw_chain((cw_state){s, c, -s}, angle)};
}

static inline cw_state cw_pair_angle(cw_pair a)
{
    const cw_state square = cw_pair_square(a);
    const double slope = (a.x.value * a.y.slope - a.y.value * a.x.slope) / square.value;
    const double bend = a.x.value * a.y.bend - a.y.value * a.x.bend - slope * square.slope;
    return (cw_state){atan2(a.y.value, a.x.value), slope, bend / square.value};
}

/* A moving point of space. */
typedef struct cw_mover {
    cw_state x, y, z;
} cw_mover;

static inline cw_vector cw_mover_place(cw_mover a)
{
    return (cw_vector){a.x.value, a.y.value, a.z.value};
}

static inline cw_vector cw_mover_slope(cw_mover a)
{
    return (cw_vector){a.x.slope, a.y.slope, a.z.slope};
}

static inline cw_vector cw_mover_bend(cw_mover a)
{
    return (cw_vector){a.x.bend, a.y.bend, a.z.bend};
}

#endif
