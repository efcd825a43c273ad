/* Tables leave out their dwells. A curve through the rows that remain would swing wide in such a
 * gap, so it is filled with rows along a straight line. */
#include "import/table_trace.h"

#define FINEST_FILL (0.5 * CW_DEGREE)
#define LONG_DWELL (15 * CW_DEGREE) /* a shorter gap between equal heights may span a crest */
#define LONG_SLOPE (30 * CW_DEGREE)

typedef struct row_spacing {
    double usual_step, longest_step; /* between listed rows */
    double lowest, highest;
} row_spacing;

static bool measure_spacing(const cw_tracing *tracing, row_spacing *table)
{
    const cw_traced_row *rows = tracing->rows.items;
    const size_t count = tracing->rows.count - 1;
    double *steps = calloc(count + 1, sizeof *steps);
    if (!steps)
        return false;
    *table = (row_spacing){.lowest = rows[0].height, .highest = rows[0].height};
    for (size_t i = 0; i < count; i++) {
        steps[i] = rows[i + 1].angle - rows[i].angle;
        table->lowest = fmin(table->lowest, rows[i + 1].height);
        table->highest = fmax(table->highest, rows[i + 1].height);
    }
    qsort(steps, count, sizeof *steps, cw_by_number);
    table->usual_step = steps[(count - 1) / 2];
    table->longest_step = steps[count - 1];
    free(steps);
    return true;
}

static bool is_gap(const row_spacing *table, cw_traced_row from, cw_traced_row to, bool closing)
{
    const double angle = to.angle - from.angle;
    if (closing && angle > 1.5 * table->longest_step)
        return true;
    if (from.height != to.height)
        return angle >= LONG_SLOPE && angle > 8 * table->usual_step;
    return angle > 2.5 * table->usual_step && (angle >= LONG_DWELL || from.height == table->lowest);
}

/* A valve that is listed as just off its seat drops onto it, and does not creep there across the
 * gap. The fit makes that step, and smooths it. */
static bool is_seating(const cw_tracing *tracing, const row_spacing *table,
                       const cw_traced_row *ends)
{
    const double rise = fabs(ends[1].height - ends[0].height);
    return fmin(ends[0].height, ends[1].height) == table->lowest && rise > 2 * tracing->tolerance &&
           rise <= 0.05 * (table->highest - table->lowest) &&
           ends[1].angle - ends[0].angle > fmax(12 * table->usual_step, LONG_DWELL);
}

static cw_status report_gap(const cw_tracing *tracing, const row_spacing *table,
                            const cw_traced_row *ends, double scale, cw_log *log)
{
    const cw_where where = {tracing->file, ends[0].line};
    const double angle = ends[1].angle - ends[0].angle, rise = ends[1].height - ends[0].height;
    const cw_figure from = cw_say_angle(ends[0].angle * scale),
                    to = cw_say_angle(ends[1].angle * scale),
                    size = cw_say_error(fabs(rise), tracing->units);
    const bool closing = ends[1].line == tracing->rows.items[0].line;
    if (closing && angle > 1.5 * table->longest_step &&
        fabs(rise) > 0.05 * (table->highest - table->lowest))
        return cw_error(
            log, where,
            "the rows stop at %s degrees, %s from the first row's value, and the turn "
            "goes on to %s; add the rest of the rows, or check --angle-unit and --cycle",
            from.text, size.text, to.text);
    if (fabs(rise) > 2 * tracing->tolerance)
        cw_warn(log, where,
                "there are no rows from %s to %s degrees, whose values differ by %s; they were "
                "joined at a steady slope, so add rows if the cam dwells or curves there",
                from.text, to.text, size.text);
    else if (angle >= LONG_DWELL)
        cw_note(log, where, "there are no rows from %s to %s degrees; took that as a dwell",
                from.text, to.text);
    return CW_OK;
}

static void fill_gap(cw_tracing *filled, const row_spacing *table, const cw_traced_row *ends)
{
    const double angle = ends[1].angle - ends[0].angle, rise = ends[1].height - ends[0].height;
    const int pieces = (int)fmax(4, round(angle / fmax(table->usual_step, FINEST_FILL)));
    for (int i = 1; i < pieces; i++)
        CW_PUSH(&filled->rows, (cw_traced_row){.angle = ends[0].angle + angle * i / pieces,
                                               .height = ends[0].height + rise * i / pieces,
                                               .line = ends[0].line});
}

cw_status cw_bridge_gaps(cw_tracing *tracing, double scale, cw_log *log)
{
    row_spacing table;
    if (!measure_spacing(tracing, &table))
        return cw_no_memory(log);
    const bool by_crank = scale > 1.5;
    cw_tracing filled = *tracing;
    filled.rows = (cw_tracing){0}.rows;
    cw_status status = CW_OK;
    for (size_t i = 0; i < tracing->rows.count && status == CW_OK; i++) {
        const bool closing = i + 1 == tracing->rows.count;
        cw_traced_row ends[2] = {tracing->rows.items[i], tracing->rows.items[closing ? 0 : i + 1]};
        ends[1].angle += closing ? CW_TURN : 0;
        CW_PUSH(&filled.rows, ends[0]);
        if (ends[1].angle - ends[0].angle > 1e-6 && is_gap(&table, ends[0], ends[1], closing) &&
            !(by_crank && is_seating(tracing, &table, ends))) {
            status = report_gap(tracing, &table, ends, scale, log);
            fill_gap(&filled, &table, ends);
        }
    }
    free(tracing->rows.items);
    *tracing = filled;
    return filled.rows.failed ? cw_no_memory(log) : status;
}
