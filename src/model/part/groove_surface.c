/* What the check sees of a barrel cam, and of a face cam that is a groove's lower flank. */
#include "model/part/bar.h"

#include "geom/solve.h"
#include "model/part/face.h"
#include "model/part/surface.h"

/* A cutter that is less deep than this in the part is left to the survey of the surface. */
#define SLIGHT_GOUGE 0.1

/* From the frame in which the roller at `angle` stands upright. */
static cw_vector in_part(const cw_track *track, cw_vector point, double angle)
{
    const double sine = sin(angle), cosine = cos(angle);
    return (cw_vector){point.x, cw_hand(track) * (point.y * cosine - point.z * sine),
                       point.y * sine + point.z * cosine};
}

/* The patches are the sections of the lower flank, then of the upper one, then of the floor. */
static cw_surface_point point(const cw_track *track, size_t patch, double along, double across)
{
    const cw_blank *blank = &track->cam->blank;
    const size_t count = track->development.sections.count;
    const cw_section *section = &track->development.sections.items[patch % count];
    const double angle = cw_section_angle(section, along), radius = cw_face_radius(track);
    const cw_state motion = cw_section_state_along(section, along);
    if (patch >= 2 * count) {
        const double x = motion.value + (2 * across - 1) * (radius - track->cut.allowance);
        return (cw_surface_point){in_part(track, (cw_vector){x, 0, blank->inner}, angle), angle,
                                  blank->inner, blank->outer - blank->inner, true};
    }
    const cw_range extent = cw_flank_extent(track, motion);
    const cw_ruling ruling = cw_ruling_along(track, section, along);
    const cw_vector at =
        cw_flank_point(track, patch < count ? CW_LOWER_FLANK : CW_UPPER_FLANK, &ruling,
                       extent.least + across * (extent.most - extent.least));
    return (cw_surface_point){in_part(track, at, angle), angle,
                              (1 - across) * blank->inner + across * blank->outer,
                              track->groove ? radius : blank->top - at.x, false};
}

/* A point of the part, with its angle as the development counts it. */
typedef struct site {
    const cw_track *track;
    double x, radius, angle;
} site;

static site site_of(const cw_track *track, cw_vector point, double table)
{
    return (site){track, point.x, hypot(point.y, point.z),
                  cw_hand(track) * (table + atan2(-point.y, point.z))};
}

static double height_over_path(const site *of)
{
    return of->x - cw_development_state(&of->track->development, of->angle).value;
}

/* To the axis of the roller that stands `turn` further on. */
static double distance_to_axis(const void *context, double turn)
{
    const site *of = context;
    return hypot(of->x - cw_development_state(&of->track->development, of->angle + turn).value,
                 of->radius * sin(turn));
}

/* The turn to a roller that is near the point: the nearest, where the path is all but straight. */
static double turn_to_near_roller(const site *of)
{
    double turn = 0;
    for (int i = 0; i < 3; i++) {
        const cw_state motion = cw_development_state(&of->track->development, of->angle + turn);
        const double z = of->radius * cos(turn), y = of->radius * sin(turn);
        const double pace = z * z + motion.slope * motion.slope + 1e-12;
        turn = cw_clamp(turn + ((of->x - motion.value) * motion.slope - y * z) / pace, -1, 1);
    }
    return turn;
}

/* How far the point is behind a flank; 0 or less in the roller's way. */
static double depth_behind_flank(const site *of)
{
    const double radius = cw_face_radius(of->track);
    const double near = distance_to_axis(of, turn_to_near_roller(of));
    if (near <= radius)
        return near - radius;
    const double reach = asin(fmin(near / of->radius, 1));
    return fmin(near, cw_minimum((cw_function){distance_to_axis, of}, -reach, reach, 32).value) -
           radius;
}

static double half_chord(double radius, double y)
{
    return sqrt(fmax(radius * radius - y * y, 0));
}

static double ceiling(const cw_track *track)
{
    return track->cam->blank.outer;
}

