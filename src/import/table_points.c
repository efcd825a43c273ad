/* A table of points: a disc's outline in a plane, or a track round a cylinder. */
#include "import/import.h"
#include "import/table_trace.h"

/* Two columns, in the order that runs counter-clockwise as seen from the third's positive end. */
typedef struct plane {
    const cw_grid_column *across, *up;
} plane;

static plane plane_across(const cw_table_job *job, int axis)
{
    return (plane){job->layout.columns[(axis + 1) % 3], job->layout.columns[(axis + 2) % 3]};
}

static double width_of(const cw_grid_column *column)
{
    const cw_range range = cw_range_of(column);
    return range.most - range.least;
}

static double direction_at(plane view, size_t row, double x, double y)
{
    return atan2(cw_cell_value(view.up, row) - y, cw_cell_value(view.across, row) - x);
}

/* An outline goes once round its middle, and seldom turns back. */
static bool goes_round(plane view)
{
    const cw_range across = cw_range_of(view.across), up = cw_range_of(view.up);
    const double x = cw_middle_of(across), y = cw_middle_of(up);
    double net = 0, travel = 0, last = direction_at(view, 0, x, y);
    for (size_t i = 1; i < view.up->cells.count; i++) {
        const double direction = direction_at(view, i, x, y);
        const double turn = remainder(direction - last, CW_TURN);
        net += turn;
        travel += fabs(turn);
        last = direction;
    }
    return fabs(net) > 0.6 * CW_TURN && travel < 2 * fabs(net);
}

static cw_status trace_outline(const cw_table_job *job, plane view)
{
    const size_t count = job->grid->rows.count;
    if (!goes_round(view))
        return cw_error(job->log, job->file,
                        "columns %d and %d are neither angles in order nor points that go round an "
                        "outline; put the rows in order, or use --pick and --columns",
                        view.across->place + 1, view.up->place + 1);
    cw_note(job->log, job->file, "took columns %d and %d as the x and y of a disc's outline",
            view.across->place + 1, view.up->place + 1);
    double unit = 1;
    const double radius = fmax(width_of(view.across), width_of(view.up)) / 2;
    CW_TRY(cw_find_length_unit(job, view.across, radius, true, &unit));
    /* Both coordinates are rounded. */
    job->tracing->tolerance = hypot(job->tracing->tolerance, cw_column_rounding(view.up) * unit);
    cw_dxf_point *points = calloc(count, sizeof *points);
    if (!points)
        return cw_no_memory(job->log);
    for (size_t i = 0; i < count; i++)
        points[i] =
            (cw_dxf_point){.x = cw_cell_value(view.across, i), .y = cw_cell_value(view.up, i)};
    const cw_status status =
        cw_trace_points(points, count, unit, job->options, job->tracing, job->log);
    free(points);
    return status;
}

/* The distance of every point from the axis, or 0 if they differ. */
static double cylinder_radius(const cw_table_job *job, plane view)
{
    cw_range radii = CW_EMPTY_RANGE;
    for (size_t i = 0; i < view.up->cells.count; i++)
        radii = cw_widened(radii, hypot(cw_cell_value(view.across, i) - job->options->centre_x,
                                        cw_cell_value(view.up, i) - job->options->centre_y));
    const double slack = 3 * cw_column_rounding(view.up) + 1e-4 * radii.most;
    return radii.most - radii.least <= slack ? cw_middle_of(radii) : 0;
}

static cw_status trace_track(const cw_table_job *job, int axis, double radius)
{
    const plane view = plane_across(job, axis);
    const cw_grid_column *height = job->layout.columns[axis];
    cw_tracing *tracing = job->tracing;
    if (!job->options->kind || job->options->kind->plate)
        return cw_error(job->log, job->file,
                        "the points lie on a cylinder of radius %s about %c, so they are a face "
                        "cam's edge or a barrel cam's track; use --kind face or --kind barrel",
                        cw_trimmed(radius, 4).text, "XYZ"[axis]);
    double unit = 1;
    CW_TRY(cw_find_length_unit(job, height, radius, true, &unit));
    tracing->r_max = round(radius * unit * 1000) / 1000;
    cw_note(job->log, job->file, "took the points as a track on a cylinder of radius %s about %c",
            cw_say_length(tracing->r_max, tracing->units).text, "XYZ"[axis]);
    /* About X, angle 0 is along +Z, as in the work zero of a face or barrel cam. */
    const double zero = axis == 0 ? CW_PI / 2 : 0;
    double angle = 0;
    for (size_t i = 0; i < job->grid->rows.count; i++) {
        const double direction =
            direction_at(view, i, job->options->centre_x, job->options->centre_y) - zero;
        angle += remainder(direction - angle, CW_TURN);
        CW_PUSH(&tracing->rows, (cw_traced_row){angle, cw_cell_value(height, i) * unit,
                                                .line = cw_row_where(job->grid, i).line});
    }
    if (tracing->rows.failed)
        return cw_no_memory(job->log);
    cw_table_angles angles = {.rounding = sqrt(2) * cw_column_rounding(view.up) / radius,
                              .cycle = CW_TURN,
                              .falling = angle < tracing->rows.items[0].angle};
    return cw_make_turn(tracing, &angles, job->log);
}

cw_status cw_trace_point_rows(const cw_table_job *job)
{
    cw_grid_column *const *columns = job->layout.columns;
    if (!columns[2])
        return trace_outline(job, plane_across(job, 2));
    const double size = fmax(width_of(columns[0]), width_of(columns[1]));
    for (int axis = 2; axis >= 0; axis--)
        if (width_of(columns[axis]) <= 1e-6 * size)
            return trace_outline(job, plane_across(job, axis));
    for (int axis = 2; axis >= 0; axis--) {
        const double radius = cylinder_radius(job, plane_across(job, axis));
        if (radius > 0)
            return trace_track(job, axis, radius);
    }
    return cw_error(job->log, job->file,
                    "the points of columns %d, %d and %d lie neither in a plane nor on a cylinder "
                    "about an axis; name two columns with --pick, or the axis with --centre",
                    columns[0]->place + 1, columns[1]->place + 1, columns[2]->place + 1);
}
