#include "import/chain.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Of a heap of ends in one place only so many are looked at, which keeps the time linear. */
enum { MOST_IN_A_CELL = 32 };

/* Ends, hashed by the square that they lie in. A square's `width` is twice `reach` or more. */
typedef struct grid {
    const cw_net *net;
    double reach, width;
    size_t mask, *first, *next;
} grid;

cw_edge cw_edge_from(const cw_net *net, size_t end, size_t index)
{
    const cw_dxf_curve *curve = &net->curves[end / 2];
    const bool round = curve->shape == CW_DXF_ARC || curve->shape == CW_DXF_CIRCLE;
    const size_t from = end % 2 ? curve->count - 1 - index : index;
    return (cw_edge){.from = curve->points[from],
                     .to = curve->points[end % 2 ? from - 1 : from + 1],
                     .curve = curve,
                     .sweep = round ? (end % 2 ? -curve->sweep : curve->sweep) : 0,
                     .joint = index == 0};
}

/* The squares are shifted, so that round numbers do not lie on their borders. */
static uint64_t square_of(const grid *ends, double place)
{
    return (uint64_t)(int64_t)fmax(-1e18, fmin(1e18, floor(place / ends->width + 0.37)));
}

static size_t *cell_of(const grid *ends, double x, double y)
{
    const uint64_t mixed =
        (square_of(ends, x) * 0x9E3779B97F4A7C15U + square_of(ends, y)) * 0xC2B2AE3D27D4EB4FU;
    return &ends->first[(size_t)(mixed >> 32) & ends->mask];
}

static void clear(grid *ends, double reach)
{
    ends->reach = reach;
    ends->width = 2 * reach;
    memset(ends->first, 0xFF, (ends->mask + 1) * sizeof *ends->first);
}

static void add(grid *ends, size_t end)
{
    const cw_dxf_point at = cw_end_point(ends->net, end);
    size_t *cell = cell_of(ends, at.x, at.y);
    ends->next[end] = *cell;
    *cell = end;
}

/* The nearest other end in reach. A curve's own far end counts only if it has come round. */
static size_t nearest(const grid *ends, size_t end)
{
    const cw_dxf_point at = cw_end_point(ends->net, end);
    const bool line = ends->net->curves[end / 2].shape == CW_DXF_LINE;
    size_t best = CW_NO_END;
    double least = ends->reach;
    for (int corner = 0; corner < 4; corner++) {
        size_t other = *cell_of(ends, at.x + (corner % 2 ? ends->reach : -ends->reach),
                                at.y + (corner / 2 ? ends->reach : -ends->reach));
        for (int n = 0; other != CW_NO_END && n < MOST_IN_A_CELL; n++, other = ends->next[other]) {
            const double distance = cw_distance(at, cw_end_point(ends->net, other));
            if (other != end && distance <= least && !(line && other == (end ^ 1))) {
                best = other;
                least = distance;
            }
        }
    }
    return best;
}

static void meet_exactly(cw_net *net, grid *ends)
{
    for (size_t end = 0; end < net->end_count; end++) {
        const size_t met = net->unused[end / 2] ? nearest(ends, end) : CW_NO_END;
        net->node[end] = met == CW_NO_END ? end : met;
        if (met == CW_NO_END && net->unused[end / 2])
            add(ends, end);
    }
}

static cw_dxf_point middle_from(const cw_net *net, size_t end)
{
    const size_t edges = net->curves[end / 2].count - 1;
    const cw_edge edge = cw_edge_from(net, end, edges / 2);
    return cw_edge_point(&edge, edges % 2 ? 0.5 : 0);
}

/* Borrows the grid's lists, to hash each curve by its two nodes. */
static void drop_duplicates(cw_net *net, grid *lists, double gap)
{
    clear(lists, gap);
    for (size_t end = 0; end < net->end_count; end += 2) {
        if (!net->unused[end / 2])
            continue;
        const size_t own = net->node[end] <= net->node[end + 1] ? end : end + 1;
        size_t *list = &lists->first[(net->node[own] * 40503 + net->node[own ^ 1]) & lists->mask];
        size_t other = *list;
        for (int n = 0; other != CW_NO_END && n < MOST_IN_A_CELL; n++, other = lists->next[other])
            if (net->node[other] == net->node[own] && net->node[other ^ 1] == net->node[own ^ 1] &&
                cw_distance(middle_from(net, other), middle_from(net, own)) <= gap)
                net->unused[end / 2] = false;
        if (net->unused[end / 2]) {
            lists->next[own] = *list;
            *list = own;
        }
    }
}

/* Only nodes that are loose ends move, so curves shorter than the gap keep their own. */
static void close_gaps(cw_net *net, grid *ends, size_t *degree, size_t *moved)
{
    size_t loose = 0;
    for (size_t end = 0; end < net->end_count; end++) {
        degree[net->node[end]] += net->unused[end / 2];
        moved[end] = end;
    }
    for (size_t node = 0; node < net->end_count; node++)
        loose += degree[node] == 1;
    if (loose == 0)
        return;
    for (size_t widest = 1; widest <= 2; widest++) { /* to another loose end, failing that to any */
        clear(ends, ends->reach);
        for (size_t node = 0; node < net->end_count; node++)
            if (degree[node] == 1 || (widest > 1 && degree[node] > 1))
                add(ends, node);
        for (size_t node = 0; node < net->end_count; node++) {
            size_t met = degree[node] == 1 ? nearest(ends, node) : CW_NO_END;
            if (met == CW_NO_END || (met = moved[met]) == node)
                continue;
            moved[node] = met;
            degree[node] = 0;
            degree[met]++;
        }
    }
    for (size_t end = 0; end < net->end_count; end++)
        net->node[end] = moved[net->node[end]];
}

bool cw_meet_ends(cw_net *net, double gap)
{
    size_t cells = 16;
    while (cells < net->end_count)
        cells *= 2;
    size_t *memory = calloc(cells + 3 * net->end_count, sizeof *memory);
    if (!memory)
        return false;
    grid ends = {.net = net, .mask = cells - 1, .first = memory, .next = memory + cells};
    clear(&ends, gap / 100);
    ends.width = gap / 4; /* most searches then stay within one square */
    meet_exactly(net, &ends);
    drop_duplicates(net, &ends, gap);
    close_gaps(net, &ends, ends.next + net->end_count, ends.next + 2 * net->end_count);
    drop_duplicates(net, &ends, gap);
    free(memory);
    return true;
}
