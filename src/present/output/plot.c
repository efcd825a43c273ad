#include "present/output/plot.h"

#include "base/array.h"
#include "present/output/html.h"
#include "present/output/scale.h"

#include <math.h>
#include <string.h>

/* In the drawing's units, which are pixels on a wide screen. */
enum {
    FULL_WIDTH = 960,
    LEFT = 72,
    NARROW_LEFT = 58,
    LOW_AXIS = 190, /* the same in all low plots, so that a row of them is level */
    RIGHT = 24,
    BOTTOM = 46,
    ROW = 20,    /* of the title or the legend */
    LETTER = 7,  /* about the width of one */
    SAMPLE = 34, /* of a line in the legend */
};

/* Okabe and Ito's colours, which the colour-blind can tell apart. The first is wide and light, so
 * that the second shows where it lies on top. */
static const char *const pens[] = {
    "stroke=\"#56b4e9\" stroke-width=\"3\"",
    "stroke=\"#a33d00\" stroke-width=\"1.4\" stroke-dasharray=\"7 3\"",
    "stroke=\"#000\" stroke-width=\"1\"",
    "stroke=\"#009e73\" stroke-width=\"2.2\" stroke-dasharray=\"2 3\"",
    "stroke=\"#cc79a7\" stroke-width=\"2\" stroke-dasharray=\"10 3 2 3\"",
    "stroke=\"#e69f00\" stroke-width=\"2.2\" stroke-dasharray=\"14 6\"",
};
static const char lone_pen[] = "stroke=\"#0072b2\" stroke-width=\"1.6\"";
static const char fine_pen[] = "stroke=\"#a33d00\" stroke-width=\"0.7\"";

typedef struct canvas {
    cw_buffer *out;
    const cw_plot *plot;
    cw_scale x, y;
} canvas;

static const char *pen_of(const cw_plot *plot, size_t series)
{
    if (plot->self_crossing && series + 1 == plot->series_count)
        return fine_pen;
    return plot->series_count == 1 ? lone_pen : pens[series % CW_COUNT(pens)];
}

static bool is_drawn(cw_plot_point point)
{
    return isfinite(point.x) && isfinite(point.y);
}

static void put_label(cw_buffer *out, double x, double y, const char *anchor, const char *text)
{
    char tag[128];
    cw_snprintf(tag, sizeof tag, "text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\"", x, y, anchor);
    if (text)
        cw_html_element(out, tag, "%s", text);
}

static void put_rule(cw_buffer *out, cw_plot_point from, cw_plot_point to, const char *pen)
{
    cw_buffer_printf(out, "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" %s/>\n", from.x,
                     from.y, to.x, to.y, pen);
}

/* Returns the height that the title and the legend take. */
static double put_legend(cw_buffer *out, const cw_plot *plot, double width)
{
    cw_html_element(out, "text x=\"4\" y=\"16\" font-size=\"14\" font-weight=\"bold\"", "%s",
                    plot->title);
    double x = INFINITY, y = 16;
    for (size_t i = 0; i < plot->series_count; i++) {
        const char *name = plot->series[i].name;
        if (!name)
            continue;
        const double length = SAMPLE + LETTER * (double)(strlen(name) + 3);
        if (x + length > width) {
            x = LEFT;
            y += ROW;
        }
        put_rule(out, (cw_plot_point){x, y - 4}, (cw_plot_point){x + SAMPLE, y - 4},
                 pen_of(plot, i));
        put_label(out, x + SAMPLE + LETTER, y, "start", name);
        x += length;
    }
    return y + 12;
}

static bool in_degrees(cw_plot_axis axis)
{
    return axis.unit && strcmp(axis.unit, "°") == 0;
}

