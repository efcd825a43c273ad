/* Closed polylines are chains as they stand. Of the other curves, the outer boundary of each
 * connected group is taken out as a loop, which passes by centre lines and spokes; then the same
 * again with what lay inside. What is left makes open chains. */
#include "import/chain.h"
#include "base/units.h"

#include <stdlib.h>

enum { BOUNDARY_PASSES = 3, MOST_BRANCHES = 16 };

/* A curve as it leaves a node. */
typedef struct curve_end {
    size_t node, end;
    double heading;
} curve_end;

typedef struct chainer {
    cw_net net;
    cw_chains *chains;
    curve_end *sorted_ends; /* by node, then counter-clockwise */
    size_t *around;         /* of each end: the next one counter-clockwise at its node */
    size_t *path;           /* the ends by which the curves of a walk were entered */
    size_t *depth;          /* of each node: 1 + its place in the path, or 0 */
    bool *walked;           /* of each end */
} chainer;

static void add_chain(chainer *work, const size_t *path, size_t length, cw_chain chain)
{
    size_t edges = 0;
    for (size_t i = 0; i < length; i++) {
        work->net.unused[path[i] / 2] = false;
        edges += work->net.curves[path[i] / 2].count - 1;
    }
    chain.edges = edges > 0 ? malloc(edges * sizeof *chain.edges) : NULL;
    if (!chain.edges) {
        work->chains->failed = true;
        return;
    }
    for (size_t i = 0; i < length; i++) {
        const cw_dxf_point start = cw_end_point(&work->net, path[i]);
        const double gap =
            cw_distance(start, cw_end_point(&work->net, path[(i + length - 1) % length] ^ 1));
        if ((i > 0 || chain.closed) && gap > chain.gap) {
            chain.gap = gap;
            chain.gap_place = start;
        }
        for (size_t k = 0; k + 1 < work->net.curves[path[i] / 2].count; k++)
            chain.edges[chain.count++] = cw_edge_from(&work->net, path[i], k);
    }
    cw_measure_chain(&chain);
    if (!CW_PUSH(work->chains, chain))
        free(chain.edges);
}

static void take_closed_entities(chainer *work, double gap)
{
    const cw_net *net = &work->net;
    for (size_t first = 0, end = 0; first < net->end_count; first = end) {
        size_t length = 0;
        for (; end < net->end_count && net->curves[end / 2].entity == net->curves[first / 2].entity;
             end += 2)
            work->path[length++] = end;
        const cw_edge edge = cw_edge_from(net, first, 0);
        const bool turns = length > 1 || edge.curve->count > 3 || fabs(edge.sweep) > CW_PI;
        if (net->unused[first / 2] && turns &&
            cw_distance(edge.from, cw_end_point(net, end - 1)) <= gap)
            add_chain(work, work->path, length, (cw_chain){.closed = true});
    }
}

static int by_node_and_heading(const void *left, const void *right)
{
    const curve_end *a = left, *b = right;
    if (a->node != b->node)
        return a->node < b->node ? -1 : 1;
    if (a->heading != b->heading)
        return a->heading < b->heading ? -1 : 1;
    return a->end < b->end ? -1 : 1;
}

static void sort_ends(chainer *work)
{
    size_t count = 0;
    for (size_t end = 0; end < work->net.end_count; end++) {
        work->walked[end] = !work->net.unused[end / 2];
        if (work->walked[end])
            continue;
        /* A little way along, so that an arc parts from its tangent. */
        const cw_edge edge = cw_edge_from(&work->net, end, 0);
        work->sorted_ends[count++] =
            (curve_end){work->net.node[end], end, cw_wrap_angle(cw_edge_heading(&edge, 0.01))};
    }
    qsort(work->sorted_ends, count, sizeof *work->sorted_ends, by_node_and_heading);
    for (size_t i = 0, first = 0; i < count; i++) {
        const bool last =
            i + 1 == count || work->sorted_ends[i + 1].node != work->sorted_ends[i].node;
        work->around[work->sorted_ends[i].end] = work->sorted_ends[last ? first : i + 1].end;
        if (last)
            first = i + 1;
    }
}

/* Whether a loop runs counter-clockwise, and all its curves are still to be had. */
static bool is_outer_boundary(const cw_net *net, const size_t *path, size_t length)
{
    if (length == 2 && path[0] == (path[1] ^ 1))
        return false;
    const cw_dxf_point first = cw_end_point(net, path[0]);
    double twice_area = 0;
    for (size_t i = 0; i < length; i++) {
        if (!net->unused[path[i] / 2])
            return false;
        for (size_t k = 0; k + 1 < net->curves[path[i] / 2].count; k++) {
            const cw_edge edge = cw_edge_from(net, path[i], k);
            twice_area += (edge.from.x - first.x) * (edge.to.y - first.y) -
                          (edge.from.y - first.y) * (edge.to.x - first.x);
            if (edge.sweep != 0)
                twice_area += pow(edge.curve->radius, 2) * (edge.sweep - sin(edge.sweep));
        }
    }
    return twice_area > 0;
}

