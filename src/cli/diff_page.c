/* A comparison as one page: the verdict, the distance and both paths plotted, then the tables. */
#include "cli/diff.h"

#include "present/output/html.h"
#include "present/output/plot.h"

#include <stdlib.h>

enum { MOST_LABELS = 20 }; /* more would hide the curves */

typedef enum quantity {
    ALONG,
    DISTANCE,
    TABLE,
    AXIS_X,
    AXIS_Y,
    AXIS_Z,
    PART_X,
    PART_Y,
    PART_Z
} quantity;

static const cw_plot_axis axes[] = {
    [ALONG] = {"Length cut", "mm", true}, [DISTANCE] = {"Distance", "mm", true},
    [TABLE] = {"Table", "°", false},      [AXIS_X] = {"X", "mm", false},
    [AXIS_Y] = {"Y", "mm", false},        [AXIS_Z] = {"Z", "mm", false},
    [PART_X] = {"X", "mm", false},        [PART_Y] = {"Y", "mm", false},
    [PART_Z] = {"Z", "mm", false},
};

typedef struct plot_axes {
    const char *title; /* NULL ends a list */
    quantity x, y;
    bool half_width;
} plot_axes;

static const plot_axes distance_view = {"Distance to the other program's cuts", ALONG, DISTANCE,
                                        false};
static const plot_axes turning_views[] = {
    {"X against the table's angle", TABLE, AXIS_X, false},
    {"Y against the table's angle", TABLE, AXIS_Y, true},
    {"Z against the table's angle", TABLE, AXIS_Z, true},
    {"The tip on the part, from above", PART_X, PART_Y, true},
    {"The tip on the part, from +X", PART_Y, PART_Z, true},
    {0},
};
static const plot_axes still_views[] = {
    {"From above", PART_X, PART_Y, false},
    {"From the front", PART_X, PART_Z, true},
    {"From the right", PART_Y, PART_Z, true},
    {0},
};

static cw_plot_point point_in(const plot_axes *seen, const cw_diff_sample *at)
{
    const double values[] = {
        [ALONG] = at->along,   [DISTANCE] = at->distance, [TABLE] = at->pose.a / CW_DEGREE,
        [AXIS_X] = at->pose.x, [AXIS_Y] = at->pose.y,     [AXIS_Z] = at->pose.z,
        [PART_X] = at->tip.x,  [PART_Y] = at->tip.y,      [PART_Z] = at->tip.z};
    return (cw_plot_point){values[seen->x], values[seen->y]};
}

/* What one plot is drawn from. */
typedef struct plot_data {
    CW_ARRAY(cw_plot_point) points[CW_SIDES];
    CW_ARRAY(cw_plot_band) bands;
    cw_plot_mark marks[MOST_LABELS + 1];
    cw_figure labels[MOST_LABELS];
    size_t mark_count;
} plot_data;

static void trace(plot_data *made, const plot_axes *seen, const cw_diff *diff, int side)
{
    for (size_t i = 0; i < diff->programs[side].samples.count; i++) {
        const cw_diff_sample *sample = &diff->programs[side].samples.items[i];
        if (sample->starts && seen->x != ALONG)
            CW_PUSH(&made->points[side], (cw_plot_point){NAN, NAN});
        CW_PUSH(&made->points[side], point_in(seen, sample));
    }
}

/* Rings the furthest sample in the region's lines, and shades them where x is the length cut. */
static void mark_region(plot_data *made, const plot_axes *seen, const cw_diff *diff, size_t index)
{
    const cw_diff_region *region = &diff->regions.items[index];
    const int side = region->kind == CW_REGION_REMOVED ? CW_OLD : CW_NEW;
    const cw_diff_sample *furthest = NULL;
    cw_plot_band band = {NAN, NAN, NULL};
    for (size_t i = 0; i < diff->programs[side].samples.count; i++) {
        const cw_diff_sample *sample = &diff->programs[side].samples.items[i];
        if (sample->line < region->lines[side].first || sample->line > region->lines[side].last)
            continue;
        band = (cw_plot_band){fmin(band.from, sample->along), sample->along, NULL};
        if (!furthest || sample->distance > furthest->distance)
            furthest = sample;
    }
    if (furthest && seen->x == ALONG)
        CW_PUSH(&made->bands, band);
    if (furthest && index < MOST_LABELS) {
        made->labels[index] = cw_fixed((double)index + 1, 0);
        made->marks[made->mark_count++] =
            (cw_plot_mark){point_in(seen, furthest), made->labels[index].text};
    }
}

static void put_view(cw_buffer *out, const comparison *of, const plot_axes *seen)
{
    plot_data made = {0};
    cw_plot_series series[CW_SIDES];
    for (int side = 0; side < CW_SIDES; side++) {
        trace(&made, seen, &of->diff, side);
        series[side] = (cw_plot_series){side == CW_OLD ? "old" : "new", made.points[side].items,
                                        made.points[side].count};
    }
    for (size_t i = 0; i < of->diff.regions.count; i++)
        mark_region(&made, seen, &of->diff, i);
    if (seen->y == DISTANCE)
        made.marks[made.mark_count++] = (cw_plot_mark){{NAN, of->options.tolerance}, "tolerance"};
    cw_put_plot(out, &(cw_plot){.title = seen->title,
                                .x = axes[seen->x],
                                .y = axes[seen->y],
                                .series = series,
                                .series_count = CW_SIDES,
                                .marks = made.marks,
                                .mark_count = made.mark_count,
                                .bands = made.bands.items,
                                .band_count = made.bands.count,
                                .equal_scale = seen->x >= PART_X,
                                .half_width = seen->half_width});
    out->failed |= made.points[CW_OLD].failed || made.points[CW_NEW].failed || made.bands.failed;
    free(made.points[CW_OLD].items);
    free(made.points[CW_NEW].items);
    free(made.bands.items);
}

