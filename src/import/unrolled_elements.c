/* Lines and tangent arcs as the elements of a cam file, which measures from corner to corner: an
 * arc becomes the corner where its end tangents cross, and a radius to round it with. */
#include "import/outline_steps.h"

#define SAME_PLACE 0.0005 /* mm */
#define TANGENT 0.002     /* radians */
/* Arcs that leave no straight between them would overlap once their numbers were rounded. */
#define RADIUS_MARGIN 0.001 /* mm */

typedef struct drawn_corner {
    cw_dxf_point at;      /* in millimetres from the development's start, as the others are */
    double radius, reach; /* of its arc, and from the corner to that arc's ends; or 0 */
} drawn_corner;

typedef CW_ARRAY(drawn_corner) corners;

typedef struct corner_reader {
    const cw_chain *chain;
    double unit, length, climb; /* `climb` is how much higher the drawing ends than it starts */
    corners corners;
} corner_reader;

static cw_dxf_point placed(const corner_reader *work, cw_dxf_point point)
{
    const cw_dxf_point start = work->chain->edges[0].from;
    return (cw_dxf_point){(point.x - start.x) * work->unit, (point.y - start.y) * work->unit};
}

/* Whether the edge before `index`, which for the first is the last, runs smoothly into it. */
static bool is_smooth(const corner_reader *work, size_t index)
{
    const cw_chain *chain = work->chain;
    index %= chain->count;
    const cw_edge *before = cw_edge_before(chain, index);
    const double turn = cw_edge_heading(&chain->edges[index], 0) - cw_edge_heading(before, 1);
    const bool lines = before->sweep == 0 && chain->edges[index].sweep == 0;
    return (index > 0 || work->climb == 0) &&
           fabs(remainder(turn, CW_TURN)) < (lines ? 1e-6 : TANGENT);
}

/* Whether edge `index` is more of the same arc as the one before it. */
static bool continues_arc(const corner_reader *work, size_t index)
{
    const cw_chain *chain = work->chain;
    const cw_edge *edge = cw_edge_at(chain, index);
    const cw_edge *before = cw_edge_before(chain, index);
    return edge->sweep * before->sweep > 0 && is_smooth(work, index) &&
           fabs(edge->curve->radius - before->curve->radius) * work->unit < SAME_PLACE;
}

/* False if the arc that starts with edge `index` is not one that can round a corner. */
static bool add_arc(corner_reader *work, size_t index)
{
    const cw_edge *edge = &work->chain->edges[index];
    double sweep = edge->sweep;
    size_t next = index + 1;
    for (; continues_arc(work, next); next++)
        sweep += work->chain->edges[next % work->chain->count].sweep;
    const double heading = cw_edge_heading(edge, 0), radius = edge->curve->radius * work->unit;
    if (!is_smooth(work, index) || !is_smooth(work, next) || cos(heading) < 0.01 ||
        cos(heading + sweep) < 0.01)
        return false;
    const double reach = radius * tan(fabs(sweep) / 2);
    const cw_dxf_point from = placed(work, edge->from);
    const cw_dxf_point at = {from.x + reach * cos(heading), from.y + reach * sin(heading)};
    return CW_PUSH(&work->corners, (drawn_corner){at, radius, reach});
}

static bool list_corners(corner_reader *work)
{
    const cw_chain *chain = work->chain;
    const bool lines_at_seam = chain->edges[0].sweep == 0 || !continues_arc(work, 0);
    if (lines_at_seam && !CW_PUSH(&work->corners, (drawn_corner){{0, 0}, 0, 0}))
        return false;
    for (size_t i = 0; i < chain->count; i++) {
        const cw_edge *edge = &chain->edges[i];
        if (edge->sweep != 0 && !continues_arc(work, i) && !add_arc(work, i))
            return false;
        if (edge->sweep == 0 && i > 0 && !is_smooth(work, i))
            (void)CW_PUSH(&work->corners, (drawn_corner){placed(work, edge->from), 0, 0});
    }
    if (work->climb != 0)
        (void)CW_PUSH(&work->corners, (drawn_corner){{work->length, work->climb}, 0, 0});
    return work->corners.count > 0 && work->corners.count < CW_MOST_SECTIONS / 2;
}

/* An arc across the seam comes last in the list. Its corner must be the one at angle 0. */
static bool start_at_seam(corner_reader *work)
{
    drawn_corner *list = work->corners.items, last = list[work->corners.count - 1];
    if (list[0].radius == 0 && list[0].at.x == 0)
        return true;
    if (fabs(last.at.x - work->length) > 2 * SAME_PLACE)
        return false;
    for (size_t i = work->corners.count - 1; i > 0; i--)
        list[i] = list[i - 1];
    last.at.x = 0;
    list[0] = last;
    return true;
}

/* Corner `index` of an endless row of turns. */
static drawn_corner corner_at(const corner_reader *work, size_t index)
{
    const size_t turns = index / work->corners.count;
    drawn_corner found = work->corners.items[index % work->corners.count];
    found.at.x += work->length * (double)turns;
    return found;
}

static bool arcs_touch(const corner_reader *work, size_t index)
{
    const drawn_corner from = corner_at(work, index), to = corner_at(work, index + 1);
    return cw_distance(from.at, to.at) - from.reach - to.reach < SAME_PLACE;
}

static void add_elements(const corner_reader *work, cw_tracing *tracing)
{
    const size_t count = work->corners.count;
    double x = 0, y = corner_at(work, 0).at.y;
    for (size_t i = 1; i <= count; i++) {
        const drawn_corner to = corner_at(work, i);
        const bool step = to.at.x - x < SAME_PLACE, level = fabs(to.at.y - y) < 1e-6;
        const cw_traced_element straight = {.kind = step    ? CW_STEP
                                                    : level ? CW_DWELL
                                                            : CW_HELICOID,
                                            .angle =
                                                step ? 0 : (to.at.x - x) / work->length * CW_TURN,
                                            .rise = level ? 0 : to.at.y - y};
        if (!step || !level)
            (void)CW_PUSH(&tracing->elements, straight);
        x = step ? x : to.at.x;
        y += straight.rise;
        const bool touching = arcs_touch(work, i - 1) || arcs_touch(work, i);
        if (to.radius > 0)
            (void)CW_PUSH(
                &tracing->elements,
                (cw_traced_element){CW_ARC, 0, 0, to.radius - (touching ? RADIUS_MARGIN : 0)});
    }
}

cw_status cw_trace_elements(const cw_drawn_curves *sheet, const cw_chain *chain,
                            cw_tracing *tracing)
{
    corner_reader work = {.chain = chain, .unit = sheet->unit};
    const cw_dxf_point end = placed(&work, cw_chain_end(chain));
    work.length = end.x;
    work.climb = fabs(end.y) > sheet->gap * sheet->unit ? end.y : 0;
    if (!list_corners(&work)) {
        cw_note(sheet->log, cw_where_edge(sheet, chain->edges),
                "the development is read as points: only arcs that are tangent to sloping or level "
                "neighbours can be kept as sections, and only up to %d corners",
                CW_MOST_SECTIONS / 2);
    } else if (!start_at_seam(&work)) {
        cw_note(sheet->log, cw_where_edge(sheet, chain->edges),
                "the development is read as points, because it starts within an arc; to keep its "
                "lines and arcs as sections, start it on a line");
    } else {
        tracing->start_height = chain->edges[0].from.y * sheet->unit + work.corners.items[0].at.y;
        add_elements(&work, tracing);
    }
    free(work.corners.items);
    return work.corners.failed || tracing->elements.failed ? cw_no_memory(sheet->log) : CW_OK;
}
