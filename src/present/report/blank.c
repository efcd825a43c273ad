/* The blank in two views, with work zero and the machine's axes, as it stands with the table at 0.
 */
#include "present/report/parts.h"

#include "model/part/face.h"
#include "nc/read/control.h"
#include "post/frame.h"
#include "present/export/export.h"
#include "present/output/html.h"
#include "present/output/scene.h"

enum { ARC_POINTS = 25, POINTS_PER_TURN = 360 };

typedef struct drawing {
    const cw_report *report;
    cw_scene scene;
    cw_pose right, up; /* the view's directions, in the work frame */
    double size;       /* r-max */
} drawing;

cw_pose cw_machine_direction(const cw_report *report, cw_axis axis)
{
    const cw_machine machine = cw_machine_under(report->track->cam, report->machine);
    double step[CW_AXES] = {0};
    step[axis] = 1;
    return cw_work_pose(&machine, step);
}

static cw_plot_point seen(const drawing *on, double x, double y, double z)
{
    return (cw_plot_point){x * on->right.x + y * on->right.y + z * on->right.z,
                           x * on->up.x + y * on->up.y + z * on->up.z};
}

static cw_plot_point polar(double radius, double angle)
{
    return (cw_plot_point){radius * cos(angle), radius * sin(angle)};
}

static void draw_arrowhead(drawing *on, const char *style, cw_plot_point tip, double heading)
{
    const cw_plot_point left = polar(0.1 * on->size, heading - 0.35);
    const cw_plot_point right = polar(0.1 * on->size, heading + 0.35);
    const cw_plot_point head[] = {
        {tip.x - left.x, tip.y - left.y}, tip, {tip.x - right.x, tip.y - right.y}};
    cw_scene_line(&on->scene, style, head, CW_COUNT(head));
}

static void draw_zero(drawing *on)
{
    for (cw_axis axis = CW_X; axis <= CW_Z; axis++) {
        const cw_pose step = cw_machine_direction(on->report, axis);
        const cw_plot_point way = seen(on, step.x, step.y, step.z);
        if (hypot(way.x, way.y) < 0.5)
            continue;
        const cw_plot_point tip = {0.55 * on->size * way.x, 0.55 * on->size * way.y};
        cw_scene_line(&on->scene, "axis", (cw_plot_point[]){{0, 0}, tip}, 2);
        draw_arrowhead(on, "axis", tip, atan2(way.y, way.x));
        cw_scene_label(&on->scene, tip, way, "+%c", CW_AXIS_LETTERS[axis]);
    }
    cw_scene_dot(&on->scene, "zero", (cw_plot_point){0, 0});
    cw_scene_label(&on->scene, (cw_plot_point){0, 0}, (cw_plot_point){0, -1}, "G%d zero",
                   54 + on->report->machine->work_offset);
}

/* A cylinder about the cam's axis, from the side. */
static void draw_body(drawing *on, const char *style, double from, double to, double radius)
{
    const double along[] = {from, to, to, from, from}, across[] = {-1, -1, 1, 1, -1};
    cw_plot_point corners[CW_COUNT(along)];
    for (size_t i = 0; i < CW_COUNT(along); i++)
        corners[i] = on->report->track->cam->blank.plate
                         ? seen(on, across[i] * radius, 0, along[i])
                         : seen(on, along[i], across[i] * radius, 0);
    cw_scene_line(&on->scene, style, corners, CW_COUNT(corners));
}

/* The upper edge of a flank, where it shows from above. */
static void draw_piece_edge(drawing *on, cw_flank flank, cw_face_piece piece)
{
    const cw_track *track = on->report->track;
    const cw_section *section = &track->development.sections.items[piece.section];
    const double share = (section->to - section->from) / CW_TURN;
    const int steps = (int)cw_clamp(ceil(share * POINTS_PER_TURN), 4, POINTS_PER_TURN);
    cw_plot_point run[POINTS_PER_TURN + 1];
    size_t count = 0;
    for (int i = 0; i <= steps; i++) {
        const cw_vector at = cw_face_point(track, flank, piece, (double)i / steps, 1);
        if (at.z >= 0)
            run[count++] = seen(on, at.x, at.y, at.z);
        if (at.z >= 0 && i < steps)
            continue;
        if (count > 1)
            cw_scene_line(&on->scene, "edge", run, count);
        count = 0;
    }
}

static void draw_edge(drawing *on)
{
    const cw_track *track = on->report->track;
    for (int side = 0; side <= track->groove; side++)
        CW_EACH_PIECE (piece, track)
            draw_piece_edge(on, side ? CW_UPPER_FLANK : CW_LOWER_FLANK, piece);
}

