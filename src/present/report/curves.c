/* The development with its joins, and the plots over one turn. */
#include "present/report/parts.h"

#include "model/part/dynamics.h"
#include "plan/feed.h"
#include "post/frame.h"
#include "present/output/html.h"
#include "present/output/plot.h"
#include "present/output/table.h"

#include <stdlib.h>

enum { SAMPLES = 1441, MOST_LISTED_JOINS = 48, MOST_NUMBERED_JOINS = 16 };

typedef enum curve { FEED, ROTATION, PRESSURE, CURVATURE, FORCE, STRESS, TORQUE, CURVES } curve;

typedef struct samples {
    cw_plot_point of[CURVES][SAMPLES];
} samples;

static double degrees_of_sample(int i)
{
    return 360.0 * i / (SAMPLES - 1);
}

static cw_plot_point start_of(const cw_track *track, long index)
{
    const cw_section section = cw_section_at(&track->development, index);
    return (cw_plot_point){section.from / CW_DEGREE, cw_section_state_along(&section, 0).value /
                                                         cw_unit_size(track->cam->units)};
}

static void put_joins(cw_buffer *out, const cw_track *track, size_t count)
{
    static const char *const corners[] = {[CW_SMOOTH] = "smooth",
                                          [CW_OUTSIDE_CORNER] = "outside corner",
                                          [CW_INSIDE_CORNER] = "inside corner"};
    static const cw_column columns[] = {{"no.", 0, 0},
                                        {"angle", 0, 3},
                                        {"height", 0, 4},
                                        {"join", 0, CW_WORDS},
                                        {"then", 0, CW_WORDS},
                                        {"u0", 0, 4},
                                        {0}};
    const cw_development *development = &track->development;
    const long first = cw_first_section(development);
    cw_json json = {.out = out};
    const cw_table_writer table = cw_start_table(&json, NULL, CW_AS_HTML, columns);
    for (long i = 0; i < (long)count; i++) {
        const cw_section section = cw_section_at(development, first + i);
        const cw_plot_point at = start_of(track, first + i);
        cw_join join;
        const bool round = cw_join_before(development, first + i, &join);
        cw_add_row(&table,
                   (cw_cell[]){{(double)i + 1},
                               {at.x},
                               {at.y},
                               {.words = corners[cw_corner_before(development, first + i)]},
                               {.words = section.kind == CW_MOVE ? section.law->name
                                                                 : cw_section_name(section.kind)},
                               {round ? join.u0 / CW_DEGREE : NAN}});
    }
    cw_end_table(&table);
}

static void put_heights(cw_buffer *out, const cw_track *track, size_t joins)
{
    cw_plot_point heights[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
        const cw_state at =
            cw_development_state(&track->development, degrees_of_sample(i) * CW_DEGREE);
        heights[i] =
            (cw_plot_point){degrees_of_sample(i), at.value / cw_unit_size(track->cam->units)};
    }
    cw_figure numbers[MOST_LISTED_JOINS];
    cw_plot_mark marks[MOST_LISTED_JOINS];
    const long first = cw_first_section(&track->development);
    for (size_t i = 0; i < joins; i++) {
        numbers[i] = cw_fixed((double)i + 1, 0);
        marks[i] = (cw_plot_mark){start_of(track, first + (long)i),
                                  joins <= MOST_NUMBERED_JOINS ? numbers[i].text : NULL};
    }
    cw_put_plot(out,
                &(cw_plot){.title = track->of == CW_OF_SURFACE ? "The surface, with its joins"
                                                               : "The follower, with its joins",
                           .x = {"cam angle", "°", true},
                           .y = {"height", cw_unit_name(track->cam->units), false},
                           .series = &(cw_plot_series){NULL, heights, SAMPLES},
                           .series_count = 1,
                           .marks = marks,
                           .mark_count = joins,
                           .half_width = true});
}

void cw_put_development(cw_buffer *out, const cw_track *track)
{
    const size_t count = track->development.sections.count;
    const size_t listed = count < MOST_LISTED_JOINS ? count : MOST_LISTED_JOINS;
    cw_buffer_puts(out, "<div class=\"pairs\">\n");
    put_heights(out, track, listed);
    cw_buffer_puts(out, "<div class=\"joins\">\n");
    put_joins(out, track, listed);
    cw_html_element(out, "p class=\"note\"",
                    "Angles are in degrees and heights in %s. Only a join with a radius or an arc "
                    "has a u0: 90° plus its angle from the crest or low point.",
                    track->cam->units == CW_INCHES ? "inches" : "mm");
    if (listed < count)
        cw_html_element(out, "p class=\"note\"",
                        "These are the first %zu of %zu; camwright analyze lists them all.", listed,
                        count);
    cw_buffer_puts(out, "</div>\n</div>\n");
}

static void sample_turn(const cw_feed_law *law, const cw_contour *contour, samples *curves)
{
    const cw_track *track = law->track;
    const double unit = cw_unit_size(track->cam->units);
    const cw_running_cam duty =
        cw_has_service(track) ? cw_running_cam_of(track) : (cw_running_cam){0};
    for (int i = 0; i < SAMPLES; i++) {
        const double angle = degrees_of_sample(i) * CW_DEGREE;
        const cw_feed_row feed = cw_feed_at(law, contour, angle);
        const cw_contact at = cw_contact_at(track, angle);
        const cw_loads loads =
            duty.track ? cw_loads_at(&duty, &at) : (cw_loads){NAN, {NAN, NAN}, NAN};
        const double values[CURVES] = {
            [FEED] = feed.axial * CW_MINUTE / unit,
            /* Rounded, so that the noise of a steady speed is not drawn as a curve. */
            [ROTATION] = round(10 * feed.rotation * CW_MINUTE / CW_DEGREE) / 10,
            [PRESSURE] = at.pressure_angle / CW_DEGREE,
            [CURVATURE] =
                unit * (at.crest.value >= at.hollow.value ? at.crest.value : -at.hollow.value),
            [FORCE] = loads.force / cw_unit_of(CW_FORCE, track->cam->units).size,
            [STRESS] = loads.stress.value / cw_unit_of(CW_STRESS, track->cam->units).size,
            [TORQUE] = loads.torque / cw_unit_of(CW_TORQUE, track->cam->units).size};
        for (curve each = 0; each < CURVES; each++)
            curves->of[each][i] = (cw_plot_point){degrees_of_sample(i), values[each]};
    }
}

