#include "nc/diff/place.h"

cw_position cw_chord_at(const cw_chord *chord, double share)
{
    if (share == 1)
        return chord->to;
    cw_position place;
    for (int axis = CW_X; axis < CW_AXES; axis++)
        place.at[axis] = chord->from.at[axis] + share * (chord->to.at[axis] - chord->from.at[axis]);
    return place;
}

double cw_separation(const cw_axis_scale *scale, const cw_position *a, const cw_position *b)
{
    double shift = 0, turn = 0;
    for (int axis = CW_X; axis < CW_A; axis++) {
        const int rotary = axis + CW_A;
        const double step = a->at[axis] - b->at[axis];
        const double arc = scale->of[rotary] * cw_short_way(a->at[rotary] - b->at[rotary]);
        shift += step * step;
        turn += arc * arc;
    }
    return sqrt(shift) + sqrt(turn);
}

double cw_chord_dot(const cw_axis_scale *scale, const cw_chord *a, const cw_chord *b)
{
    double sum = 0;
    for (int axis = CW_X; axis < CW_AXES; axis++)
        sum += scale->of[axis] * scale->of[axis] * (a->to.at[axis] - a->from.at[axis]) *
               (b->to.at[axis] - b->from.at[axis]);
    return sum;
}

/* One of the distance's two terms: the length of offset - share * step. */
typedef struct term {
    double offset[3], step[3];
    double square, dot; /* step . step, and offset . step */
} term;

static inline double term_at(const term *t, double share)
{
    const double x = t->offset[0] - share * t->step[0], y = t->offset[1] - share * t->step[1],
                 z = t->offset[2] - share * t->step[2];
    return sqrt(x * x + y * y + z * z);
}

/* From the quick term's least towards the slow one's, until their slopes cancel. This is exact if
 * the slow term comes to zero, and otherwise errs towards a greater distance. */
static inline double best_share(const term *quick, const term *slow)
{
    if (quick->square == 0)
        return 0;
    const double share = quick->dot / quick->square;
    if (slow->square == 0)
        return share;
    const double way = slow->dot / slow->square - share;
    const double excess = quick->square * (quick->square - slow->square);
    const double most = excess > 0 ? term_at(quick, share) * sqrt(slow->square / excess) : INFINITY;
    return share + cw_clamp(way, -most, most);
}

cw_foot cw_foot_on(const cw_axis_scale *scale, const cw_position *place, const cw_chord *chord,
                   double one, double other)
{
    term shift, turn;
    shift.square = shift.dot = turn.square = turn.dot = 0;
    const double *from = chord->from.at, *to = chord->to.at;
    for (int axis = CW_X; axis < CW_A; axis++) {
        const int rotary = axis + CW_A;
        const double half = (to[rotary] - from[rotary]) / 2, radius = scale->of[rotary];
        shift.step[axis] = to[axis] - from[axis];
        shift.offset[axis] = place->at[axis] - from[axis];
        turn.step[axis] = 2 * half * radius;
        turn.offset[axis] = (cw_short_way(place->at[rotary] - from[rotary] - half) + half) * radius;
        shift.square += shift.step[axis] * shift.step[axis];
        shift.dot += shift.offset[axis] * shift.step[axis];
        turn.square += turn.step[axis] * turn.step[axis];
        turn.dot += turn.offset[axis] * turn.step[axis];
    }
    const double best =
        shift.square > turn.square ? best_share(&shift, &turn) : best_share(&turn, &shift);
    const double share = cw_clamp(best, cw_lesser(one, other), cw_greater(one, other));
    return (cw_foot){term_at(&shift, share) + term_at(&turn, share), share};
}

cw_position cw_onto_table(cw_position place, cw_axis rotary)
{
    const int first = (int)(rotary + 1) % 3, second = (int)(rotary + 2) % 3;
    const double cosine = cos(place.at[rotary]), sine = sin(place.at[rotary]);
    const double u = place.at[first], v = place.at[second];
    place.at[first] = u * cosine - v * sine;
    place.at[second] = u * sine + v * cosine;
    return place;
}
