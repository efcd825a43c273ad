/* The strokes of a closed sweep, halved again and again in the order of cutting. */
#include "verify/sweep_view.h"

#include <stdlib.h>

/* A run of strokes, while the tree is built. */
typedef struct stroke_run {
    cw_pose first, last, least, most;
    double length, cutter_radius, stray, stray_turn;
} stroke_run;

static cw_pose most_of(cw_pose a, cw_pose b)
{
    return (cw_pose){cw_greater(a.x, b.x), cw_greater(a.y, b.y), cw_greater(a.z, b.z),
                     cw_greater(a.a, b.a)};
}

static cw_pose least_of(cw_pose a, cw_pose b)
{
    return (cw_pose){cw_lesser(a.x, b.x), cw_lesser(a.y, b.y), cw_lesser(a.z, b.z),
                     cw_lesser(a.a, b.a)};
}

static stroke_run run_of(const cw_sweep *sweep, const cw_stroke *stroke)
{
    const cw_pose way = cw_pose_minus(stroke->to, stroke->from);
    const double round = sweep->part_radius * way.a;
    return (stroke_run){.first = stroke->from,
                        .last = stroke->to,
                        .least = least_of(stroke->from, stroke->to),
                        .most = most_of(stroke->from, stroke->to),
                        .length = sqrt(way.x * way.x + way.y * way.y + round * round),
                        .cutter_radius = stroke->cutter_radius};
}

/* A part's chord shares one end with the whole's, and so is furthest from it at the other. */
static void take_in(stroke_run *whole, const stroke_run *part, cw_pose off)
{
    whole->stray = cw_greater(whole->stray, part->stray + sqrt(off.x * off.x + off.y * off.y));
    whole->stray_turn = cw_greater(whole->stray_turn, part->stray_turn + fabs(off.a));
}

static stroke_run joined(stroke_run a, stroke_run b)
{
    stroke_run both = {.first = a.first,
                       .last = b.last,
                       .least = least_of(a.least, b.least),
                       .most = most_of(a.most, b.most),
                       .length = a.length + b.length,
                       .cutter_radius = cw_greater(a.cutter_radius, b.cutter_radius)};
    const double share = both.length > 0 ? a.length / both.length : 0;
    const cw_pose joint = cw_pose_plus(a.first, share, cw_pose_minus(b.last, a.first));
    take_in(&both, &a, cw_pose_minus(a.last, joint));
    take_in(&both, &b, cw_pose_minus(b.first, joint));
    return both;
}

static stroke_run build(cw_sweep *sweep, size_t node, size_t first, size_t end)
{
    stroke_run all = run_of(sweep, &sweep->strokes.items[first]);
    if (end - first > CW_LEAF)
        all = joined(build(sweep, 2 * node, first, (first + end) / 2),
                     build(sweep, 2 * node + 1, (first + end) / 2, end));
    else
        for (size_t i = first + 1; i < end; i++)
            all = joined(all, run_of(sweep, &sweep->strokes.items[i]));
    const cw_pose half = cw_pose_plus((cw_pose){0}, 0.5, cw_pose_minus(all.most, all.least));
    const cw_pose middle = cw_pose_plus(all.least, 1, half);
    sweep->tree[node] = (cw_bounds){
        middle, half, cos(middle.a), sin(middle.a), all.cutter_radius, all.stray, all.stray_turn};
    return all;
}

bool cw_sweep_close(cw_sweep *sweep)
{
    size_t nodes = 2;
    for (size_t size = sweep->strokes.count; size > CW_LEAF; size = (size + 1) / 2)
        nodes *= 2;
    sweep->tree = sweep->strokes.failed ? NULL : malloc(nodes * sizeof *sweep->tree);
    if (sweep->tree && sweep->strokes.count)
        (void)build(sweep, 1, 0, sweep->strokes.count);
    return sweep->tree;
}