static void put_programs(cw_json *json, const comparison *of)
{
    static const cw_column columns[] = {{"side", 0, CW_WORDS},
                                        {"file", 0, CW_WORDS},
                                        {"machine", 0, CW_WORDS},
                                        {"blocks", 0, 0},
                                        {"length cut (mm)", 0, 1},
                                        {"cycle time (s)", 0, 1},
                                        {0}};
    const cw_table_writer table = cw_start_table(json, NULL, CW_AS_HTML, columns);
    for (int side = 0; side < CW_SIDES; side++) {
        const cw_diff_program *program = &of->diff.programs[side];
        cw_add_row(&table, (cw_cell[]){{.words = side == CW_OLD ? "old" : "new"},
                                       {.words = of->sides[side].name},
                                       {.words = of->sides[side].machine->name},
                                       {(double)program->blocks},
                                       {program->length},
                                       {program->seconds}});
    }
    cw_end_table(&table);
}

static void put_heading(cw_buffer *out, const char *title, size_t listed, size_t count)
{
    cw_html_element(out, "h2", "%s", title);
    if (count > listed)
        cw_html_element(out, "p class=\"note\"", "%zu of %zu are listed.", listed, count);
}

static void put_regions(cw_json *json, const cw_diff *diff)
{
    cw_column columns[] = {{"region", 0, 0},           {"kind", 0, CW_WORDS},
                           {"old lines", 0, CW_WORDS}, {"new lines", 0, CW_WORDS},
                           {"distance (mm)", 0, 4},    {"from (°)", 0, 3},
                           {"to (°)", 0, 3},           {0}};
    if (diff->radius == 0)
        columns[CW_COUNT(columns) - 3].name = NULL; /* the table never turns */
    put_heading(json->out, "Where the cutter goes elsewhere", diff->regions.count,
                diff->region_count);
    const cw_table_writer table = cw_start_table(json, NULL, CW_AS_HTML, columns);
    for (size_t i = 0; i < diff->regions.count; i++) {
        const cw_diff_region *region = &diff->regions.items[i];
        cw_add_row(&table, (cw_cell[]){{(double)i + 1},
                                       {.words = cw_region_kind_name(region->kind)},
                                       {.words = say_lines(region->lines[CW_OLD]).text},
                                       {.words = say_lines(region->lines[CW_NEW]).text},
                                       {region->distance},
                                       {region->from / CW_DEGREE},
                                       {region->to / CW_DEGREE}});
    }
    cw_end_table(&table);
}

static void put_changes(cw_json *json, const cw_diff *diff)
{
    static const cw_column columns[] = {{"kind", 0, CW_WORDS},
                                        {"old lines", 0, CW_WORDS},
                                        {"new lines", 0, CW_WORDS},
                                        {"change", 0, CW_WORDS},
                                        {0}};
    put_heading(json->out, "Other changes", diff->changes.count, diff->change_count);
    const cw_table_writer table = cw_start_table(json, NULL, CW_AS_HTML, columns);
    for (size_t i = 0; i < diff->changes.count; i++) {
        const cw_diff_change *change = &diff->changes.items[i];
        cw_add_row(&table, (cw_cell[]){{.words = cw_change_kind_name(change->kind)},
                                       {.words = say_lines(change->lines[CW_OLD]).text},
                                       {.words = say_lines(change->lines[CW_NEW]).text},
                                       {.words = change->text}});
    }
    cw_end_table(&table);
}

static void put_warnings(cw_buffer *out, const cw_log *log)
{
    if (cw_count_warnings(log) > 0)
        cw_html_element(out, "h2", "Warnings");
    for (cw_shown shown = {0}; cw_show_next(log, &shown);) {
        const cw_message message = shown.message;
        if (message.severity != CW_SEVERITY_WARNING)
            continue;
        cw_buffer place = {0};
        if (*message.file)
            put_place(&place, message.file, message.line);
        cw_html_element(out, "p", "%s%s", cw_buffer_text(&place), message.text);
        cw_buffer_release(&place, out);
    }
}

void put_diff_page(cw_buffer *out, const comparison *of)
{
    const cw_diff *diff = &of->diff;
    cw_json json = {.out = out};
    cw_html_start(out, "Two programs, compared by their motion");
    cw_buffer_printf(out, "<p class=\"%s\">", diff->same ? "good" : "bad");
    put_diff_verdict(out, of);
    cw_buffer_puts(out, "</p>\n");
    put_programs(&json, of);
    if (diff->programs[CW_OLD].length > 0 && diff->programs[CW_NEW].length > 0)
        put_view(out, of, &distance_view);
    if (diff->regions.count > 0)
        put_regions(&json, diff);
    if (diff->changes.count > 0)
        put_changes(&json, diff);
    put_warnings(out, of->log);
    cw_html_element(out, "h2", "The cuts");
    for (const plot_axes *seen = diff->radius > 0 ? turning_views : still_views; seen->title;
         seen++)
        put_view(out, of, seen);
    cw_html_element(out, "p class=\"note\"",
                    "Rapid moves are not drawn. Rings mark the furthest "
                    "points of the first %d regions.",
                    MOST_LABELS);
    cw_html_end(out);
}