/* How deep the cutter's point at (y, z) lies under both the rim and a flank. */
static double depth_at(const cw_track *track, cw_pose pose, double y, double z)
{
    const site probe = site_of(track, (cw_vector){pose.x, y, z}, pose.a);
    if (probe.radius >= track->cam->blank.outer || probe.radius < 1e-9 ||
        (track->cam->type == CW_FACE_CAM && height_over_path(&probe) > 0))
        return 0;
    return fmin(track->cam->blank.outer - probe.radius, depth_behind_flank(&probe));
}

/* The Y of the part of the cutter that is nearest the cam's axis. */
static double inmost(cw_pose pose, double cutter_radius)
{
    return pose.y - cw_clamp(pose.y, -cutter_radius, cutter_radius);
}

static double unless_slight(double depth)
{
    return depth > SLIGHT_GOUGE ? depth : 0;
}

static size_t barrel_patches(const cw_track *track)
{
    return 3 * track->development.sections.count;
}

static double barrel_immersion(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const double y = inmost(pose, cutter_radius);
    return fabs(y) < track->cam->blank.outer
               ? fmax(half_chord(track->cam->blank.outer, y) - pose.z, 0)
               : 0;
}

static double barrel_burial(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const double y = inmost(pose, cutter_radius), z = fmax(pose.z, 0);
    return unless_slight(fmax(track->cam->blank.inner - hypot(y, z), depth_at(track, pose, y, z)));
}

static double barrel_in_blank(const cw_track *track, cw_vector point)
{
    return track->cam->blank.outer - hypot(point.y, point.z);
}

/* The groove holds every roller, so the depth in any one of them is no more than the truth. */
static double barrel_in_waste(const cw_track *track, cw_vector point)
{
    const site of = site_of(track, point, 0);
    const double near = turn_to_near_roller(&of);
    double room = -INFINITY;
    for (int halves = 0; halves <= 2; halves++) {
        const double turn = near * halves / 2;
        room = fmax(room, fmin(cw_face_radius(track) - distance_to_axis(&of, turn),
                               of.radius * cos(turn) - track->cam->blank.inner));
    }
    return room;
}

static size_t face_patches(const cw_track *track)
{
    return track->development.sections.count;
}

static double face_immersion(const cw_track *track, cw_pose pose, double cutter_radius)
{
    return cw_face_surface.immersion(track, pose, cutter_radius);
}

static double face_burial(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const cw_blank *blank = &track->cam->blank;
    const double y = inmost(pose, cutter_radius), bore = half_chord(blank->inner, y);
    const double beyond = fmax(pose.x - blank->top, 0);
    double depth = depth_at(track, pose, y, fmax(pose.z, bore));
    if (blank->core == CW_SOLID && beyond < cutter_radius) {
        const double over = half_chord(cutter_radius, beyond);
        depth = fmax(depth, fmin(blank->inner - hypot(inmost(pose, over), fmax(pose.z, 0)),
                                 cutter_radius - beyond));
    }
    if (pose.z < -bore) /* through the bore, and into the far wall */
        depth = fmax(depth, fmin(depth_at(track, pose, y, -bore), -bore - pose.z));
    return unless_slight(depth);
}

static double face_in_blank(const cw_track *track, cw_vector point)
{
    return cw_face_surface.in_blank(track, point);
}

/* The flank lies one roller's radius under the plain face cam of the same development. */
static double face_in_waste(const cw_track *track, cw_vector point)
{
    const site of = site_of(track, point, 0);
    const double room =
        height_over_path(&of) > 0
            ? cw_face_radius(track) + fmax(cw_face_surface.in_waste(track, point), 0)
            : -depth_behind_flank(&of);
    return track->cam->blank.core == CW_SOLID ? fmin(room, of.radius - track->cam->blank.inner)
                                              : room;
}

const cw_surface cw_barrel_surface = {.patches = barrel_patches,
                                      .point = point,
                                      .ceiling = ceiling,
                                      .immersion = barrel_immersion,
                                      .burial = barrel_burial,
                                      .in_blank = barrel_in_blank,
                                      .in_waste = barrel_in_waste};

const cw_surface cw_follower_face_surface = {.patches = face_patches,
                                             .point = point,
                                             .ceiling = ceiling,
                                             .immersion = face_immersion,
                                             .burial = face_burial,
                                             .in_blank = face_in_blank,
                                             .in_waste = face_in_waste};
