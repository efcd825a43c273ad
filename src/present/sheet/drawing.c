/* The drawing on a setup sheet: the linkage and the tool on the work, to scale and in motion. */
#include "present/sheet/page_figures.h"

#include "base/text.h"
#include "present/output/scene.h"

#include <string.h>

enum {
    FRAMES_A_TURN = 48,
    MOST_TURNS = 12, /* a five-bar with a longer cycle starts again after these */
    ARC_STEPS = 8,
    RIM_STEPS = 32,
};

static const cw_vector axis_x = {1, 0, 0}, axis_y = {0, 1, 0}, axis_z = {0, 0, 1}, vertex;

/* One frame of one view. */
typedef struct frame_view {
    cw_scene *scene;
    const cw_side *side;
    const cw_instant *first, *now; /* what is drawn is chosen by the first, to be the same in all */
    cw_vector right, up;
} frame_view;

static cw_plot_point flatten(const frame_view *in, cw_vector place)
{
    return (cw_plot_point){cw_vector_dot(place, in->right), cw_vector_dot(place, in->up)};
}

static cw_vector unit(cw_vector direction, cw_vector otherwise)
{
    const double length = cw_vector_length(direction);
    return length > 1e-9 ? cw_vector_plus(vertex, 1 / length, direction) : otherwise;
}

static cw_vector midway(cw_vector a, cw_vector b)
{
    return cw_vector_between(a, b, 0.5);
}

static void draw_line(const frame_view *in, const char *style, cw_vector from, cw_vector to)
{
    cw_scene_line(in->scene, style, (cw_plot_point[]){flatten(in, from), flatten(in, to)}, 2);
}

static void draw_size(const frame_view *in, cw_vector at, cw_vector away, const char *name,
                      double size)
{
    const cw_units units = in->side->units;
    cw_scene_label(in->scene, flatten(in, at), flatten(in, away), "%s%s", name,
                   cw_trimmed(size / cw_unit_size(units), units == CW_INCHES ? 3 : 2).text);
}

/* How far the surface falls away from its tangent plane, at `radius` from the point of contact. */
static double sag(const cw_side *side, double radius)
{
    const double sine = side->curvature * radius;
    return sine * radius / (1 + sqrt(fmax(0, 1 - sine * sine)));
}

/* A disc that lies on the surface, seen edge on. Its back is drawn only to tell it from the other
 * disc, since the setup gives no thickness. `back` is 1 if that lies along the axis, or else -1. */
static void draw_section(const frame_view *in, const char *style, const cw_tool_state *disc,
                         double radius, double back)
{
    const cw_vector towards = cw_vector_cross(in->right, in->up);
    const cw_vector along = unit(cw_vector_cross(disc->axis, towards), in->right);
    const double depth = back * (fmax(0, -back * sag(in->side, radius)) + radius / 6);
    cw_plot_point outline[ARC_STEPS + 4];
    for (int i = 0; i <= ARC_STEPS + 2; i++) {
        const bool face = i <= ARC_STEPS;
        const double x = radius * (face                 ? -cos(CW_PI * i / ARC_STEPS)
                                   : i == ARC_STEPS + 1 ? 1
                                                        : -1);
        const cw_vector level = cw_vector_plus(disc->centre, x, along);
        outline[i] =
            flatten(in, cw_vector_plus(level, face ? -sag(in->side, x) : depth, disc->axis));
    }
    outline[ARC_STEPS + 3] = outline[0];
    cw_scene_line(in->scene, style, outline, CW_COUNT(outline));
}

/* The tool's rim from above: an ellipse, where it tilts on a sphere. */
static void draw_rim(const frame_view *in)
{
    const cw_tool_state *tool = &in->now->tool;
    const double radius = in->side->setup.tool.diameter / 2;
    if (in->side->curvature == 0) {
        cw_scene_disc(in->scene, "tool", flatten(in, tool->centre), radius);
        return;
    }
    const cw_vector middle = cw_vector_plus(tool->centre, -sag(in->side, radius), tool->axis);
    const cw_vector u = unit(cw_vector_cross(axis_y, tool->axis), axis_x);
    const cw_vector v = cw_vector_cross(tool->axis, u);
    cw_plot_point rim[RIM_STEPS + 1];
    for (int i = 0; i <= RIM_STEPS; i++) {
        const double angle = CW_TURN * i / RIM_STEPS;
        const cw_vector along = cw_vector_plus(middle, radius * cos(angle), u);
        rim[i] = flatten(in, cw_vector_plus(along, radius * sin(angle), v));
    }
    cw_scene_line(in->scene, "tool", rim, CW_COUNT(rim));
}

