#include "geom/spline.h"

#include <math.h>
#include <stdlib.h>

/* A hump lower than this, in millimetres, is not worth a sample. */
#define RIPPLE 1e-4

static double width(const cw_node *from)
{
    return from[1].angle - from[0].angle;
}

static double chord_slope(const cw_node *from)
{
    return (from[1].value - from[0].value) / width(from);
}

static cw_state piece_state(const cw_node *from, double past)
{
    const double span = width(from), chord = chord_slope(from);
    const double square = (3 * chord - 2 * from[0].slope - from[1].slope) / span;
    const double cube = (from[0].slope + from[1].slope - 2 * chord) / (span * span);
    return (cw_state){from->value + past * (from->slope + past * (square + past * cube)),
                      from->slope + past * (2 * square + 3 * past * cube),
                      2 * square + 6 * past * cube};
}

static cw_node node_at(const cw_spline *spline, double angle)
{
    const cw_state state = cw_spline_state(spline, angle);
    return (cw_node){angle, state.value, state.slope};
}

/* Whether one cubic in each of so many even steps passes through all the nodes. */
static bool is_caught_by(const cw_spline *spline, int steps)
{
    const cw_node *node = spline->nodes, *last = &spline->nodes[spline->count - 1];
    const double from = node->angle, step = (last->angle - from) / steps;
    cw_node ends[2] = {*node, *node};
    for (int i = 1; i <= steps; i++) {
        ends[0] = ends[1];
        ends[1] = node_at(spline, from + i * step);
        for (; node < last && node->angle < ends[1].angle; node++)
            if (fabs(piece_state(ends, node->angle - ends[0].angle).value - node->value) > RIPPLE)
                return false;
    }
    return true;
}

/* It goes by the shape, so that a smooth table costs no more for having many rows. */
static int samples_needed(const cw_spline *spline)
{
    int steps = 16;
    while ((steps < 2048 || (size_t)steps < spline->count) && !is_caught_by(spline, steps))
        steps *= 2;
    return 2 * steps;
}

/* Equal bends at the inner nodes are a tridiagonal system in the slopes. Its diagonal dominates,
 * so elimination needs no pivoting. */
bool cw_spline_fit(cw_spline *spline, double start_slope, double end_slope)
{
    cw_node *nodes = spline->nodes;
    const size_t last = spline->count - 1;
    double *of_next = calloc(spline->count, sizeof *of_next);
    if (!of_next)
        return false;
    nodes[0].slope = start_slope;
    for (size_t i = 1; i < last; i++) {
        const double before = width(&nodes[i - 1]), after = width(&nodes[i]);
        const double sum =
            3 * (after * chord_slope(&nodes[i - 1]) + before * chord_slope(&nodes[i]));
        const double pivot = 2 * (before + after) - after * of_next[i - 1];
        of_next[i] = before / pivot;
        nodes[i].slope = (sum - after * nodes[i - 1].slope) / pivot;
    }
    nodes[last].slope = end_slope;
    for (size_t i = last; i-- > 1;)
        nodes[i].slope -= of_next[i] * nodes[i + 1].slope;
    free(of_next);
    spline->samples = samples_needed(spline);
    return true;
}

static double seam_jump(const cw_spline *spline)
{
    const cw_node *last = &spline->nodes[spline->count - 2];
    return piece_state(spline->nodes, 0).bend - piece_state(last, width(last)).bend;
}

/* The jump in bend at the seam is linear in the slope there, so two trials find its zero. */
bool cw_spline_fit_periodic(cw_spline *spline)
{
    double jumps[2];
    for (int slope = 0; slope < 2; slope++) {
        if (!cw_spline_fit(spline, slope, slope))
            return false;
        jumps[slope] = seam_jump(spline);
    }
    const double slope = jumps[0] / (jumps[0] - jumps[1]);
    return cw_spline_fit(spline, slope, slope);
}

cw_state cw_spline_state(const cw_spline *spline, double angle)
{
    size_t low = 0, high = spline->count - 1;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(spline->nodes[middle].angle <= angle ? &low : &high) = middle;
    }
    return piece_state(&spline->nodes[low], angle - spline->nodes[low].angle);
}

double cw_spline_free_slope(const cw_spline *spline, bool at_end)
{
    const size_t count = spline->count < 4 ? spline->count : 4;
    const cw_node *near = spline->nodes + (at_end ? spline->count - count : 0);
    const cw_node *end = near + (at_end ? count - 1 : 0);
    double slope = 0;
    /* Lagrange's form: the slopes of the chords from the end, carried to a chord of no width. */
    for (const cw_node *node = near; node < near + count; node++) {
        if (node == end)
            continue;
        double term = (node->value - end->value) / (node->angle - end->angle);
        for (const cw_node *other = near; other < near + count; other++)
            if (other != end && other != node)
                term *= (end->angle - other->angle) / (node->angle - other->angle);
        slope += term;
    }
    return slope;
}
