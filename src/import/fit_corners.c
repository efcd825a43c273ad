/* Corners: where the slope changes far more than the bend on either side, or rounding, explains. */
#include "import/fit_rows.h"

/* How many times the neighbours' bend a corner must show. A jump in acceleration shows 1. */
#define KINK_RATIO 5

typedef struct corner_search {
    cw_row_ring *ring;
    cw_row_ring spaced; /* some of its rows, or all */
    cw_row_ring added;
} corner_search;

/* The change of slope at a row; 0 at a corner that is known. */
static double kink_at(const cw_row_ring *ring, long index)
{
    const cw_ring_row row = cw_row_at(ring, index);
    if (row.corner)
        return 0;
    return cw_chord_slope(row, cw_row_at(ring, index + 1)) -
           cw_chord_slope(cw_row_at(ring, index - 1), row);
}

static double gap_beside(const cw_row_ring *ring, long index, long way)
{
    return fabs(cw_row_at(ring, index + way).angle - cw_row_at(ring, index).angle);
}

/* The largest bend at the two rows on one side. A long level gap is a dwell, and has none. */
static double bend_beside(const cw_row_ring *ring, long index, long way)
{
    const cw_ring_row row = cw_row_at(ring, index), next = cw_row_at(ring, index + way);
    if (fabs(next.height - row.height) <= row.slack &&
        gap_beside(ring, index, way) > 3 * gap_beside(ring, index, -way))
        return 0;
    double most = 0;
    for (long i = index + way; labs(i - index) <= 2 && !cw_row_at(ring, i).corner; i += way)
        most = fmax(most, 2 * fabs(kink_at(ring, i)) /
                              (gap_beside(ring, i, -1) + gap_beside(ring, i, 1)));
    return most;
}

static double kink_of_rounding(const cw_row_ring *ring, long index)
{
    return 2 * cw_row_at(ring, index).slack *
           (1 / gap_beside(ring, index, -1) + 1 / gap_beside(ring, index, 1));
}

/* Carries on the curve that ends at a row, by the parabola through its last three. */
static double extrapolate(const cw_row_ring *ring, long index, long way, double angle)
{
    const cw_ring_row a = cw_row_at(ring, index), b = cw_row_at(ring, index + way),
                      c = cw_row_at(ring, index + 2 * way);
    const double slope = cw_chord_slope(a, b);
    const double bend = b.corner ? 0 : (cw_chord_slope(b, c) - slope) / (c.angle - a.angle);
    return a.height + (angle - a.angle) * (slope + bend * (angle - b.angle));
}

static void mark(cw_row_ring *ring, long index)
{
    const long count = (long)ring->count;
    ring->items[(index % count + count) % count].corner = true;
}

/* Among close rows, the corner is the one furthest from a chord across it. */
static void mark_furthest(cw_row_ring *ring, cw_ring_row from, cw_ring_row to)
{
    const double slope = cw_chord_slope(from, to);
    long best = cw_row_before(ring, from.angle + 1e-9) + 1;
    double most = 0;
    for (long i = best; cw_row_at(ring, i).angle < to.angle - 1e-9; i++) {
        const cw_ring_row row = cw_row_at(ring, i);
        const double off = fabs(row.height - from.height - slope * (row.angle - from.angle));
        if (off > most) {
            most = off;
            best = i;
        }
    }
    mark(ring, best);
}

/* Where the curves on either side of a gap cross. False if that is not well inside it. */
static bool add_crossing(corner_search *s, long first)
{
    const cw_row_ring *rows = &s->spaced;
    const cw_ring_row a = cw_row_at(rows, first), b = cw_row_at(rows, first + 1);
    const double at_a = a.height - extrapolate(rows, first + 1, 1, a.angle);
    const double at_b = extrapolate(rows, first, -1, b.angle) - b.height;
    const double share = at_a / (at_a - at_b), angle = a.angle + share * (b.angle - a.angle);
    if (!(share > 0.01 && share < 0.99) || fmin(fabs(at_a), fabs(at_b)) < 2.5 * a.slack)
        return false;
    const double height =
        share < 0.5 ? extrapolate(rows, first, -1, angle) : extrapolate(rows, first + 1, 1, angle);
    CW_PUSH(&s->added, (cw_ring_row){angle, height, 4 * a.slack, true});
    return true;
}

/* A corner between two rows bends the chords at both, so a row is judged with one neighbour. */
static void examine(corner_search *s, long index)
{
    cw_row_ring *rows = &s->spaced;
    const double kink = kink_at(rows, index);
    const double before = kink_at(rows, index - 1), after = kink_at(rows, index + 1);
    if (kink == 0 || fabs(kink) < fabs(before) || fabs(kink) < fabs(after) ||
        fabs(kink) < kink_of_rounding(rows, index))
        return;
    const long way = fabs(after) > fabs(before) ? 1 : -1, partner = index + way;
    const bool paired = !cw_row_at(rows, partner).corner &&
                        gap_beside(rows, index, way) < 3 * gap_beside(rows, index, -way);
    const double outer = bend_beside(rows, index, -way);
    const double inner = bend_beside(rows, paired ? partner : index, way);
    const double smooth =
        (outer * gap_beside(rows, index, -way) + inner * gap_beside(rows, index, way)) / 2;
    if (!(fabs(kink) > KINK_RATIO * smooth + kink_of_rounding(rows, index)))
        return;
    const double other = paired ? kink_at(rows, partner) : 0;
    const bool jump =
        other * kink < 0 && fabs(other) > KINK_RATIO * smooth + kink_of_rounding(rows, partner);
    if (rows->count < s->ring->count) {
        mark_furthest(s->ring, cw_row_at(rows, index - 1), cw_row_at(rows, index + 1));
    } else if (jump || other == 0 || !add_crossing(s, way > 0 ? index : partner)) {
        mark(s->ring, index);
        if (jump)
            mark(s->ring, partner);
    }
    mark(rows, index);
    if (paired)
        mark(rows, partner);
}

static bool search_at(cw_row_ring *ring, double spacing)
{
    corner_search s = {.ring = ring};
    for (size_t i = 0; i < ring->count; i++)
        if (s.spaced.count == 0 || ring->items[i].corner ||
            ring->items[i].angle - s.spaced.items[s.spaced.count - 1].angle >= spacing)
            CW_PUSH(&s.spaced, ring->items[i]);
    const bool worthwhile =
        s.spaced.count >= 8 && (spacing == 0 || 2 * s.spaced.count < ring->count);
    for (long i = 0; worthwhile && i < (long)s.spaced.count; i++)
        examine(&s, i);
    for (size_t i = 0; i < s.added.count; i++)
        CW_PUSH(ring, s.added.items[i]);
    free(s.spaced.items);
    free(s.added.items);
    return !s.spaced.failed && !s.added.failed && (s.added.count == 0 || cw_sort_ring(ring));
}

bool cw_find_corners(cw_row_ring *ring)
{
    /* Rounding hides a slight corner among close rows, so look again at rows further apart. */
    const double spacing = fmin(ring->items[0].slack / 0.025, CW_DEGREE);
    return search_at(ring, 0) && search_at(ring, spacing);
}
