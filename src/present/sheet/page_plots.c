/* The plots on a setup sheet. Each takes a third of the page's width. */
#include "present/sheet/page_figures.h"

#include "base/array.h"
#include "present/output/plot.h"

enum {
    SPEED_STEPS = 360,
    RIM_STEPS = 72,
    TRACE_STEPS = 1200,
    TRACE_TURNS = 12, /* of the fastest shaft: a longer trace cannot be read */
    MOST_TURNS = 12,  /* of the crank, on the plot of speed */
};

void cw_put_speed_plot(cw_buffer *out, const cw_side *side)
{
    const bool by_time = side->setup.linkage.kind == CW_FIVE_BAR;
    const double unit = cw_unit_size(side->units);
    const double span = by_time ? fmin(side->cycle, MOST_TURNS * side->turn_time) : 360;
    cw_plot_point tool[SPEED_STEPS + 1], pin[SPEED_STEPS + 1];
    for (int i = 0; i <= SPEED_STEPS; i++) {
        const double x = span * i / SPEED_STEPS;
        const cw_instant now =
            by_time ? cw_side_at_time(side, x) : cw_side_at_angle(side, x * CW_DEGREE);
        tool[i] = (cw_plot_point){x, now.speed / unit};
        pin[i] = (cw_plot_point){x, cw_vector_length(now.pin_velocity) / unit};
    }
    const cw_plot_series series[] = {{"tool's centre", tool, CW_COUNT(tool)},
                                     {"pin", pin, CW_COUNT(pin)}};
    const bool differ = fabs(side->pin_stroke - side->stroke) > 1e-3 * side->stroke;
    cw_put_plot(out, &(cw_plot){.title = "Speed",
                                .x = by_time ? (cw_plot_axis){"Time", "s", true}
                                             : (cw_plot_axis){"Crank angle", "°", true},
                                .y = {"Speed", side->units == CW_INCHES ? "in/s" : "mm/s", true},
                                .series = series,
                                .series_count = differ ? 2 : 1,
                                .third_width = true});
}

void cw_put_trace_plot(cw_buffer *out, const cw_side *side)
{
    const double unit = cw_unit_size(side->units), radius = side->spindle.diameter / 2 / unit;
    const double fastest = fmax(fmax(fabs(side->spindle.rate), fabs(side->setup.tool.rate)),
                                CW_TURN / side->turn_time);
    const double seconds = TRACE_TURNS * CW_TURN / fastest;
    cw_plot_point rim[RIM_STEPS + 1], trace[TRACE_STEPS + 1];
    for (int i = 0; i <= RIM_STEPS; i++) {
        const double angle = CW_TURN * i / RIM_STEPS;
        rim[i] = (cw_plot_point){radius * cos(angle), radius * sin(angle)};
    }
    for (int i = 0; i <= TRACE_STEPS; i++) {
        const cw_vector at = cw_side_point(side, seconds * i / TRACE_STEPS).position;
        trace[i] = (cw_plot_point){at.x / unit, at.y / unit};
    }
    char title[64];
    cw_snprintf(title, sizeof title, "Trace on the work, for %s s", cw_trimmed(seconds, 1).text);
    char point[64];
    cw_snprintf(point, sizeof point, "tool at r %s",
                cw_trimmed(side->setup.point.radius / unit, 2).text);
    const cw_plot_series series[] = {{"rim", rim, CW_COUNT(rim)}, {point, trace, CW_COUNT(trace)}};
    cw_put_plot(out, &(cw_plot){.title = title,
                                .x = {"x", cw_unit_name(side->units), false},
                                .y = {"y", cw_unit_name(side->units), false},
                                .series = series,
                                .series_count = CW_COUNT(series),
                                .equal_scale = true,
                                .self_crossing = true,
                                .third_width = true});
}

static cw_plot_series series_of(cw_removal_curve curve, cw_units units, cw_plot_point *points)
{
    const cw_wear_profile *profile = curve.profile;
    for (int i = 0; i < profile->count; i++)
        points[i] =
            (cw_plot_point){profile->radius[i] / cw_unit_size(units), 100 * profile->removal[i]};
    return (cw_plot_series){curve.name, points, (size_t)profile->count};
}

void cw_put_removal_plot(cw_buffer *out, const char *title, cw_removal_curve first,
                         cw_removal_curve second, cw_units units)
{
    cw_plot_point points[2][CW_WEAR_MOST_RINGS];
    const cw_plot_series series[] = {series_of(first, units, points[0]),
                                     series_of(second, units, points[1])};
    cw_put_plot(out, &(cw_plot){.title = title,
                                .x = {"Radius", cw_unit_name(units), true},
                                .y = {"Removal", "% of mean", true},
                                .series = series,
                                .series_count = CW_COUNT(series),
                                .marks = &(cw_plot_mark){{NAN, 100}, NULL},
                                .mark_count = 1,
                                .third_width = true});
}
