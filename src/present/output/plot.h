/* Draws curves as SVG, for a page or as a file of its own. Series differ in dash and weight as well
 * as in colour, so that a plot survives a black-and-white printer. */
#ifndef CW_PRESENT_OUTPUT_PLOT_H
#define CW_PRESENT_OUTPUT_PLOT_H

#include "base/buffer.h"

/* In the units that the axes name. A point that is not finite leaves a gap in its curve. */
typedef struct cw_plot_point {
    double x, y;
} cw_plot_point;

/* Any number of points: those that the eye cannot part are dropped, but never a peak. */
typedef struct cw_plot_series {
    const char *name; /* for the legend; may be NULL */
    const cw_plot_point *points;
    size_t count;
} cw_plot_series;

/* A ring at a point; or, where x or y is NaN, a rule across the plot at the other. */
typedef struct cw_plot_mark {
    cw_plot_point at;
    const char *label; /* may be NULL */
} cw_plot_mark;

/* A shaded stretch of x. However narrow, it shows. */
typedef struct cw_plot_band {
    double from, to;
    const char *label; /* may be NULL */
} cw_plot_band;

/* An axis spans the series and the marks. */
typedef struct cw_plot_axis {
    const char *name, *unit; /* the unit may be NULL; "°" gives ticks at 15, 30, 45 or 90 */
    bool with_zero;
} cw_plot_axis;

typedef struct cw_plot {
    const char *title;
    cw_plot_axis x, y;
    const cw_plot_series *series;
    const cw_plot_mark *marks;
    const cw_plot_band *bands;
    size_t series_count, mark_count, band_count;
    bool equal_scale;   /* a circle stays round */
    bool self_crossing; /* the last series crosses itself often, so it gets a fine, unbroken line */
    bool half_width;    /* two stand side by side on a page */
    bool third_width;   /* three do, and are lower */
} cw_plot;

void cw_put_plot(cw_buffer *out, const cw_plot *plot);

#endif
