/* The geometry of edges and chains. */
#include "base/units.h"
#include "import/chain.h"

cw_dxf_point cw_edge_point(const cw_edge *edge, double share)
{
    if (share >= 1)
        return edge->to;
    if (edge->sweep == 0 || share <= 0)
        return (cw_dxf_point){edge->from.x + share * (edge->to.x - edge->from.x),
                              edge->from.y + share * (edge->to.y - edge->from.y)};
    const cw_dxf_point centre = edge->curve->centre;
    const double x = edge->from.x - centre.x, y = edge->from.y - centre.y;
    const double c = cos(share * edge->sweep), s = sin(share * edge->sweep);
    return (cw_dxf_point){centre.x + c * x - s * y, centre.y + s * x + c * y};
}

double cw_edge_heading(const cw_edge *edge, double share)
{
    if (edge->sweep == 0)
        return atan2(edge->to.y - edge->from.y, edge->to.x - edge->from.x);
    const cw_dxf_point centre = edge->curve->centre;
    return atan2(edge->from.y - centre.y, edge->from.x - centre.x) +
           copysign(CW_PI / 2, edge->sweep) + share * edge->sweep;
}

double cw_edge_length(const cw_edge *edge)
{
    return edge->sweep == 0 ? cw_distance(edge->from, edge->to)
                            : fabs(edge->sweep) * edge->curve->radius;
}

double cw_turn_before(const cw_chain *chain, size_t index)
{
    if (!chain->closed && (index == 0 || index >= chain->count))
        return 0;
    const cw_edge *before = cw_edge_before(chain, index);
    const cw_edge *edge = cw_edge_at(chain, index);
    if (before->sweep == 0 && edge->sweep == 0) {
        const cw_dxf_point a = {before->to.x - before->from.x, before->to.y - before->from.y};
        const cw_dxf_point b = {edge->to.x - edge->from.x, edge->to.y - edge->from.y};
        return atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
    }
    return remainder(cw_edge_heading(edge, 0) - cw_edge_heading(before, 1), CW_TURN);
}

/* So many chords stand for an edge in questions of size and place. */
static int chord_count(const cw_edge *edge)
{
    return 1 + (int)(fabs(edge->sweep) / (3 * CW_DEGREE));
}

static void reverse(cw_chain *chain)
{
    cw_edge *edges = chain->edges;
    for (size_t i = 0; i < chain->count; i++)
        edges[i] = (cw_edge){.from = edges[i].to,
                             .to = edges[i].from,
                             .curve = edges[i].curve,
                             .sweep = -edges[i].sweep,
                             .joint = i + 1 == chain->count || edges[i + 1].joint};
    for (size_t i = 0, j = chain->count - 1; i < j; i++, j--) {
        const cw_edge held = edges[i];
        edges[i] = edges[j];
        edges[j] = held;
    }
}

void cw_measure_chain(cw_chain *chain)
{
    const cw_dxf_point first = chain->edges[0].from;
    cw_dxf_point last = {0, 0}, moment = {0, 0};
    double twice_area = 0;
    chain->low = chain->high = first;
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++)
        for (int k = 1, chords = chord_count(edge); k <= chords; k++) {
            const cw_dxf_point at = cw_edge_point(edge, (double)k / chords);
            const cw_dxf_point next = {at.x - first.x, at.y - first.y};
            const double cross = last.x * next.y - last.y * next.x;
            chain->low = (cw_dxf_point){fmin(chain->low.x, at.x), fmin(chain->low.y, at.y)};
            chain->high = (cw_dxf_point){fmax(chain->high.x, at.x), fmax(chain->high.y, at.y)};
            twice_area += cross;
            moment.x += (last.x + next.x) * cross;
            moment.y += (last.y + next.y) * cross;
            last = next;
        }
    chain->area = fabs(twice_area) / 2;
    chain->centroid = first;
    if (twice_area != 0)
        chain->centroid = (cw_dxf_point){first.x + moment.x / (3 * twice_area),
                                         first.y + moment.y / (3 * twice_area)};
    if (chain->closed ? twice_area < 0 : cw_chain_end(chain).x < first.x)
        reverse(chain);
}

bool cw_chain_holds(const cw_chain *chain, cw_dxf_point point)
{
    if (!chain->closed || point.x < chain->low.x || point.x > chain->high.x ||
        point.y < chain->low.y || point.y > chain->high.y)
        return false;
    bool inside = false;
    cw_dxf_point a = cw_chain_end(chain);
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++)
        for (int k = 1, chords = chord_count(edge); k <= chords; k++) {
            const cw_dxf_point b = cw_edge_point(edge, (double)k / chords);
            if ((a.y > point.y) != (b.y > point.y) &&
                point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y))
                inside = !inside;
            a = b;
        }
    return inside;
}

double cw_chain_distance(const cw_chain *chain, cw_dxf_point point)
{
    double least = INFINITY;
    cw_dxf_point a = chain->edges[0].from;
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++)
        for (int k = 1, chords = chord_count(edge); k <= chords; k++) {
            const cw_dxf_point b = cw_edge_point(edge, (double)k / chords);
            const double x = b.x - a.x, y = b.y - a.y, square = x * x + y * y;
            const double along = (point.x - a.x) * x + (point.y - a.y) * y;
            const double share = square > 0 ? cw_clamp(along / square, 0, 1) : 0;
            least =
                fmin(least, cw_distance(point, (cw_dxf_point){a.x + share * x, a.y + share * y}));
            a = b;
        }
    return least;
}

static bool is_whole(double value)
{
    return fabs(value - round(value)) < 1e-4;
}

double cw_chain_rounding(const cw_chain *chain)
{
    double steps = 10;
    size_t lines = 0;
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++) {
        if (!cw_is_line(edge))
            continue;
        lines++;
        while (!is_whole(edge->to.x * steps) || !is_whole(edge->to.y * steps)) {
            steps *= 10;
            if (steps > 1e7)
                return 0;
        }
    }
    return lines > 0 ? 0.5 / steps : 0;
}