static void draw_work_and_tool(const frame_view *in)
{
    const double radius = in->side->spindle.diameter / 2;
    if (in->up.z == 0) {
        cw_scene_disc(in->scene, "work", flatten(in, vertex), radius);
        draw_rim(in);
        draw_line(in, "axis", (cw_vector){-radius, 0, 0}, (cw_vector){radius, 0, 0});
        draw_line(in, "axis", (cw_vector){0, -radius, 0}, (cw_vector){0, radius, 0});
    } else {
        draw_section(in, "work", &(cw_tool_state){.axis = axis_z}, radius, -1);
        draw_section(in, "tool", &in->now->tool, in->side->setup.tool.diameter / 2, 1);
        draw_line(in, "axis", (cw_vector){0, 0, -radius}, (cw_vector){0, 0, radius / 2});
    }
    draw_line(in, "stroke", in->side->ends[0], in->side->ends[1]);
}

static bool is_crank(const cw_bar *bar)
{
    return cw_starts_with(bar->name, "crank");
}

/* The label stands on the side away from `middle`. A crank's stays outside the circle it sweeps. */
static void label_bar(const frame_view *in, const cw_bar *bar, cw_vector middle)
{
    const cw_vector from = in->now->joints[bar->from], to = in->now->joints[bar->to];
    const cw_vector span = cw_vector_minus(to, from), towards = cw_vector_cross(in->right, in->up);
    const double length = cw_vector_length(span);
    cw_vector at = midway(from, to), away = cw_vector_cross(span, towards);
    if (cw_vector_dot(away, cw_vector_minus(at, middle)) < 0)
        away = cw_vector_minus(vertex, away);
    if (bar->to == CW_JOINT_ARM_END) { /* it runs close to the frame or the rocker */
        away = cw_vector_minus(vertex, away);
        at = cw_vector_plus(from, in->side->setup.arm.kind == CW_ARM_PLANAR ? 0.8 : 0.3, span);
    }
    if (is_crank(bar)) {
        const cw_vector outwards = cw_vector_minus(from, middle);
        away = cw_vector_plus(vertex, cw_vector_dot(outwards, in->up) > 0 ? 1 : -1, in->up);
        at = cw_vector_plus(from, length, away);
    }
    draw_size(in, at, away, cw_say("%s ", bar->name).text, length);
}

/* A bar that points at the eye, or has no length, is left out. */
static bool shows(const frame_view *in, const cw_bar *bar, cw_joint from)
{
    const cw_vector span =
        cw_vector_minus(in->first->joints[bar->to], in->first->joints[bar->from]);
    const cw_plot_point seen = flatten(in, span);
    return bar->to >= from && hypot(seen.x, seen.y) > 0.7 * cw_vector_length(span) + 1e-6;
}

static void draw_guide(const frame_view *in, cw_vector middle)
{
    const double half = 0.6 * in->side->pin_stroke;
    draw_line(in, "frame", cw_vector_plus(middle, -half, axis_x),
              cw_vector_plus(middle, half, axis_x));
}

/* Draws the bars that end at the joint `from` or later in the chain. */
static void draw_bars(const frame_view *in, cw_joint from)
{
    const cw_vector *joints = in->now->joints;
    const cw_vector middle =
        from == CW_JOINT_CRANK_PIVOT
            ? midway(midway(joints[CW_JOINT_CRANK_TIP], joints[CW_JOINT_SECOND_PIVOT]),
                     midway(joints[CW_JOINT_CRANK_PIVOT], joints[CW_JOINT_SECOND_TIP]))
            : midway(joints[CW_JOINT_HINGE], joints[CW_JOINT_TOOL]);
    for (const cw_bar *bar = cw_side_bars(in->side); bar->name; bar++) {
        if (!shows(in, bar, from))
            continue;
        const cw_vector start = joints[bar->from], end = joints[bar->to];
        const bool frame = strcmp(bar->name, "frame") == 0;
        if (frame && in->side->setup.linkage.kind == CW_SLIDER_CRANK) {
            draw_guide(in, end);
            continue;
        }
        if (is_crank(bar))
            cw_scene_disc(in->scene, "axis", flatten(in, start), cw_vector_distance(end, start));
        draw_line(in,
                  frame                       ? "frame"
                  : is_crank(bar)             ? "crank"
                  : bar->to >= CW_JOINT_HINGE ? "arm"
                                              : "bar",
                  start, end);
        if (bar->to != CW_JOINT_HINGE) /* the shaft's length is no dimension of the setup */
            label_bar(in, bar, middle);
    }
    for (cw_joint joint = from; joint <= CW_JOINT_PIN; joint++) {
        const bool fixed = joint == CW_JOINT_CRANK_PIVOT || joint == CW_JOINT_SECOND_PIVOT;
        cw_scene_dot(in->scene, fixed ? "pivot" : "joint", flatten(in, joints[joint]));
    }
}