/* Goes round a face, always taking the rightmost way, and cuts off each loop as it closes. */
static void walk_face(chainer *work, size_t end)
{
    const size_t *node = work->net.node;
    for (size_t length = 0; !work->walked[end]; end = work->around[end ^ 1]) {
        work->walked[end] = true;
        work->path[length++] = end;
        work->depth[node[end]] = length;
        if (work->depth[node[end ^ 1]] == 0)
            continue;
        const size_t start = work->depth[node[end ^ 1]] - 1;
        if (is_outer_boundary(&work->net, work->path + start, length - start))
            add_chain(work, work->path + start, length - start, (cw_chain){.closed = true});
        while (length > start)
            work->depth[node[work->path[--length]]] = 0;
    }
}

/* How well the curve that leaves by `out` carries on from the one that arrives by `in`. */
static double match_score(const chainer *work, size_t in, size_t out)
{
    const cw_edge back = cw_edge_from(&work->net, in, 0), on = cw_edge_from(&work->net, out, 0);
    const bool dead_end = work->around[out ^ 1] == (out ^ 1);
    return 16 * (back.curve->entity == on.curve->entity) +
           8 * (back.curve->layer == on.curve->layer) + 3 * !dead_end -
           cos(cw_edge_heading(&back, 0) - cw_edge_heading(&on, 0));
}

static size_t best_match(const chainer *work, size_t in)
{
    size_t best = CW_NO_END, out = work->around[in];
    for (int n = 0; out != in && n < MOST_BRANCHES; n++, out = work->around[out])
        if (best == CW_NO_END || match_score(work, in, out) > match_score(work, in, best))
            best = out;
    return best;
}

/* At a fork, two curves go on into each other if each is the other's best match. */
static size_t next_end(const chainer *work, size_t in)
{
    if (work->around[work->around[in]] == in)
        return work->around[in] == in ? CW_NO_END : work->around[in];
    const size_t out = best_match(work, in);
    return best_match(work, out) == in ? out : CW_NO_END;
}

static void take_open_chain(chainer *work, size_t end)
{
    cw_chain chain = {0};
    size_t length = 0;
    for (; end != CW_NO_END && work->net.unused[end / 2]; end = next_end(work, end ^ 1)) {
        work->net.unused[end / 2] = false;
        work->path[length++] = end;
        if (work->around[work->around[end ^ 1]] != (end ^ 1)) {
            chain.forked = true;
            chain.fork = cw_end_point(&work->net, end ^ 1);
        }
    }
    chain.closed = end == work->path[0];
    add_chain(work, work->path, length, chain);
}

static bool chain_all(chainer *work, double gap)
{
    take_closed_entities(work, gap);
    if (!cw_meet_ends(&work->net, gap))
        return false;
    sort_ends(work);
    for (int peeling = 0; peeling < BOUNDARY_PASSES; peeling++) {
        const size_t before = work->chains->count;
        for (size_t end = 0; end < work->net.end_count; end++)
            walk_face(work, end);
        if (work->chains->count == before)
            break;
        sort_ends(work);
    }
    for (int anywhere = 0; anywhere < 2; anywhere++)
        for (size_t end = 0; end < work->net.end_count; end++)
            if (work->net.unused[end / 2] && (anywhere || next_end(work, end) == CW_NO_END))
                take_open_chain(work, end);
    return !work->chains->failed;
}

bool cw_chain_curves(const cw_dxf *drawing, const bool *wanted, double gap, cw_chains *chains)
{
    const size_t ends = 2 * drawing->curves.count;
    size_t *numbers = calloc(4 * ends + 1, sizeof *numbers);
    bool *flags = calloc(2 * ends + 1, sizeof *flags);
    curve_end *sorted_ends = calloc(ends + 1, sizeof *sorted_ends);
    bool done = numbers && flags && sorted_ends;
    if (done) {
        for (size_t i = 0; i < drawing->curves.count; i++)
            flags[i] = wanted[i];
        chainer work = {.net = {drawing->curves.items, ends, flags, numbers},
                        .chains = chains,
                        .sorted_ends = sorted_ends,
                        .around = numbers + ends,
                        .path = numbers + 2 * ends,
                        .depth = numbers + 3 * ends,
                        .walked = flags + ends};
        done = chain_all(&work, gap);
    }
    free(numbers);
    free(flags);
    free(sorted_ends);
    return done;
}

void cw_chains_free(cw_chains *chains)
{
    for (size_t i = 0; i < chains->count; i++)
        free(chains->items[i].edges);
    free(chains->items);
    *chains = (cw_chains){0};
}