/* The feed is along the machine's own axis, and its sign is the work frame's times `along_sign`. */
static void put_plots(cw_buffer *out, const cw_track *track, const cw_frame *frame, samples *curves)
{
    const cw_units units = track->cam->units;
    const bool inches = units == CW_INCHES, still = cw_table_axis_of(track->cam) == CW_NO_AXIS;
    const char *driven = still ? "cam angle α" : "table angle α, counted as the cam's";
    char feed[48];
    cw_snprintf(feed, sizeof feed, "Feed along %c as α rises, F_%c(α)", frame->axes.x.letter,
                frame->axes.x.letter);
    for (int i = 0; i < SAMPLES; i++)
        curves->of[FEED][i].y *= frame->axes.x.sign;
    const struct {
        const char *title, *x, *y, *unit;
    } plots[CURVES] = {
        [FEED] = {feed, driven, "feed", inches ? "in/min" : "mm/min"},
        [ROTATION] = {still ? "Speed round the cam" : "Speed of the table", driven, "speed",
                      "°/min"},
        [PRESSURE] = {"Pressure angle", "cam angle", "angle", "degrees"},
        [CURVATURE] = {"Sharpest curvature (crests above 0)", "cam angle", "curvature",
                       inches ? "1/in" : "1/mm"},
        [FORCE] = {"Contact force", "cam angle", "force", cw_unit_of(CW_FORCE, units).name},
        [STRESS] = {"Hertz stress", "cam angle", "stress", cw_unit_of(CW_STRESS, units).name},
        [TORQUE] = {"Driving torque", "cam angle", "torque", cw_unit_of(CW_TORQUE, units).name}};
    cw_buffer_puts(out, "<div class=\"pairs\">\n");
    for (curve each = 0; each < (cw_has_service(track) ? CURVES : FORCE); each++)
        if (each != STRESS || !isnan(cw_running_cam_of(track).width))
            cw_put_plot(out,
                        &(cw_plot){.title = plots[each].title,
                                   .x = {plots[each].x, "°", true},
                                   .y = {plots[each].y, plots[each].unit, true},
                                   .series = &(cw_plot_series){NULL, curves->of[each], SAMPLES},
                                   .series_count = 1,
                                   .half_width = true});
    cw_buffer_puts(out, "</div>\n");
}

static void put_extreme(cw_buffer *out, const char *label, cw_spot spot, cw_figure size)
{
    if (isfinite(spot.value))
        cw_put_fact(out, label, "%s at %s°", size.text, cw_trimmed(spot.angle / CW_DEGREE, 1).text);
}

static void put_extremes(cw_buffer *out, const cw_track *track)
{
    const cw_units units = track->cam->units;
    const cw_mechanics shape = cw_mechanics_of(track);
    cw_buffer_puts(out, "<dl class=\"facts extremes\">\n");
    cw_put_fact(out, "Lift", "%s", cw_say_length(shape.lift, units).text);
    cw_put_fact(out, "Largest pressure angle", "%s° at %s°",
                cw_trimmed(shape.pressure_angle.value / CW_DEGREE, 1).text,
                cw_trimmed(shape.pressure_angle.angle / CW_DEGREE, 1).text);
    put_extreme(out, "Smallest convex radius", shape.convex,
                cw_say_size(shape.convex.value, units));
    put_extreme(out, "Smallest concave radius", shape.concave,
                cw_say_size(shape.concave.value, units));
    if (cw_has_service(track)) {
        const cw_running_cam duty = cw_running_cam_of(track);
        const cw_dynamics loads = cw_dynamics_of(&duty);
        cw_put_fact(out, "Running at", "%s",
                    cw_say_quantity(duty.speed, CW_ROTARY_SPEED, units).text);
        put_extreme(out, "Lift-off speed", loads.lift_off,
                    cw_say_quantity(loads.lift_off.value, CW_ROTARY_SPEED, units));
        put_extreme(out, "Largest contact force", loads.most_force,
                    cw_say_quantity(loads.most_force.value, CW_FORCE, units));
        put_extreme(out, "Largest Hertz stress", loads.stress,
                    cw_say_quantity(loads.stress.value, CW_STRESS, units));
    }
    cw_buffer_puts(out, "</dl>\n");
}

cw_status cw_put_curves(cw_buffer *out, const cw_report *report, cw_log *log)
{
    const cw_frame frame = cw_frame_of(report->machine, report->track->cam);
    cw_feed_law law;
    CW_TRY(cw_feed_law_of(report->track, cw_chain_speeds(&frame.axes), &law, log));
    samples *curves = malloc(sizeof *curves);
    if (!curves)
        return cw_no_memory(log);
    cw_contour contour = {0};
    const cw_status status = cw_contour_of(report->track, &contour, log);
    if (status == CW_OK) {
        sample_turn(&law, &contour, curves);
        put_extremes(out, report->track);
        put_plots(out, report->track, &frame, curves);
    }
    cw_contour_free(&contour);
    free(curves);
    return status;
}
