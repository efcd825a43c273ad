#include "present/output/scene.h"

#include "present/output/html.h"
#include "present/output/json.h"
#include "present/output/scale.h"

#include <stdlib.h>
#include <string.h>

/* In the drawing's units, which are pixels on a wide screen. */
enum { WIDTH = 960, HEIGHT = 300, MARGIN = 40, LETTER = 7, CLEAR = 7, SHORTEST_BAR = 40 };

static void add(cw_scene *scene, cw_scene_part part, const cw_plot_point *points)
{
    part.first = scene->points.count;
    if (scene->frame_count == 0)
        CW_PUSH(&scene->parts, part);
    for (size_t i = 0; i < part.count; i++)
        CW_PUSH(&scene->points, points[i]);
}

void cw_scene_view(cw_scene *scene, const char *title, double share)
{
    add(scene, (cw_scene_part){CW_PART_VIEW, .text = scene->texts.size, .size = share * WIDTH},
        NULL);
    if (scene->frame_count == 0)
        cw_buffer_append(&scene->texts, title, strlen(title) + 1);
}

void cw_scene_line(cw_scene *scene, const char *style, const cw_plot_point *points, size_t count)
{
    add(scene, (cw_scene_part){CW_PART_LINE, style, .count = count}, points);
}

void cw_scene_disc(cw_scene *scene, const char *style, cw_plot_point centre, double radius)
{
    add(scene, (cw_scene_part){CW_PART_DISC, style, .count = 1, .size = radius}, &centre);
}

void cw_scene_dot(cw_scene *scene, const char *style, cw_plot_point at)
{
    add(scene, (cw_scene_part){CW_PART_DOT, style, .count = 1}, &at);
}

void cw_scene_label(cw_scene *scene, cw_plot_point at, cw_plot_point away, const char *format, ...)
{
    add(scene,
        (cw_scene_part){CW_PART_LABEL, "label", .count = 1, .text = scene->texts.size,
                        .away = away},
        &at);
    if (scene->frame_count > 0)
        return;
    va_list arguments;
    va_start(arguments, format);
    cw_buffer_vprintf(&scene->texts, format, arguments);
    va_end(arguments);
    cw_buffer_append(&scene->texts, "", 1);
}

void cw_scene_end_frame(cw_scene *scene)
{
    scene->frame_count++;
}

void cw_scene_free(cw_scene *scene)
{
    free(scene->parts.items);
    free(scene->points.items);
    cw_buffer_free(&scene->texts);
    *scene = (cw_scene){0};
}

typedef struct scene_canvas {
    cw_buffer *out;
    cw_json *tracks;
    const cw_scene *scene;
    double width;
    cw_scale x, y;
} scene_canvas;

static const cw_plot_point *points_of(const cw_scene *scene, const cw_scene_part *part,
                                      size_t frame)
{
    return scene->points.items + frame * (scene->points.count / scene->frame_count) + part->first;
}

static bool moves(const cw_scene *scene, const cw_scene_part *part)
{
    const cw_plot_point *first = points_of(scene, part, 0);
    for (size_t frame = 1; frame < scene->frame_count; frame++) {
        const cw_plot_point *later = points_of(scene, part, frame);
        for (size_t i = 0; i < part->count; i++)
            if (later[i].x != first[i].x || later[i].y != first[i].y)
                return true;
    }
    return false;
}

static void hold(scene_canvas *on, const cw_scene_part *part)
{
    for (size_t frame = 0; frame < on->scene->frame_count; frame++) {
        const cw_plot_point *points = points_of(on->scene, part, frame);
        for (size_t i = 0; i < part->count; i++)
            for (int sign = -1; sign <= 1; sign += 2) {
                cw_scale_hold(&on->x, points[i].x + sign * part->size);
                cw_scale_hold(&on->y, points[i].y + sign * part->size);
            }
    }
}

static cw_plot_point place(const scene_canvas *on, cw_plot_point point)
{
    return (cw_plot_point){cw_scale_place(&on->x, point.x), cw_scale_place(&on->y, point.y)};
}

static double drawn_length(const scene_canvas *on, double length)
{
    return cw_scale_place(&on->x, length) - cw_scale_place(&on->x, 0);
}

/* Appends x and y of each of a part's points in one frame, to a tenth of a pixel. */
static void put_numbers(cw_buffer *out, const scene_canvas *on, const cw_scene_part *part,
                        size_t frame, char between)
{
    const cw_plot_point *points = points_of(on->scene, part, frame);
    for (size_t i = 0; i < part->count; i++) {
        const cw_plot_point at = place(on, points[i]);
        if (i > 0)
            cw_buffer_putc(out, between);
        cw_put_pixels(out, at.x);
        cw_buffer_putc(out, between);
        cw_put_pixels(out, at.y);
    }
}

static void put_track(const scene_canvas *on, const cw_scene_part *part)
{
    cw_json_open_on_one_line(on->tracks, NULL, '[');
    for (size_t frame = 0; frame < on->scene->frame_count; frame++) {
        cw_json_open(on->tracks, NULL, '[');
        put_numbers(on->tracks->out, on, part, frame, ',');
        cw_json_close(on->tracks, ']');
    }
    cw_json_close(on->tracks, ']');
}

