#include "model/part/bar.h"

#include "geom/solve.h"

/* The contact stands off to one side, so it is at `radius` from the axis at a somewhat lower z. */
static double z_at_radius(const cw_track *track, double slope, double radius)
{
    const double sum = radius * radius + slope * slope, aside = 2 * slope * cw_face_radius(track);
    if (aside == 0)
        return radius;
    const double root = sqrt(fmax(sum * sum - aside * aside, 0));
    return sqrt(fmax(radius * radius - aside * aside / (2 * (sum + root)), 0));
}

cw_range cw_flank_extent(const cw_track *track, cw_state motion)
{
    const cw_blank *blank = &track->cam->blank;
    const double least = track->groove             ? blank->inner + track->cut.allowance
                         : blank->core == CW_SOLID ? blank->inner
                                                   : z_at_radius(track, motion.slope, blank->inner);
    return (cw_range){least, z_at_radius(track, motion.slope, blank->outer)};
}

static cw_follower_place place(const cw_track *track, double height)
{
    (void)track;
    return (cw_follower_place){.x = height};
}

/* A step is a flat wall. Any other section twists, since it is steeper towards the axis. */
static cw_ruling ruling_of(const cw_track *track, double angle, cw_state height)
{
    const bool wall = isinf(height.slope);
    return (cw_ruling){.angle = angle,
                       .height = height.value,
                       .x = place(track, height.value).x,
                       .normal_y = wall ? copysign(1, height.slope) : height.slope,
                       .twist = !wall};
}

static cw_range extent_of(const cw_track *track, const cw_ruling *ruling)
{
    return cw_flank_extent(track, (cw_state){.slope = ruling->normal_y});
}

static cw_range angles_near(const cw_track *track, cw_pose pose, double radius)
{
    const double roller = cw_face_radius(track), inner = track->cam->blank.inner;
    const double lowest = cw_half_chord(inner, roller), aside = fabs(radius - roller);
    return (cw_range){pose.a - asin(cw_clamp((aside + pose.y) / lowest, 0, 1)),
                      pose.a + asin(cw_clamp((aside - pose.y) / lowest, 0, 1))};
}

const cw_mounting cw_bar_mounting = {place,       ruling_of,      extent_of,
                                     angles_near, cw_bar_contact, cw_check_bar};

/* The surface is ruled: straight along the roller, bent across it, and twisted. */
cw_range cw_pitch_curvatures(cw_flank flank, cw_state motion, double z)
{
    const double square = z * z + motion.slope * motion.slope;
    const double mean = (double)flank * z * motion.bend / (2 * square * sqrt(square));
    const double twist = motion.slope / square, spread = sqrt(mean * mean + twist * twist);
    return (cw_range){mean - spread, mean + spread};
}

/* A flank is parallel to that surface, so the two share their centres of curvature. */
cw_range cw_flank_curvatures(const cw_track *track, cw_flank flank, cw_state motion, double z)
{
    const cw_range pitch = cw_pitch_curvatures(flank, motion, z);
    const double radius = cw_face_radius(track);
    return (cw_range){-pitch.most / (1 - radius * pitch.most),
                      -pitch.least / (1 - radius * pitch.least)};
}

typedef struct bend_search {
    const cw_track *track;
    cw_flank towards;
} bend_search;

/* On a steep slope the sharpest bend need not be at the roller's end. */
static cw_extreme sharpest_along_roller(const bend_search *of, cw_state motion)
{
    enum { STEPS = 6 };
    const cw_range extent = cw_flank_extent(of->track, motion);
    cw_extreme sharpest = {0, -1};
    for (int i = 0; i <= STEPS; i++) {
        const double share = (double)i / STEPS;
        const double z = extent.least + share * (extent.most - extent.least);
        const double curvature = cw_pitch_curvatures(of->towards, motion, z).most;
        if (curvature > sharpest.value)
            sharpest = (cw_extreme){share, curvature};
    }
    return sharpest;
}

static double sharpest_at(const void *context, cw_state motion)
{
    return sharpest_along_roller(context, motion).value;
}

cw_spot cw_tightest_bend(const cw_track *track, cw_flank towards)
{
    const cw_blank *blank = &track->cam->blank;
    const bend_search of = {track, towards};
    const cw_peak peak = cw_peak_of(&track->development, sharpest_at, &of);
    if (!(peak.value > 0))
        return (cw_spot){.value = INFINITY};
    const double share = sharpest_along_roller(&of, cw_section_state(peak.section, peak.angle)).at;
    return (cw_spot){1 / peak.value, cw_wrap_angle(peak.angle),
                     (1 - share) * blank->inner + share * blank->outer, peak.section->line};
}
