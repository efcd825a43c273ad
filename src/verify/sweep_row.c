/* Finds the nearest strokes to a row of points by one descent of the tree, from the row's ends.
 *
 * Whatever the pose, a point at the share t of a chord of length L has a depth under the tip of
 * (1 - t) a + t b, where a and b are those of the ends. The square of its distance from the
 * cutter's axis is at least (1 - t) a + t b - t (1 - t) L^2, by Stewart's theorem. A point that is
 * off the chord is nearer by no more than it is off. So the ends tell which strokes cannot matter.
 */
#include "verify/sweep_view.h"

enum { MOST_CANDIDATES = 96, SHORTEST_ROW = 6 };

/* Shares of the cutter's radius. Neither changes a result: they say when the short cut pays. */
#define LONGEST_CHORD 0.7
#define LIKELY_GROWTH 0.002 /* of the distance, along a row */

/* The least that a stroke has, from each end of the chord. */
typedef struct listed_stroke {
    size_t stroke;
    double cutter_radius;
    double squares[2], belows[2];
} listed_stroke;

typedef struct shortlist {
    point_search ends[2];
    double chord, chord_square;
    double expected; /* every stroke that comes this near to one of the points is listed */
    double bow;      /* the most that a point is off the chord */
    int count;
    listed_stroke items[MOST_CANDIDATES];
    bool too_fine; /* one pass has many strokes to each point, so a search for each is quicker */
    int point_count;
    point_search points[CW_LONGEST_ROW];
    double offs[CW_LONGEST_ROW]; /* how far each is from its share of the chord */
} shortlist;

static double squared(double value)
{
    return value * value;
}

/* Once the tip is lower than a wall's point, its depth says nothing of the distance. */
static bool passes_over(double below, double distance, bool floor)
{
    return below > distance && (floor || below > 0);
}

/* The least of Stewart's bound along the whole chord, from the squares `a` and `b` at its ends. */
static double least_square(const shortlist *list, double a, double b)
{
    const double inside = list->chord_square - fabs(a - b);
    return cw_lesser(a, b) - (inside > 0 ? squared(inside) / (4 * list->chord_square) : 0);
}

static bool is_out_of_reach(const shortlist *list, double a, double b, double below,
                            double cutter_radius)
{
    return least_square(list, a, b) > squared(list->expected + list->bow + cutter_radius) ||
           passes_over(below - list->bow, list->expected, list->ends[0].floor);
}

/* For a point that is `off` the chord's share t. */
static void try_shortlist(const shortlist *list, double t, double off, point_search *from)
{
    const size_t hint = from->best.stroke;
    const double dent = t * (1 - t) * list->chord_square;
    if (hint < from->sweep->strokes.count)
        try_stroke(from, hint);
    for (const listed_stroke *it = list->items; it < list->items + list->count; it++) {
        const double reach = from->best.distance + off;
        if ((1 - t) * it->squares[0] + t * it->squares[1] - dent <=
                squared(reach + it->cutter_radius) &&
            it->stroke != hint &&
            !passes_over((1 - t) * it->belows[0] + t * it->belows[1] - off, from->best.distance,
                         from->floor))
            try_stroke(from, it->stroke);
    }
}

static void try_and_empty(shortlist *list)
{
    for (int i = 0; i < list->point_count && !list->too_fine; i++) {
        if (i > 0 && !list->points[i].best.line) /* its neighbour's stroke is a good first guess */
            list->points[i].best.stroke = list->points[i - 1].best.stroke;
        try_shortlist(list, i / (list->point_count - 1.0), list->offs[i], &list->points[i]);
    }
    list->count = 0;
}

static void consider_stroke(shortlist *list, size_t index)
{
    const cw_stroke *stroke = &list->ends[0].sweep->strokes.items[index];
    listed_stroke it = {.stroke = index, .cutter_radius = stroke->cutter_radius};
    for (int end = 0; end < 2; end++) {
        const passage way = passage_of(&list->ends[end], stroke, stroke);
        const double share = abreast_at(&way);
        it.squares[end] =
            squared(way.start.x + share * way.step.x) + squared(way.start.y + share * way.step.y);
        it.belows[end] = -way.start.z - cw_greater(way.step.z, 0);
    }
    if (is_out_of_reach(list, it.squares[0], it.squares[1], cw_lesser(it.belows[0], it.belows[1]),
                        it.cutter_radius))
        return;
    list->items[list->count++] = it;
    if (list->count < MOST_CANDIDATES)
        return;
    list->too_fine |= index - list->items->stroke < (size_t)2 * MOST_CANDIDATES;
    try_and_empty(list);
}

