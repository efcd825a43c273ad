/* Joins the spans of both routes into regions. */
#include "nc/diff/match.h"

#include <stdlib.h>

typedef struct group {
    size_t root; /* the span whose region this one has joined */
    cw_diff_region region;
} group;

/* The block that has put the other cutter near this place: at a corner, the one that ends there. */
static int nearest_line(const cw_match *match, const cw_leg_span *span, const cw_position *place,
                        double distance)
{
    const cw_route *other = match->routes[!span->side];
    if (other->legs.count == 0)
        return 0;
    const cw_leg *leg = &other->legs.items[span->nearest];
    const cw_chord chord = cw_leg_chord(other, span->nearest);
    const double to_start = cw_separation(&match->scale, place, &chord.from);
    const bool at_start =
        to_start <= 3 * distance && to_start < cw_separation(&match->scale, place, &chord.to);
    return at_start && !leg->starts ? leg[-1].line : leg->line;
}

static cw_diff_region region_of(const cw_match *match, const cw_leg_span *span)
{
    const int side = span->side;
    const cw_route *route = match->routes[side];
    const cw_leg *peak = &route->legs.items[span->peak];
    const cw_chord chord = cw_leg_chord(route, span->peak);
    const cw_position place = cw_chord_at(&chord, peak->peak_share);
    cw_diff_region region = {.kind = side == CW_OLD ? CW_REGION_REMOVED : CW_REGION_ADDED,
                             .from = INFINITY,
                             .to = -INFINITY,
                             .distance = peak->peak,
                             .at = cw_match_pose(match, place)};
    region.lines[side] = cw_lines_of(match, side, span->first, span->last);
    region.line[side] = peak->line;
    region.line[!side] = nearest_line(match, span, &place, peak->peak);
    region.lines[!side] = (cw_lines){region.line[!side], region.line[!side]};
    const cw_axis table = match->scale.of[CW_C] < match->radius ? CW_C : CW_A;
    for (size_t i = route->legs.items[span->first].corner;
         i <= route->legs.items[span->last].corner + 1; i++) {
        region.from = cw_lesser(region.from, route->corners.items[i].at[table]);
        region.to = cw_greater(region.to, route->corners.items[i].at[table]);
    }
    return region;
}

static void absorb(cw_diff_region *region, const cw_diff_region *other)
{
    const double apart = (other->from + other->to - region->from - region->to) / 2;
    const double turns = apart - cw_short_way(apart);
    region->from = cw_lesser(region->from, other->from - turns);
    region->to = cw_greater(region->to, other->to - turns);
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        const cw_region_kind absent = side == CW_OLD ? CW_REGION_ADDED : CW_REGION_REMOVED;
        if (region->kind == absent && other->kind != absent)
            region->lines[side] = other->lines[side];
        else if (other->kind != absent)
            cw_widen_lines(&region->lines[side], other->lines[side]);
        if (other->distance > region->distance)
            region->line[side] = other->line[side];
    }
    if (other->distance > region->distance) {
        region->distance = other->distance;
        region->at = other->at;
    }
    region->kind = region->kind == other->kind ? region->kind : CW_REGION_MOVED;
}

static size_t root_of(group *groups, size_t i)
{
    while (groups[i].root != i)
        i = groups[i].root = groups[groups[i].root].root;
    return i;
}

/* The first span of that side that does not end before the leg. */
static size_t find_span(const cw_leg_spans *spans, int side, size_t leg)
{
    size_t low = 0, high = spans->count;
    while (low < high) {
        const cw_leg_span *middle = &spans->items[(low + high) / 2];
        if (middle->side < side || (middle->side == side && middle->last < leg))
            low = (low + high) / 2 + 1;
        else
            high = (low + high) / 2;
    }
    return low;
}

/* The other route's span that this one stands in for: the nearest, or else the first in its gap. */
static size_t counterpart(const cw_match *match, const cw_leg_spans *spans, size_t i)
{
    const cw_leg_span *span = &spans->items[i];
    const int other = !span->side;
    size_t j = find_span(spans, other, span->nearest > 0 ? span->nearest - 1 : 0);
    if (j < spans->count && spans->items[j].side == other &&
        spans->items[j].first <= span->nearest + 1)
        return j;
    j = find_span(spans, other, cw_gap(match, span->gap).first[other]);
    if (j < spans->count && spans->items[j].gap < span->gap)
        j++;
    return j < spans->count && spans->items[j].side == other && spans->items[j].gap == span->gap
               ? j
               : i;
}

static int by_lines(const void *a, const void *b)
{
    const cw_lines *one = ((const cw_diff_region *)a)->lines;
    const cw_lines *other = ((const cw_diff_region *)b)->lines;
    const int side = one[CW_NEW].first != other[CW_NEW].first;
    return (one[side].first > other[side].first) - (one[side].first < other[side].first);
}

static int furthest_first(const void *a, const void *b)
{
    const double one = ((const cw_diff_region *)a)->distance;
    const double other = ((const cw_diff_region *)b)->distance;
    return one == other ? by_lines(a, b) : one > other ? -1 : 1;
}

static void keep_furthest(cw_diff *diff)
{
    if (diff->regions.count <= CW_DIFF_MOST_REGIONS)
        return;
    CW_SORT(&diff->regions, furthest_first);
    diff->regions.count = CW_DIFF_MOST_REGIONS;
}

static void add_region(cw_match *match, cw_diff_region region)
{
    static const char *const rapids[] = {[CW_REGION_MOVED] = "a rapid move goes another way",
                                         [CW_REGION_ADDED] = "a rapid move is added",
                                         [CW_REGION_REMOVED] = "a rapid move is removed"};
    /* The block nearest to the furthest point may itself lie within the tolerance. */
    for (int side = CW_OLD; side < CW_SIDES; side++)
        cw_widen_lines(&region.lines[side], (cw_lines){region.line[side], region.line[side]});
    if (match->rapid) {
        const bool both = region.line[CW_OLD] && region.line[CW_NEW];
        cw_add_change(match, CW_CHANGE_RAPID, region.lines, "%s%s%s%s", rapids[region.kind],
                      both ? ", up to " : "",
                      both ? cw_say_error(region.distance, match->options->units).text : "",
                      both ? " from those of the other program" : "");
        return;
    }
    const double width = cw_lesser(region.to - region.from, CW_TURN);
    region.from = width == CW_TURN ? 0 : cw_wrap_angle(region.from);
    region.to = region.from + width;
    CW_PUSH(&match->diff->regions, region);
    match->diff->region_count++;
    if (match->diff->regions.count == (size_t)4 * CW_DIFF_MOST_REGIONS)
        keep_furthest(match->diff);
}

void cw_add_regions(cw_match *match, const cw_leg_spans *spans)
{
    if (spans->count == 0)
        return;
    group *groups = calloc(spans->count, sizeof *groups);
    if (!groups) {
        match->failed = true;
        return;
    }
    for (size_t i = 0; i < spans->count; i++)
        groups[i] = (group){i, region_of(match, &spans->items[i])};
    for (size_t i = 0; i < spans->count; i++) {
        const size_t one = root_of(groups, i);
        const size_t other = root_of(groups, counterpart(match, spans, i));
        if (one != other) {
            absorb(&groups[one].region, &groups[other].region);
            groups[other].root = one;
        }
    }
    for (size_t i = 0; i < spans->count; i++)
        if (groups[i].root == i)
            add_region(match, groups[i].region);
    free(groups);
    cw_diff *diff = match->diff;
    keep_furthest(diff);
    CW_SORT(&diff->regions, by_lines);
}