/* The text's box just clears the point: on the other side, if it would leave the view. */
static void finish_label(const scene_canvas *on, const cw_scene_part *part, cw_plot_point at)
{
    const char *text = on->scene->texts.data + part->text;
    const double half = LETTER * (double)strlen(text) / 2;
    const double angle = atan2(part->away.y, part->away.x), across = cos(angle);
    const double step = CLEAR * across + half * cw_clamp(3 * across, -1, 1);
    const bool fits = at.x + step >= half && at.x + step <= on->width - half;
    const double x = fits ? at.x + step : at.x - step;
    cw_buffer_printf(on->out, " x=\"%.1f\" y=\"%.1f\">", cw_clamp(x, half, on->width - half) - at.x,
                     4 - 2 * CLEAR * sin(angle));
    cw_html_text(on->out, text);
    cw_buffer_puts(on->out, "</text>\n");
}

static void put_part(const scene_canvas *on, const cw_scene_part *part)
{
    const cw_plot_point at = place(on, *points_of(on->scene, part, 0));
    const bool line = part->kind == CW_PART_LINE, label = part->kind == CW_PART_LABEL;
    cw_buffer_printf(on->out, "<%s class=\"%s\"",
                     line    ? "polyline"
                     : label ? "text"
                             : "circle",
                     part->style);
    if (moves(on->scene, part)) {
        cw_buffer_printf(on->out, " data-moves=\"%s\"", line ? "points" : "transform");
        put_track(on, part);
    }
    cw_buffer_puts(on->out, line ? " points=\"" : " transform=\"translate(");
    put_numbers(on->out, on, part, 0, ' ');
    cw_buffer_puts(on->out, line ? "\"" : ")\"");
    if (label)
        finish_label(on, part, at);
    else if (line)
        cw_buffer_puts(on->out, "/>\n");
    else
        cw_buffer_printf(on->out, " r=\"%.1f\"/>\n",
                         part->kind == CW_PART_DOT ? 4 : drawn_length(on, part->size));
}

static void put_scale_bar(const scene_canvas *on, cw_units units)
{
    cw_scale ruler = {0, 1, 0, drawn_length(on, cw_unit_size(units)), 1};
    cw_scale_choose_step(&ruler, SHORTEST_BAR, false);
    const double length = ruler.step * ruler.end;
    cw_buffer_printf(on->out,
                     "<path class=\"scale-bar\" d=\"M4 %dv5h%.1fv-5\"/>\n"
                     "<text class=\"scale-length\" x=\"%.1f\" y=\"%d\">%s %s</text>\n",
                     HEIGHT - 11, length, length + 10, HEIGHT - 5,
                     cw_scale_label(&ruler, ruler.step).text, cw_unit_name(units));
}

/* Returns the index of the next view. */
static size_t put_view(scene_canvas on, size_t index, cw_units units)
{
    const cw_scene_part *parts = on.scene->parts.items;
    const char *title = on.scene->texts.data + parts[index].text;
    on.width = parts[index].size;
    on.x = cw_empty_scale(MARGIN / 2.0, on.width - MARGIN / 2.0);
    on.y = cw_empty_scale(HEIGHT - MARGIN, MARGIN);
    size_t end = index + 1;
    for (; end < on.scene->parts.count && parts[end].kind != CW_PART_VIEW; end++)
        hold(&on, &parts[end]);
    cw_scale_pad(&on.x, 0);
    cw_scale_pad(&on.y, 0);
    cw_scales_equalize(&on.x, &on.y);
    cw_buffer_printf(on.out,
                     "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"view\" role=\"img\" "
                     "viewBox=\"0 0 %.0f %d\" style=\"flex: %.0f\">\n",
                     on.width, HEIGHT, on.width);
    cw_html_element(on.out, "title", "%s", title);
    cw_html_element(on.out, "text class=\"title\" x=\"4\" y=\"16\"", "%s", title);
    for (int labels = 0; labels <= 1; labels++) /* no line may cover a label */
        for (size_t i = index + 1; i < end; i++)
            if ((parts[i].kind == CW_PART_LABEL) == labels)
                put_part(&on, &parts[i]);
    put_scale_bar(&on, units);
    cw_buffer_puts(on.out, "</svg>\n");
    return end;
}

void cw_put_scene(cw_buffer *out, const cw_scene *scene, double seconds, cw_units units)
{
    out->failed |= scene->parts.failed || scene->points.failed || scene->texts.failed;
    if (out->failed)
        return;
    cw_buffer data = {0};
    cw_json json = {.out = &data};
    cw_json_open(&json, NULL, '{');
    cw_json_number(&json, "seconds", seconds / (double)(scene->frame_count - 1));
    cw_json_open(&json, "tracks", '[');
    cw_buffer_puts(out, "<figure>\n");
    for (size_t i = 0; i < scene->parts.count;)
        i = put_view((scene_canvas){.out = out, .tracks = &json, .scene = scene}, i, units);
    const bool has_tracks = json.has_members;
    cw_json_close(&json, ']');
    cw_json_close(&json, '}');
    if (has_tracks)
        cw_html_data(out, "frames", &data);
    cw_buffer_puts(out, "</figure>\n");
    cw_buffer_free(&data);
}
