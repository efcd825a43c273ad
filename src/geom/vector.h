/* Places and directions in space. */
#ifndef CW_GEOM_VECTOR_H
#define CW_GEOM_VECTOR_H

#include <math.h>

typedef struct cw_vector {
    double x, y, z;
} cw_vector;

static inline cw_vector cw_vector_times(double factor, cw_vector a)
{
    return (cw_vector){factor * a.x, factor * a.y, factor * a.z};
}

/* a + share * b */
static inline cw_vector cw_vector_plus(cw_vector a, double share, cw_vector b)
{
    return (cw_vector){a.x + share * b.x, a.y + share * b.y, a.z + share * b.z};
}

static inline cw_vector cw_vector_minus(cw_vector to, cw_vector from)
{
    return cw_vector_plus(to, -1, from);
}

static inline double cw_vector_dot(cw_vector a, cw_vector b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

static inline cw_vector cw_vector_cross(cw_vector a, cw_vector b)
{
    return (cw_vector){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

static inline double cw_vector_length(cw_vector a)
{
    return sqrt(cw_vector_dot(a, a));
}

static inline double cw_vector_distance(cw_vector a, cw_vector b)
{
    return cw_vector_length(cw_vector_minus(a, b));
}

static inline cw_vector cw_vector_between(cw_vector from, cw_vector to, double share)
{
    return cw_vector_plus(from, share, cw_vector_minus(to, from));
}

#endif