/* For a view down the cam's axis, in which angle 0 lies in the direction `zero`. */
static void draw_angles(drawing *on, double zero)
{
    const cw_track *track = on->report->track;
    for (int degrees = 0; degrees <= 90; degrees += 90) {
        const double way = zero + cw_hand(track) * degrees * CW_DEGREE;
        const cw_plot_point tick[] = {polar(on->size, way), polar(1.08 * on->size, way)};
        cw_scene_line(&on->scene, "tick", tick, 2);
        cw_scene_label(&on->scene, tick[1], polar(1, way), "%d°", degrees);
    }
    const cw_frame frame = cw_frame_of(on->report->machine, track->cam);
    if (!frame.axes.a.letter)
        return;
    /* As the work frame's angle rises, the part turns clockwise in this view. */
    const double middle = zero - cw_hand(track) * CW_TURN / 6,
                 sweep = -frame.axes.a.sign * CW_TURN / 9;
    cw_plot_point arc[ARC_POINTS];
    for (int i = 0; i < ARC_POINTS; i++)
        arc[i] = polar(1.14 * on->size, middle + sweep * (i / (ARC_POINTS - 1.0) - 0.5));
    cw_scene_line(&on->scene, "turn", arc, ARC_POINTS);
    draw_arrowhead(on, "turn", arc[ARC_POINTS - 1],
                   middle + sweep / 2 - frame.axes.a.sign * CW_PI / 2);
    cw_scene_label(&on->scene, arc[ARC_POINTS / 2], polar(1, middle), "part, at %c+",
                   frame.axes.a.letter);
}

static void start_view(drawing *on, const char *title, cw_pose right, cw_pose up)
{
    cw_scene_view(&on->scene, title, 0.5);
    on->right = right;
    on->up = up;
}

static void draw_bar_blank(drawing *on)
{
    const cw_track *track = on->report->track;
    const cw_range body = cw_body_span(track);
    const bool face = !track->groove;
    const double chuck = body.least - 0.25 * on->size;
    draw_body(on, "chuck", chuck, body.least, 1.15 * on->size);
    cw_scene_label(&on->scene, seen(on, chuck, 0.8 * on->size, 0), seen(on, -1, 0, 0), "table");
    draw_body(on, "blank", body.least, face ? track->cam->blank.top : body.most, on->size);
    draw_edge(on);
    draw_zero(on);

    const cw_frame frame = cw_frame_of(on->report->machine, track->cam);
    char title[48];
    cw_snprintf(title, sizeof title, "Towards the table, from %s%c",
                frame.axes.x.sign > 0 ? "+" : "−", frame.axes.x.letter);
    start_view(on, title, (cw_pose){.y = 1}, (cw_pose){.z = 1});
    cw_scene_disc(&on->scene, "blank", (cw_plot_point){0, 0}, on->size);
    cw_scene_disc(&on->scene, face && track->cam->blank.core == CW_HOLLOW ? "bore" : "edge",
                  (cw_plot_point){0, 0}, track->cam->blank.inner);
    draw_angles(on, CW_PI / 2);
    draw_zero(on);
}

static void draw_plate_blank(drawing *on)
{
    cw_scene_disc(&on->scene, "blank", (cw_plot_point){0, 0}, on->size);
    draw_edge(on);
    draw_angles(on, 0);
    draw_zero(on);
    start_view(on, "From the front", (cw_pose){.x = 1}, (cw_pose){.z = 1});
    draw_body(on, "blank", -on->report->track->cam->blank.thickness, 0, on->size);
    draw_zero(on);
}

void cw_put_blank_drawing(cw_buffer *out, const cw_report *report)
{
    drawing on = {.report = report, .size = report->track->cam->blank.outer};
    start_view(&on, "The blank from above", cw_machine_direction(report, CW_X),
               cw_machine_direction(report, CW_Y));
    (report->track->cam->blank.plate ? draw_plate_blank : draw_bar_blank)(&on);
    cw_scene_end_frame(&on.scene);
    cw_buffer_puts(out, "<div class=\"drawing\">\n");
    cw_put_scene(out, &on.scene, 0, report->track->cam->units);
    cw_html_element(out, "p class=\"note\"", "The finished cam is dashed.%s",
                    report->track->cam->blank.plate
                        ? ""
                        : " The cam file gives no length for the blank, so do not take that, or "
                          "the table's place, from this drawing.");
    cw_buffer_puts(out, "</div>\n");
    cw_scene_free(&on.scene);
}