/* The tool on the work from above, with the stroke dimensioned beside them. */
static void draw_plan(const frame_view *in)
{
    const cw_side *side = in->side;
    const cw_vector along = unit(cw_vector_minus(side->ends[1], side->ends[0]), axis_y);
    cw_vector out = unit(cw_vector_cross(along, axis_z), axis_x);
    if (out.x - out.y < 0)
        out = cw_vector_minus(vertex, out);
    const double gap = 0.6 * fmax(side->spindle.diameter, side->setup.tool.diameter);
    cw_vector ends[2];
    draw_work_and_tool(in);
    for (int i = 0; i < 2; i++) {
        ends[i] = cw_vector_plus(side->ends[i], gap, out);
        draw_line(in, "dimension", side->ends[i], cw_vector_plus(ends[i], gap / 12, out));
    }
    draw_line(in, "stroke", ends[0], ends[1]);
    const bool upright = fabs(out.x) > fabs(out.y);
    const cw_vector top = ends[ends[1].y > ends[0].y];
    draw_size(in, upright ? top : midway(ends[0], ends[1]), upright ? axis_y : out, "stroke ",
              side->stroke);
    const double rim = 0.5 * fmax(side->spindle.diameter, side->setup.tool.diameter);
    draw_size(in, (cw_vector){0, upright ? -rim : rim, 0}, (cw_vector){0, upright ? -1 : 1, 0},
              "work Ø", side->spindle.diameter);
    draw_size(in, in->now->tool.centre, upright ? (cw_vector){-1, 0, 0} : axis_y, "tool Ø",
              side->setup.tool.diameter);
    cw_scene_dot(in->scene, "joint", flatten(in, in->now->tool.centre));
}

static frame_view open_view(frame_view in, const char *title, double share, cw_vector right,
                            cw_vector up)
{
    cw_scene_view(in.scene, title, share);
    in.right = right;
    in.up = up;
    return in;
}

static void draw_frame(frame_view base)
{
    const cw_side *side = base.side;
    const bool concentric = side->setup.arm.kind == CW_ARM_CONCENTRIC;
    const bool hinged = side->setup.arm.kind == CW_ARM_HINGED;
    const bool three = hinged || side->curvature != 0;
    const double share = three ? 0.46 : 0.66;
    frame_view in = concentric
                        ? open_view(base, "The linkage, from the side", share, axis_y, axis_z)
                        : open_view(base, "The linkage, from above", share, axis_x, axis_y);
    draw_work_and_tool(&in);
    draw_bars(&in, CW_JOINT_CRANK_PIVOT);
    if (hinged) {
        in = open_view(base, "The arm, from the side", 0.3, axis_x, axis_z);
        draw_work_and_tool(&in);
        draw_bars(&in, CW_JOINT_HINGE);
    } else if (three) {
        const cw_vector span = cw_vector_minus(side->ends[1], side->ends[0]);
        const cw_vector along = concentric ? axis_y : unit((cw_vector){span.x, span.y, 0}, axis_y);
        in = open_view(base, "The tool, from the side", 0.3, along, axis_z);
        draw_work_and_tool(&in);
        draw_size(&in, (cw_vector){0, 0, -side->spindle.diameter / 2}, (cw_vector){0, 0, -1},
                  side->curvature > 0 ? "convex R" : "concave R", 1 / fabs(side->curvature));
    }
    in = open_view(base, "The tool, from above", three ? 0.24 : 0.34, axis_x, axis_y);
    draw_plan(&in);
    cw_scene_end_frame(base.scene);
}

void cw_put_drawing(cw_buffer *out, const cw_side *side)
{
    const double seconds = fmin(side->cycle, MOST_TURNS * side->turn_time);
    const long steps = lround(FRAMES_A_TURN * fmax(1, seconds / side->turn_time));
    const cw_instant first = cw_side_at_angle(side, CW_PI / 2);
    cw_scene scene = {0};
    for (long i = 0; i <= steps; i++) {
        const cw_instant now =
            cw_side_at_time(side, first.time + seconds * (double)i / (double)steps);
        draw_frame((frame_view){.scene = &scene, .side = side, .first = &first, .now = &now});
    }
    cw_put_scene(out, &scene, seconds, side->units);
    cw_scene_free(&scene);
}
