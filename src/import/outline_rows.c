/* A chain as rows of angle and height. */
#include "import/outline_steps.h"

/* Rows on a line or an arc are at most so far apart, seen from the axis and along the arc. */
#define ROW_STEP (0.25 * CW_DEGREE)
#define ARC_STEP (2 * CW_DEGREE)
#define LEAST_WALL_SLACK 0.0005 /* mm that a step may lean, either way */

typedef struct row_builder {
    const cw_drawn_curves *sheet;
    const cw_chain *chain;
    const cw_dxf_point *axis;
    cw_tracing *tracing;
    double slack;   /* in the drawing's numbers */
    double bearing; /* of the last point, counting on past a turn */
} row_builder;

/* The length along the cam of one radian, at a point. */
static double reach_at(const row_builder *work, cw_dxf_point at)
{
    return work->axis ? cw_distance(at, *work->axis)
                      : (cw_chain_end(work->chain).x - work->chain->edges[0].from.x) / CW_TURN;
}

static double bearing_of(const row_builder *work, cw_dxf_point at)
{
    if (!work->axis)
        return (at.x - work->chain->edges[0].from.x) / reach_at(work, at);
    const double angle = atan2(at.y - work->axis->y, at.x - work->axis->x);
    return work->bearing + remainder(angle - work->bearing, CW_TURN);
}

static cw_status refuse_turning_back(const row_builder *work, const cw_edge *edge, cw_dxf_point at)
{
    const cw_where where = cw_where_edge(work->sheet, edge);
    if (!work->axis)
        return cw_error(work->sheet->log, where,
                        "the development turns back at %s, so it has two heights there; redraw the "
                        "overhang as an upright step, or pick another curve with --layer or --near",
                        cw_say_point(at).text);
    return cw_error(work->sheet->log, where,
                    "the outline turns back at %s, so a ray from the centre %s meets it more than "
                    "once; give the cam's axis with --centre X,Y, or redraw the undercut",
                    cw_say_point(at).text, cw_say_point(*work->axis).text);
}

/* A row that does not advance either repeats the last, or is the top or foot of a step. */
static void add_in_place(const row_builder *work, cw_traced_row row, bool wall)
{
    cw_traced_row *last = &work->tracing->rows.items[work->tracing->rows.count - 1];
    row.angle = last->angle;
    if (!wall) {
        last->corner |= row.corner;
    } else if (work->tracing->rows.count > 1 && last[-1].angle == last->angle) {
        last->height = row.height;
    } else {
        last->corner = row.corner = true;
        (void)CW_PUSH(&work->tracing->rows, row);
    }
}

static cw_status add_row(row_builder *work, const cw_edge *edge, cw_dxf_point at, bool corner)
{
    cw_tracing *tracing = work->tracing;
    const double unit = work->sheet->unit, reach = reach_at(work, at);
    work->bearing = bearing_of(work, at);
    const cw_traced_row row = {work->bearing, unit * (work->axis ? reach : at.y), corner,
                               edge->curve->line};
    if (tracing->rows.count >= CW_MOST_TRACED_ROWS)
        return cw_error(work->sheet->log, cw_where_edge(work->sheet, edge),
                        "the cam's curve needs more than %d points; draw it with fewer",
                        CW_MOST_TRACED_ROWS);
    if (tracing->rows.count > 0) {
        const cw_traced_row last = tracing->rows.items[tracing->rows.count - 1];
        const double advance = (row.angle - last.angle) * reach;
        const double rise = fabs(row.height - last.height) / unit;
        const bool wall = rise > 20 * work->slack;
        if (advance < -work->slack)
            return refuse_turning_back(work, edge, at);
        if (advance <= (wall ? work->slack : 1e-9 * reach)) {
            add_in_place(work, row, wall);
            return CW_OK;
        }
    }
    return CW_PUSH(&tracing->rows, row) ? CW_OK : cw_no_memory(work->sheet->log);
}

static int row_count(const row_builder *work, size_t index)
{
    const cw_edge *edge = &work->chain->edges[index];
    const double reach = fmin(reach_at(work, edge->from), reach_at(work, edge->to));
    if (!cw_edge_is_exact(work->chain, index))
        return 1;
    const double advance = fabs(bearing_of(work, edge->to) - bearing_of(work, edge->from)) * reach;
    if (edge->sweep == 0 && advance <= work->slack)
        return 1;
    /* A steep flank gets no more rows than its angle has room for. */
    const double room = edge->sweep == 0 ? advance / (10 * work->slack) : INFINITY;
    const double count =
        fmax(cw_edge_length(edge) / (ROW_STEP * reach), fabs(edge->sweep) / ARC_STEP);
    return (int)fmax(1, fmin(fmin(ceil(fmax(count, 4)), room), 4000));
}

static cw_status add_edges(row_builder *work)
{
    const cw_chain *chain = work->chain;
    for (size_t i = 0; i < chain->count; i++) {
        const cw_edge *edge = &chain->edges[i];
        for (int k = 0, count = row_count(work, i); k < count; k++)
            CW_TRY(add_row(work, edge, cw_edge_point(edge, (double)k / count),
                           k == 0 && edge->corner));
    }
    return add_row(work, &chain->edges[chain->count - 1],
                   chain->closed ? chain->edges[0].from : cw_chain_end(chain),
                   chain->edges[0].corner);
}

/* The last row is a turn on from the first. It stays only where it makes a step. */
static cw_status close_rows(const row_builder *work)
{
    cw_tracing *tracing = work->tracing;
    cw_traced_row *first = tracing->rows.items, *last = first + tracing->rows.count - 1;
    if (fabs(last->angle - first->angle - CW_TURN) > 1)
        return cw_error(work->sheet->log, cw_where_edge(work->sheet, work->chain->edges),
                        "the outline does not go once round the centre; give a point on the cam's "
                        "axis with --centre X,Y");
    const double end = last->angle;
    for (cw_traced_row *row = last; row > first && row->angle == end; row--)
        row->angle = first->angle + CW_TURN;
    if (fabs(last->height - first->height) <= work->sheet->gap * work->sheet->unit)
        tracing->rows.count--;
    return tracing->rows.failed ? cw_no_memory(work->sheet->log) : CW_OK;
}

cw_status cw_trace_rows(const cw_drawn_curves *sheet, cw_chain *chain, const cw_dxf_point *axis,
                        cw_tracing *tracing)
{
    const double rounding = cw_mark_corners(chain) > 0 ? cw_chain_rounding(chain) : 0;
    double accuracy = 0;
    for (size_t i = 0; i < chain->count; i++)
        if (cw_is_flattened(&chain->edges[i]))
            accuracy = fmax(accuracy, chain->edges[i].curve->accuracy);
    const double doubt = fmax(axis ? sqrt(2) * rounding : rounding, fmax(accuracy, chain->gap));
    row_builder work = {.sheet = sheet,
                        .chain = chain,
                        .axis = axis,
                        .tracing = tracing,
                        .slack = fmax(2 * doubt, LEAST_WALL_SLACK / sheet->unit),
                        .bearing = CW_PI - 1e-9};
    CW_TRY(add_edges(&work));
    tracing->tolerance = fmax(tracing->tolerance, doubt * sheet->unit);
    tracing->angle_tolerance = rounding / reach_at(&work, chain->edges[0].from);
    return close_rows(&work);
}
