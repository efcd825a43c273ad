/* Thins a route to the points that a plot needs. */
#include "nc/diff/match.h"

#define WIDEST_STEP (2 * CW_DEGREE)

typedef struct point {
    size_t leg;
    double share, distance;
    bool starts;
} point;

/* Of each group of points in a row it keeps the first, the furthest and the last. */
typedef struct thinner {
    const cw_match *match;
    int side;
    size_t group, count; /* `group` is 0 while the points are only counted */
    point peak, last;
    size_t peak_number, kept_number, start_number; /* counted from 1 */
} thinner;

static bool on_c_table(const cw_match *match)
{
    return match->scale.of[CW_C] < match->radius;
}

cw_pose cw_match_pose(const cw_match *match, cw_position place)
{
    return (cw_pose){place.at[CW_X], place.at[CW_Y], place.at[CW_Z],
                     place.at[on_c_table(match) ? CW_C : CW_A]};
}

static void keep(thinner *t, point p, size_t number)
{
    if (number <= t->kept_number)
        return;
    const cw_leg *leg = cw_match_leg(t->match, t->side, p.leg);
    const cw_chord chord = cw_leg_chord(t->match->routes[t->side], p.leg);
    const cw_position place = cw_chord_at(&chord, p.share);
    cw_position tip = place;
    for (int axis = CW_A; axis < CW_AXES && !on_c_table(t->match); axis++)
        tip = cw_onto_table(tip, (cw_axis)axis);
    CW_PUSH(&t->match->diff->programs[t->side].samples,
            (cw_diff_sample){.pose = cw_match_pose(t->match, place),
                             .tip = {tip.at[CW_X], tip.at[CW_Y], tip.at[CW_Z]},
                             .along = leg->along + p.share * leg->length,
                             .distance = p.distance,
                             .line = leg->line,
                             .starts = t->start_number > t->kept_number});
    t->kept_number = number;
}

static void offer(thinner *t, point p)
{
    const size_t place = t->group ? t->count % t->group : 0;
    t->count++;
    if (t->group == 0)
        return;
    t->last = p;
    t->start_number = p.starts ? t->count : t->start_number;
    if (place == 0)
        keep(t, p, t->count);
    if (place == 0 || p.distance > t->peak.distance) {
        t->peak = p;
        t->peak_number = t->count;
    }
    if (place == t->group - 1) {
        keep(t, t->peak, t->peak_number);
        keep(t, p, t->count);
    }
}

/* Between the ends and the peak of a leg, the distance is drawn straight. */
static void offer_leg(thinner *t, size_t i)
{
    const cw_leg *leg = cw_match_leg(t->match, t->side, i);
    const cw_chord chord = cw_leg_chord(t->match->routes[t->side], i);
    const double top = leg->peak_share;
    const double start = !leg->starts ? leg[-1].distance : top == 0 ? leg->peak : leg->distance;
    double turn = 0;
    for (int axis = CW_A; axis < CW_AXES; axis++)
        turn = cw_greater(turn, fabs(chord.to.at[axis] - chord.from.at[axis]));
    if (leg->starts)
        offer(t, (point){i, 0, start, true});
    const int steps = 1 + (int)(turn / WIDEST_STEP);
    for (int step = 1; step <= steps; step++) {
        const double share = (double)step / steps;
        if (top > (step - 1.0) / steps && top < share)
            offer(t, (point){i, top, leg->peak, false});
        const double distance =
            share <= top ? start + (leg->peak - start) * share / top
                         : leg->peak + (leg->distance - leg->peak) * (share - top) / (1 - top);
        offer(t, (point){i, share, cw_greater(distance, 0), false});
    }
}

void cw_add_samples(const cw_match *match, int side)
{
    const size_t legs = match->routes[side]->legs.count;
    thinner counter = {.match = match, .side = side}, t = counter;
    for (size_t i = 0; i < legs; i++)
        offer_leg(&counter, i);
    t.group =
        counter.count <= CW_DIFF_MOST_SAMPLES ? 1 : counter.count / (CW_DIFF_MOST_SAMPLES / 3) + 1;
    for (size_t i = 0; i < legs; i++)
        offer_leg(&t, i);
    keep(&t, t.peak, t.peak_number);
    keep(&t, t.last, t.count);
}
