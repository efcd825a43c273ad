/* The shape of one move. */
#include "nc/read/gcode.h"

#include <math.h>

enum { STEPS = 32 };

static double radius_at(const cw_move_arc *arc, const double position[CW_AXES])
{
    return hypot(position[arc->axes[0]] - arc->centre[0], position[arc->axes[1]] - arc->centre[1]);
}

static void place_on_arc(const cw_move *move, double p, double position[CW_AXES])
{
    const cw_move_arc *arc = &move->arc;
    const double first = radius_at(arc, move->from);
    const double radius = first + p * (radius_at(arc, move->to) - first);
    const double angle = p * arc->sweep + atan2(move->from[arc->axes[1]] - arc->centre[1],
                                                move->from[arc->axes[0]] - arc->centre[0]);
    position[arc->axes[0]] = arc->centre[0] + radius * cos(angle);
    position[arc->axes[1]] = arc->centre[1] + radius * sin(angle);
}

void cw_move_position(const cw_move *move, double p, double position[CW_AXES])
{
    /* In this form both ends come out exactly. */
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        const double from = move->from[axis], to = move->to[axis];
        const double chord = p == 1 ? to : from + p * (to - from);
        position[axis] = chord + p * (p - 1) * (move->square[axis] + move->cube[axis] * (p + 1));
    }
    if (move->kind == CW_MOVE_ARC && p != 0 && p != 1)
        place_on_arc(move, p, position);
}

static double step_of(const cw_move *move, int axis)
{
    const bool found = move->known_after & ~move->known_before & CW_AXIS_BIT(axis);
    return found ? 0 : move->to[axis] - move->from[axis];
}

/* Millimetres of path for a unit of p. */
static double slope_at(const cw_move *move, double p)
{
    double slopes[CW_A];
    for (int axis = CW_X; axis < CW_A; axis++)
        slopes[axis] = step_of(move, axis) + move->square[axis] * (2 * p - 1) +
                       move->cube[axis] * (3 * p * p - 1);
    if (move->kind == CW_MOVE_ARC) { /* outwards and round, in place of the plane's two axes */
        const cw_move_arc *arc = &move->arc;
        const double first = radius_at(arc, move->from), growth = radius_at(arc, move->to) - first;
        slopes[arc->axes[0]] = growth;
        slopes[arc->axes[1]] = (first + p * growth) * arc->sweep;
    }
    return sqrt(slopes[0] * slopes[0] + slopes[1] * slopes[1] + slopes[2] * slopes[2]);
}

double cw_move_length(const cw_move *move)
{
    if (move->kind == CW_MOVE_ARC)
        return slope_at(move, 0.5);
    if (move->kind != CW_MOVE_POLYNOMIAL) {
        const double x = step_of(move, CW_X), y = step_of(move, CW_Y), z = step_of(move, CW_Z);
        return sqrt(x * x + y * y + z * z);
    }
    double sum = 0; /* by Gauss's two-point rule */
    for (int step = 0; step < STEPS; step++)
        sum += slope_at(move, (step + 0.5 - sqrt(1.0 / 12)) / STEPS) +
               slope_at(move, (step + 0.5 + sqrt(1.0 / 12)) / STEPS);
    return sum / (2 * STEPS);
}
