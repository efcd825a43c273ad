/* Turning about a cam's axis, which is upright (Z) or level (X). geom/pose.h has the frames. */
#ifndef CW_GEOM_FRAME_H
#define CW_GEOM_FRAME_H

#include "geom/vector.h"

#include <stdbool.h>

/* From the work frame, with the table at the angle that has this cosine and sine, to the part's
 * own frame. The opposite sine leads back. */
static inline cw_vector cw_turned(bool upright, cw_vector at, double cosine, double sine)
{
    if (upright)
        return (cw_vector){at.x * cosine - at.y * sine, at.x * sine + at.y * cosine, at.z};
    return (cw_vector){at.x, at.y * cosine - at.z * sine, at.y * sine + at.z * cosine};
}

static inline double cw_radius_of(bool upright, cw_vector at)
{
    const double out = upright ? at.x : at.z;
    return sqrt(out * out + at.y * at.y);
}

static inline double cw_angle_of(bool upright, cw_vector at)
{
    return upright ? atan2(at.y, at.x) : atan2(-at.y, at.z);
}

/* Half the chord of a circle that lies `aside` from its centre; 0 if it misses. */
static inline double cw_half_chord(double radius, double aside)
{
    const double square = radius * radius - aside * aside;
    return square > 0 ? sqrt(square) : 0;
}

#endif
