/* Pressure times sliding speed round one ring of a face, at one moment. */
#ifndef CW_LENS_WEAR_RING_H
#define CW_LENS_WEAR_RING_H

#include "lens/side.h"

/* The work's face or the tool's, with the other that rubs it. */
typedef struct cw_worn_face {
    bool is_tool;
    bool steady_pressure;
    double curvature;
    double diameter, other_diameter;
    double other_rim; /* from the other's centre, along the surface */
} cw_worn_face;

cw_worn_face cw_worn_face_of(const cw_side *side, bool is_tool);

typedef struct cw_wear_ring {
    double radius;   /* from the face's axis */
    double distance; /* from the face's centre, along the surface */
    double sag;      /* below the face's centre, along its normal */
} cw_wear_ring;

cw_wear_ring cw_ring_at(double curvature, double radius);

/* The tool's motion over the work, in axes at the face's centre: x points along the surface to the
 * other's centre, and z is the normal. */
typedef struct cw_sliding {
    double distance; /* between the centres, along the surface */
    double pressure; /* over that at full contact */
    cw_vector velocity, spin;
} cw_sliding;

cw_sliding cw_sliding_at(const cw_worn_face *face, const cw_side *side, double time);

/* The mean round the whole ring, in mm/s, from so many points on its arc of contact. */
double cw_ring_removal(const cw_worn_face *face, const cw_sliding *sliding, cw_wear_ring ring,
                       int points);

#endif
