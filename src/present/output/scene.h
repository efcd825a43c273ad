/* Draws a mechanism to scale, as a <figure> of SVG views that each have a scale bar.
 *
 * The caller draws the whole mechanism once for each frame: the same parts in the same order. The
 * SVG shows the first frame. Parts that differ in a later one get a track, which animate.js plays
 * if the page has it. */
#ifndef CW_PRESENT_OUTPUT_SCENE_H
#define CW_PRESENT_OUTPUT_SCENE_H

#include "base/array.h"
#include "base/units.h"
#include "present/output/plot.h"

typedef enum cw_part_kind {
    CW_PART_VIEW,
    CW_PART_LINE,
    CW_PART_DISC,
    CW_PART_DOT,
    CW_PART_LABEL
} cw_part_kind;

typedef struct cw_scene_part {
    cw_part_kind kind;
    const char *style;
    size_t first, count; /* its points, among those of one frame */
    size_t text;         /* where it starts in `texts` */
    double size;         /* a view's width or a disc's radius */
    cw_plot_point away;  /* a label's direction from its point */
} cw_scene_part;

/* A zeroed one is empty. Points are in millimetres, with y upwards. */
typedef struct cw_scene {
    CW_ARRAY(cw_scene_part) parts;
    CW_ARRAY(cw_plot_point) points; /* frame after frame */
    cw_buffer texts;
    size_t frame_count; /* those that have ended */
} cw_scene;

/* What is drawn next belongs to this view, which takes `share` of the figure's width. */
void cw_scene_view(cw_scene *scene, const char *title, double share);

/* `style` is a class in the page's style sheet, and must outlive the scene. */
void cw_scene_line(cw_scene *scene, const char *style, const cw_plot_point *points, size_t count);
void cw_scene_disc(cw_scene *scene, const char *style, cw_plot_point centre, double radius);
void cw_scene_dot(cw_scene *scene, const char *style, cw_plot_point at); /* not to scale */

/* The text stands clear of the point, in the direction `away`. Both are the first frame's. */
void cw_scene_label(cw_scene *scene, cw_plot_point at, cw_plot_point away, const char *format, ...)
    CW_PRINTF(4, 5);

void cw_scene_end_frame(cw_scene *scene);

/* `seconds` pass from the first frame to the last, after which the first comes again. */
void cw_put_scene(cw_buffer *out, const cw_scene *scene, double seconds, cw_units units);

void cw_scene_free(cw_scene *scene);

#endif