static void fit_scales(canvas *on)
{
    const cw_plot *plot = on->plot;
    for (size_t i = 0; i < plot->series_count; i++)
        for (size_t j = 0; j < plot->series[i].count; j++) {
            const cw_plot_point point = plot->series[i].points[j];
            cw_scale_hold(&on->x, is_drawn(point) ? point.x : NAN);
            cw_scale_hold(&on->y, is_drawn(point) ? point.y : NAN);
        }
    for (size_t i = 0; i < plot->mark_count; i++) {
        cw_scale_hold(&on->x, plot->marks[i].at.x);
        cw_scale_hold(&on->y, plot->marks[i].at.y);
    }
    cw_scale_hold(&on->x, plot->x.with_zero ? 0 : NAN);
    cw_scale_hold(&on->y, plot->y.with_zero ? 0 : NAN);
    cw_scale_pad(&on->x, 0);
    cw_scale_pad(&on->y, plot->equal_scale ? 0 : 0.1);
    if (plot->equal_scale)
        cw_scales_equalize(&on->x, &on->y);
    const double spacing = plot->third_width ? 30 : 56;
    cw_scale_choose_step(&on->x, spacing, in_degrees(plot->x));
    cw_scale_choose_step(&on->y,
                         plot->equal_scale   ? spacing
                         : plot->third_width ? 22
                                             : 30,
                         in_degrees(plot->y));
}

static void put_bands(const canvas *on)
{
    for (size_t i = 0; i < on->plot->band_count; i++) {
        const cw_plot_band band = on->plot->bands[i];
        const double from = fmax(fmin(band.from, band.to), on->x.least);
        const double to = fmin(fmax(band.from, band.to), on->x.most);
        if (isnan(band.from + band.to) || from > to)
            continue;
        const double middle = cw_scale_place(&on->x, (from + to) / 2);
        const double width = fmax(4, cw_scale_place(&on->x, to) - cw_scale_place(&on->x, from));
        cw_buffer_printf(on->out,
                         "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" "
                         "fill=\"#f3e2b8\"/>\n",
                         middle - width / 2, on->y.end, width, on->y.start - on->y.end);
        put_label(on->out, middle, on->y.end + 13, "middle", band.label);
    }
}

static void put_axis_name(cw_buffer *out, cw_plot_axis axis, double x, double y, int turn)
{
    char tag[128];
    cw_snprintf(tag, sizeof tag,
                "text transform=\"translate(%.1f %.1f) rotate(%d)\" text-anchor=\"middle\"", x, y,
                turn);
    if (axis.unit)
        cw_html_element(out, tag, "%s (%s)", axis.name, axis.unit);
    else
        cw_html_element(out, tag, "%s", axis.name);
}

static void put_axes(const canvas *on)
{
    static const char grid[] = "stroke=\"#ddd\"";
    const cw_scale *x = &on->x, *y = &on->y;
    for (int i = 0; !isnan(cw_scale_tick(x, i)); i++) {
        const double tick = cw_scale_tick(x, i), at = cw_scale_place(x, tick);
        put_rule(on->out, (cw_plot_point){at, y->start + 4}, (cw_plot_point){at, y->end}, grid);
        put_label(on->out, at, y->start + 18, "middle", cw_scale_label(x, tick).text);
    }
    for (int i = 0; !isnan(cw_scale_tick(y, i)); i++) {
        const double tick = cw_scale_tick(y, i), at = cw_scale_place(y, tick);
        put_rule(on->out, (cw_plot_point){x->start - 4, at}, (cw_plot_point){x->end, at}, grid);
        put_label(on->out, x->start - 7, at + 4, "end", cw_scale_label(y, tick).text);
    }
    cw_buffer_printf(on->out,
                     "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"none\" "
                     "stroke=\"#555\"/>\n",
                     x->start, y->end, x->end - x->start, y->start - y->end);
    put_axis_name(on->out, on->plot->x, (x->start + x->end) / 2, y->start + 37, 0);
    put_axis_name(on->out, on->plot->y, 14, (y->start + y->end) / 2, -90);
}

static cw_plot_point place(const canvas *on, cw_plot_point point)
{
    return (cw_plot_point){cw_scale_place(&on->x, point.x), cw_scale_place(&on->y, point.y)};
}

/* Of the points from `first` on that stay within half a pixel of its x, the first, lowest, highest
 * and last draw the same as all would (Jugel's M4). Returns the index after them. */
