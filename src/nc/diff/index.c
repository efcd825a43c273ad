/* A tree of boxes over a route's legs, for finding those near a place. */
#include "nc/diff/trace.h"

#include <stdlib.h>

enum { LEAF = 8, FIRST_WORK = 30000000, WORK_PER_SEARCH = 48, DEEPEST = 64 };

/* Angles lie about the turn round 0. The children of box n are 2n and 2n + 1. */
typedef struct cw_box {
    double low[CW_AXES], high[CW_AXES];
    uint32_t first, last; /* legs */
} box;

typedef struct centre {
    float at[CW_AXES];
    uint32_t leg;
} centre;

static box leg_box(const cw_route *route, uint32_t leg)
{
    const cw_chord chord = cw_leg_chord(route, leg);
    box b = {.first = leg, .last = leg};
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        const double from = chord.from.at[axis], to = chord.to.at[axis];
        const double turns = axis < CW_A ? 0 : from - cw_short_way(from);
        b.low[axis] = cw_lesser(from, to) - turns;
        b.high[axis] = cw_greater(from, to) - turns;
    }
    return b;
}

static void widen(box *b, const box *other)
{
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        b->low[axis] = cw_lesser(b->low[axis], other->low[axis]);
        b->high[axis] = cw_greater(b->high[axis], other->high[axis]);
    }
    b->first = b->first < other->first ? b->first : other->first;
    b->last = b->last > other->last ? b->last : other->last;
}

/* Judged from a sample, whose stride is odd so as not to fall in step with a zigzag. */
static int widest_axis(const centre *centres, size_t count)
{
    int widest = CW_X;
    double most = 0;
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t i = 0; i < count; i += count / 32 | 1) {
            low = cw_lesser(low, centres[i].at[axis]);
            high = cw_greater(high, centres[i].at[axis]);
        }
        if (high - low > most) {
            most = high - low;
            widest = axis;
        }
    }
    return widest;
}

/* Passes over one place sort by their order, so that a search for the next one is quick. */
static bool precedes(const centre *a, const centre *b, int axis)
{
    return a->at[axis] < b->at[axis] || (a->at[axis] == b->at[axis] && a->leg < b->leg);
}

/* Hoare's selection, with scattered pivots: a path's coordinates rise and fall in long runs. */
static void halve(centre *centres, long count, int axis)
{
    uint64_t scatter = 1;
    for (long low = 0, high = count - 1; low < high;) {
        scatter = scatter * 6364136223846793005U + 1442695040888963407U;
        const centre pivot = centres[low + (long)(scatter >> 33) % (high - low + 1)];
        long i = low, j = high;
        while (i <= j) {
            while (precedes(&centres[i], &pivot, axis))
                i++;
            while (precedes(&pivot, &centres[j], axis))
                j--;
            if (i <= j) {
                const centre held = centres[i];
                centres[i++] = centres[j];
                centres[j--] = held;
            }
        }
        low = j < count / 2 ? i : low;
        high = count / 2 < i ? j : high;
    }
}

static void build_box(cw_index *index, size_t node, centre *centres, size_t first, size_t count)
{
    box *b = &index->boxes[node];
    if (count > LEAF) {
        halve(centres + first, (long)count, widest_axis(centres + first, count));
        build_box(index, 2 * node, centres, first, count / 2);
        build_box(index, 2 * node + 1, centres, first + count / 2, count - count / 2);
        *b = index->boxes[2 * node];
        widen(b, &index->boxes[2 * node + 1]);
        return;
    }
    for (size_t i = first; i < first + count; i++) {
        const box own = leg_box(index->route, index->order[i] = centres[i].leg);
        if (i == first)
            *b = own;
        widen(b, &own);
    }
}

static void build(cw_index *index)
{
    const size_t count = index->route->legs.count;
    size_t leaves = 1;
    while (leaves * LEAF < count)
        leaves *= 2;
    centre *centres = calloc(count, sizeof *centres);
    index->boxes = calloc(2 * leaves, sizeof *index->boxes);
    index->order = calloc(count, sizeof *index->order);
    index->failed = !centres || !index->boxes || !index->order;
    index->work_left = FIRST_WORK;
    for (uint32_t leg = 0; leg < count && !index->failed; leg++) {
        const box b = leg_box(index->route, leg);
        centres[leg].leg = leg;
        for (int axis = CW_X; axis < CW_AXES; axis++)
            centres[leg].at[axis] =
                (float)(index->scale->of[axis] * (b.low[axis] + b.high[axis]) / 2);
    }
    if (!index->failed)
        build_box(index, 1, centres, 0, count);
    free(centres);
}

/* The place's angles are within half a turn of 0. */
static inline double box_distance(const box *b, const cw_axis_scale *scale, const double *at)
{
    double shift = 0, turn = 0;
    for (int axis = CW_X; axis < CW_A; axis++) {
        const double out = at[axis] - cw_lesser(cw_greater(at[axis], b->low[axis]), b->high[axis]);
        shift += out * out;
    }
    for (int axis = CW_A; axis < CW_AXES; axis++) {
        const double out = cw_greater(b->low[axis] - at[axis], at[axis] - b->high[axis]);
        if (out <= 0)
            continue;
        const double round_the_back = CW_TURN - out - (b->high[axis] - b->low[axis]);
        const double arc = scale->of[axis] * cw_clamp(round_the_back, 0, out);
        turn += arc * arc;
    }
    return sqrt(shift) + sqrt(turn);
}

typedef struct subtree {
    size_t node, first, count;
    double distance;
} subtree;

static void search_leaf(cw_index *index, cw_leg_search *search, subtree leaf)
{
    for (size_t i = leaf.first; i < leaf.first + leaf.count; i++) {
        const cw_chord chord = cw_leg_chord(index->route, index->order[i]);
        const cw_foot foot = cw_foot_on(index->scale, &search->place, &chord, 0, 1);
        if (foot.distance <= search->reach)
            search->offer(search, index->order[i], foot);
    }
    index->work_left -= (long)leaf.count;
}

void cw_index_search(cw_index *index, cw_leg_search *search)
{
    if (!index->boxes && !index->failed && index->route->legs.count > 0)
        build(index);
    if (!index->boxes || index->failed)
        return;
    cw_position place = search->place;
    for (int axis = CW_A; axis < CW_AXES; axis++)
        place.at[axis] = cw_short_way(place.at[axis]);
    index->work_left += WORK_PER_SEARCH;
    subtree stack[DEEPEST];
    stack[0] = (subtree){1, 0, index->route->legs.count, 0};
    for (int depth = 1; depth > 0;) {
        const subtree top = stack[--depth];
        const box *b = &index->boxes[top.node];
        if (top.distance > search->reach || b->last < search->first || b->first >= search->end)
            continue;
        if (index->work_left <= 0) {
            index->cut_short = true;
            return;
        }
        if (top.count <= LEAF) {
            search_leaf(index, search, top);
            continue;
        }
        const size_t half = top.count / 2, node = 2 * top.node;
        const subtree left = {node, top.first, half,
                              box_distance(&index->boxes[node], index->scale, place.at)};
        const subtree right = {node + 1, top.first + half, top.count - half,
                               box_distance(&index->boxes[node + 1], index->scale, place.at)};
        stack[depth++] = right.distance < left.distance ? left : right;
        stack[depth++] = right.distance < left.distance ? right : left;
        index->work_left--;
    }
}

void cw_index_free(cw_index *index)
{
    free(index->boxes);
    free(index->order);
}
