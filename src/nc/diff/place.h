/* Where the cutter stands against the part, and how far apart two such places are.
 *
 * The distance is the shift of the tip plus the turn of the tables at the working radius. No point
 * of the cutter within that radius is displaced by more, and a G1 block is a straight line. */
#ifndef CW_NC_DIFF_PLACE_H
#define CW_NC_DIFF_PLACE_H

#include "base/units.h"
#include "nc/read/gcode.h"

/* The work frame of geom/pose.h, with the turns about its Y and Z as well. */
typedef struct cw_position {
    double at[CW_AXES];
} cw_position;

/* Millimetres for a unit of each axis. */
typedef struct cw_axis_scale {
    double of[CW_AXES];
} cw_axis_scale;

/* No angle changes by more than CW_WIDEST_TURN from end to end, so "the nearest turn" is clear. */
typedef struct cw_chord {
    cw_position from, to;
} cw_chord;

#define CW_WIDEST_TURN (CW_TURN / 4)

/* The same direction, within half a turn of 0. */
static inline double cw_short_way(double angle)
{
    return fabs(angle) <= CW_PI ? angle : angle - CW_TURN * rint(angle * (1 / CW_TURN));
}

cw_position cw_chord_at(const cw_chord *chord, double share);
double cw_separation(const cw_axis_scale *scale, const cw_position *a, const cw_position *b);

/* The scalar product of the two chords' steps. */
double cw_chord_dot(const cw_axis_scale *scale, const cw_chord *a, const cw_chord *b);

typedef struct cw_foot {
    double distance, share;
} cw_foot;

/* The nearest point of the chord between two shares of it, which may come in either order. */
cw_foot cw_foot_on(const cw_axis_scale *scale, const cw_position *place, const cw_chord *chord,
                   double one, double other);

/* Turns the tip about one axis by that axis's angle, into the frame of what the table carries. */
cw_position cw_onto_table(cw_position place, cw_axis rotary);

#endif