static size_t put_column(const canvas *on, const cw_plot_series *series, size_t first)
{
    const cw_plot_point *points = series->points;
    const double width = (on->x.most - on->x.least) / (on->x.end - on->x.start) / 2;
    size_t low = first, high = first, end = first + 1;
    for (; end < series->count && is_drawn(points[end]) &&
           fabs(points[end].x - points[first].x) < width;
         end++) {
        low = points[end].y < points[low].y ? end : low;
        high = points[end].y > points[high].y ? end : high;
    }
    const size_t kept[] = {first, low < high ? low : high, low < high ? high : low, end - 1};
    for (size_t i = 0; i < CW_COUNT(kept); i++) {
        if (i > 0 && kept[i] == kept[i - 1])
            continue;
        const cw_plot_point at = place(on, points[kept[i]]);
        const bool starts = i == 0 && (first == 0 || !is_drawn(points[first - 1]));
        const bool alone = starts && (first + 1 == series->count || !is_drawn(points[first + 1]));
        cw_buffer_putc(on->out, starts ? 'M' : 'L');
        cw_put_pixels(on->out, at.x);
        cw_buffer_putc(on->out, ' ');
        cw_put_pixels(on->out, at.y);
        cw_buffer_puts(on->out, alone ? "h1.5" : "");
    }
    return end;
}

static void put_series(const canvas *on, size_t index)
{
    const cw_plot_series *series = &on->plot->series[index];
    cw_buffer_printf(on->out, "<path fill=\"none\" stroke-linejoin=\"round\" %s d=\"",
                     pen_of(on->plot, index));
    for (size_t i = 0; i < series->count;)
        i = is_drawn(series->points[i]) ? put_column(on, series, i) : i + 1;
    cw_buffer_puts(on->out, "\"/>\n");
}

static void put_mark(const canvas *on, cw_plot_mark mark)
{
    static const char pen[] = "stroke=\"#333\" stroke-dasharray=\"3 3\"";
    cw_plot_point at = place(on, mark.at);
    if (is_drawn(at)) {
        cw_buffer_printf(on->out,
                         "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"5\" fill=\"none\" stroke=\"#000\" "
                         "stroke-width=\"1.5\"/>\n",
                         at.x, at.y);
    } else if (isfinite(at.x)) {
        at.y = on->y.end;
        put_rule(on->out, at, (cw_plot_point){at.x, on->y.start}, pen);
    } else if (isfinite(at.y)) {
        at.x = on->x.end;
        put_rule(on->out, (cw_plot_point){on->x.start, at.y}, at, pen);
    } else {
        return;
    }
    /* The label goes towards the middle, where there is room. */
    const bool leftwards = at.x > (on->x.start + on->x.end) / 2;
    put_label(on->out, at.x + (leftwards ? -8 : 8), at.y + (at.y - ROW < on->y.end ? 15 : -6),
              leftwards ? "end" : "start", mark.label);
}

void cw_put_plot(cw_buffer *out, const cw_plot *plot)
{
    const double width = FULL_WIDTH / (plot->third_width ? 3.0 : plot->half_width ? 2.0 : 1.0);
    cw_buffer legend = {0};
    const double top = put_legend(&legend, plot, width);
    const double bottom = plot->third_width
                              ? fmax(LOW_AXIS, top + LOW_AXIS / 2.0)
                              : top + (plot->equal_scale ? 0.7 * (width - LEFT) : 230);
    const double left = plot->third_width ? NARROW_LEFT : LEFT;
    canvas on = {out, plot, cw_empty_scale(left, width - RIGHT), cw_empty_scale(bottom, top)};
    fit_scales(&on);
    cw_buffer_printf(out,
                     "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"plot%s\" role=\"img\" "
                     "viewBox=\"0 0 %.0f %.0f\" font-family=\"sans-serif\" font-size=\"12\">\n",
                     plot->half_width ? " half" : "", width, bottom + BOTTOM);
    cw_html_element(out, "title", "%s", plot->title);
    cw_buffer_puts(out, cw_buffer_text(&legend));
    cw_buffer_release(&legend, out);
    put_bands(&on);
    put_axes(&on);
    for (size_t i = 0; i < plot->series_count; i++)
        put_series(&on, i);
    for (size_t i = 0; i < plot->mark_count; i++)
        put_mark(&on, plot->marks[i]);
    cw_buffer_puts(out, "</svg>\n");
}