static bool node_is_out_of_reach(const shortlist *list, size_t node, size_t first, size_t end)
{
    if (holds_best(&list->ends[0], first, end))
        return false;
    const cw_bounds *box = &list->ends[0].sweep->tree[node];
    const gap a = gap_to_box(&list->ends[0], box);
    if (a.side > list->expected + list->bow + list->chord)
        return true;
    const gap b = gap_to_box(&list->ends[1], box);
    const double radius = box->cutter_radius, below = cw_lesser(a.below, b.below);
    if (is_out_of_reach(list, squared(a.side + radius), squared(b.side + radius), below, radius))
        return true;
    const double from_a = side_by_chord(&list->ends[0], box, first, end, a) + radius;
    if (from_a <= list->expected + list->bow + radius)
        return false;
    const double from_b = side_by_chord(&list->ends[1], box, first, end, b) + radius;
    return is_out_of_reach(list, squared(from_a), squared(from_b), below, radius);
}

static void gather(shortlist *list, size_t node, size_t first, size_t end)
{
    count_tries(list->ends[0].sweep, end - first);
    if (list->too_fine || node_is_out_of_reach(list, node, first, end))
        return;
    if (end - first <= CW_LEAF) {
        for (size_t i = first; i < end; i++)
            consider_stroke(list, i);
        return;
    }
    gather(list, 2 * node, first, (first + end) / 2);
    gather(list, 2 * node + 1, (first + end) / 2, end);
}

/* How far each point is from its share of the chord. Returns the most. */
static double measure_bow(const cw_query *queries, int count, double *offs)
{
    const cw_vector a = queries[0].point, b = queries[count - 1].point;
    double most = 0;
    for (int i = 0; i < count; i++) {
        const double t = i / (count - 1.0);
        offs[i] = cw_vector_distance(queries[i].point, cw_vector_between(a, b, t));
        most = cw_greater(most, offs[i]);
    }
    return most;
}

/* A point that is further from the cutter than was expected gets a search of its own. */
static void search_together(const cw_sweep *sweep, const cw_query *queries, int count, bool floor,
                            cw_approach *last, double *distances)
{
    shortlist list; /* too large to clear each time */
    list.ends[0] = search_from(sweep, queries[0].point, floor, *last);
    list.ends[1] = search_from(sweep, queries[count - 1].point, floor, *last);
    list.chord = cw_vector_distance(queries[0].point, queries[count - 1].point);
    list.chord_square = squared(list.chord);
    list.expected = last->distance + LIKELY_GROWTH * sweep->tree[1].cutter_radius;
    list.bow = measure_bow(queries, count, list.offs);
    list.count = 0;
    list.too_fine = false;
    list.point_count = count;
    for (int i = 0; i < count; i++)
        list.points[i] = search_from(sweep, queries[i].point, floor,
                                     (cw_approach){queries[i].within, 0, last->stroke});
    gather(&list, 1, 0, sweep->strokes.count);
    try_and_empty(&list);
    for (int i = 0; i < count; i++) {
        const cw_approach best = list.points[i].best;
        *last =
            !list.too_fine && best.distance <= list.expected
                ? best
                : cw_sweep_nearest(sweep, queries[i].point, floor, queries[i].within, last->stroke);
        distances[i] = last->distance;
    }
}

void cw_sweep_row(const cw_sweep *sweep, const cw_query *queries, int count, bool floor,
                  cw_approach *last, double *distances)
{
    if (count >= SHORTEST_ROW && sweep->strokes.count) {
        const double longest = LONGEST_CHORD * sweep->tree[1].cutter_radius;
        if (cw_vector_distance(queries[0].point, queries[count - 1].point) > longest) {
            const int half = count / 2;
            cw_sweep_row(sweep, queries, half, floor, last, distances);
            cw_sweep_row(sweep, queries + half, count - half, floor, last, distances + half);
            return;
        }
        search_together(sweep, queries, count, floor, last, distances);
        return;
    }
    for (int i = 0; i < count; i++) {
        *last = cw_sweep_nearest(sweep, queries[i].point, floor, queries[i].within, last->stroke);
        distances[i] = last->distance;
    }
}
