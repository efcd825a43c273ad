/* A disc cam: a wall along the outline, from Z0 down to the disc's thickness. */
#include "model/part/plate.h"
#include "model/part/surface.h"

/* A patch for each section. Where the follower makes seats, one for each corner comes after. */
static size_t patches(const cw_track *track)
{
    const size_t count = track->development.sections.count;
    for (size_t i = 0; track->of == CW_OF_FOLLOWER && i < count; i++)
        if (cw_corner_before(&track->development, (long)i) != CW_SMOOTH)
            return 2 * count;
    return count;
}

static cw_surface_point point(const cw_track *track, size_t patch, double along, double across)
{
    const size_t count = track->development.sections.count;
    const cw_plate_point at =
        patch < count ? cw_plate_at(track, &track->development.sections.items[patch], along)
                      : cw_plate_in_corner(track, (long)(patch - count), along);
    const double radius = sqrt(at.point.x * at.point.x + at.point.y * at.point.y);
    /* Along the normal to the blank's rim. */
    const double out = at.point.x * at.normal.x + at.point.y * at.normal.y,
                 rim = track->cam->blank.outer;
    const double cover = sqrt(out * out + fmax(rim * rim - radius * radius, 0)) - out;
    return (cw_surface_point){{at.point.x, at.point.y, -across * track->cam->blank.thickness},
                              at.angle,
                              radius,
                              cover,
                              false};
}

static double ceiling(const cw_track *track)
{
    (void)track;
    return 0;
}

static double immersion(const cw_track *track, cw_pose pose, double cutter_radius)
{
    return hypot(pose.x, pose.y) < track->cam->blank.outer + cutter_radius ? fmax(-pose.z, 0) : 0;
}

/* A cutter whose axis is inside the outline overlaps the part by its radius, or by its depth. */
static double burial(const cw_track *track, cw_pose pose, double cutter_radius)
{
    const double radius = hypot(pose.x, pose.y), cosine = cos(pose.a), sine = sin(pose.a);
    if (pose.z >= 0 || radius > track->cam->blank.outer)
        return 0;
    const cw_vector axis = {pose.x * cosine - pose.y * sine, pose.x * sine + pose.y * cosine, 0};
    const cw_vector outline = cw_plate_towards(track, cw_hand(track) * atan2(axis.y, axis.x)).point;
    return radius < hypot(outline.x, outline.y) ? fmin(cutter_radius, -pose.z) : 0;
}

static double in_blank(const cw_track *track, cw_vector point)
{
    return fmin(track->cam->blank.outer - hypot(point.x, point.y),
                fmin(-point.z, point.z + track->cam->blank.thickness));
}

static double from_chord(cw_vector point, cw_vector a, cw_vector b)
{
    const double run = b.x - a.x, rise = b.y - a.y, x = point.x - a.x, y = point.y - a.y;
    const double share = cw_clamp((x * run + y * rise) / (run * run + rise * rise + 1e-30), 0, 1);
    return hypot(x - share * run, y - share * rise);
}

/* From a point to the outline between two angles, which is taken as a few chords. */
static double from_outline(const cw_track *track, cw_vector point, double from, double to)
{
    enum { CHORDS = 8 };
    const long last = cw_section_index(&track->development, to);
    double nearest = INFINITY;
    cw_vector before = cw_plate_at_angle(track, from).point;
    for (long index = cw_section_index(&track->development, from); index <= last; index++) {
        const cw_section section = cw_section_at(&track->development, index);
        const double start = fmax(from, section.from), span = fmin(to, section.to) - start;
        const int chords = (int)fmax(ceil(CHORDS * span / (to - from) - 1e-6), 1);
        for (int i = 1; i <= chords; i++) {
            const double past = start + span * i / chords - section.from;
            const double share = section.kind == CW_STEP ? 1 : past / (section.to - section.from);
            const cw_vector next = cw_plate_at(track, &section, share).point;
            nearest = fmin(nearest, from_chord(point, before, next));
            before = next;
        }
    }
    return nearest;
}

/* A convex outline is no nearer than its tangent. A wall or the far side of a hollow may be, so
 * look to both sides, and take a tenth off for what the chords hide. */
static double in_waste(const cw_track *track, cw_vector point)
{
    const cw_plate_point under = cw_plate_towards(track, cw_hand(track) * atan2(point.y, point.x));
    const double room =
        (point.x - under.point.x) * under.normal.x + (point.y - under.point.y) * under.normal.y;
    if (!(room > 1e-6))
        return room;
    const double aside = asin(fmin(room / hypot(point.x, point.y), 1));
    return fmin(room, 0.9 * from_outline(track, point, under.angle - aside, under.angle + aside));
}

const cw_surface cw_disc_surface = {.patches = patches,
                                    .point = point,
                                    .ceiling = ceiling,
                                    .immersion = immersion,
                                    .burial = burial,
                                    .in_blank = in_blank,
                                    .in_waste = in_waste};
