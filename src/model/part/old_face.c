/* A face cam: the end of a tube, swept by a radial line from r-min to r-max. */
#include "model/part/surface.h"

static size_t patches(const cw_track *track)
{
    return track->development.sections.count;
}

static cw_surface_point point(const cw_track *track, size_t patch, double along, double across)
{
    const cw_section *section = &track->development.sections.items[patch];
    const double angle = cw_section_angle(section, along);
    const double height = cw_section_state_along(section, along).value;
    const double radius = across == 1
                              ? track->cam->blank.outer
                              : track->cam->blank.inner +
                                    across * (track->cam->blank.outer - track->cam->blank.inner);
    return (cw_surface_point){{height, -radius * sin(angle) * cw_hand(track), radius * cos(angle)},
                              angle,
                              radius,
                              section->kind == CW_STEP ? radius : track->cam->blank.top - height,
                              false};
}

static double ceiling(const cw_track *track)
{
    return track->cam->blank.outer;
}

/* The least distance in Y between the cam's axis and the part of the cutter that is over the
 * blank; infinite if none is. */
static double reach_towards_axis(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const double beyond = fmax(pose.x - track->cam->blank.top, 0);
    if (beyond >= cutter_radius)
        return INFINITY;
    return fmax(fabs(pose.y) - sqrt(cutter_radius * cutter_radius - beyond * beyond), 0);
}

static double half_chord(double radius, double y)
{
    return sqrt(fmax(radius * radius - y * y, 0));
}

static double immersion(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const double y = reach_towards_axis(track, pose, cutter_radius);
    return y < track->cam->blank.outer ? fmax(half_chord(track->cam->blank.outer, y) - pose.z, 0)
                                       : 0;
}

/* How deep the cutter's point at (y, z) lies under both the rim and the cam's surface. */
static double depth_at(const cw_track *track, cw_pose pose, double y, double z)
{
    const double radius = hypot(y, z);
    const cw_state surface =
        cw_development_state(&track->development, cw_hand(track) * (pose.a + atan2(-y, z)));
    return fmin(track->cam->blank.outer - radius,
                (surface.value - pose.x) * radius / hypot(radius, surface.slope));
}

static double burial(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const cw_blank *blank = &track->cam->blank;
    double depth = 0;
    if (blank->core == CW_SOLID)
        depth =
            blank->inner - hypot(reach_towards_axis(track, pose, cutter_radius), fmax(pose.z, 0));
    /* Near the axis the cutter's side may rightly lie on a step's wall, so look well inside it. */
    const double inset = (fabs(pose.y) < 1.5 * cutter_radius ? 0.5 : 0.995) * cutter_radius;
    const double y = pose.y - cw_clamp(pose.y, -inset, inset), bore = half_chord(blank->inner, y);
    if (hypot(y, fmax(pose.z, 0)) < blank->outer)
        depth = fmax(depth, fmin(depth_at(track, pose, y, fmax(pose.z, bore)), cutter_radius / 2));
    if (pose.z < -bore) /* through the bore, and into the far wall */
        depth = fmax(depth, fmin(depth_at(track, pose, y, -bore), -bore - pose.z));
    return fmax(depth, 0);
}

static double in_blank(const cw_track *track, cw_vector point)
{
    const cw_blank *blank = &track->cam->blank;
    const double radius = hypot(point.y, point.z);
    const double inside = fmin(blank->outer - radius, blank->top - point.x);
    return blank->core == CW_SOLID ? inside : fmin(inside, radius - blank->inner);
}

/* Walls and steep slopes are near a point that is high above the surface, so look to both sides. */
static double in_waste(const cw_track *track, cw_vector point)
{
    enum { STEPS = 4 };
    const double radius = hypot(point.y, point.z),
                 angle = cw_hand(track) * atan2(-point.y, point.z);
    const cw_state under = cw_development_state(&track->development, angle);
    double room = (point.x - under.value) * radius / hypot(radius, under.slope);
    if (track->cam->blank.core == CW_SOLID)
        room = fmin(room, radius - track->cam->blank.inner);
    const double stride = room / STEPS;
    for (int step = -STEPS; stride > 0 && step <= STEPS; step++) {
        const double aside = step * stride;
        const double height =
            cw_development_state(&track->development, angle + aside / radius).value;
        room = fmin(room, hypot(fmax(fabs(aside) - stride, 0), fmax(point.x - height, 0)));
    }
    return room;
}

const cw_surface cw_face_surface = {patches, point, ceiling, immersion, burial, in_blank, in_waste};
