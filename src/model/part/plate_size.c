/* base-radius="auto": the smallest plate that meets its limits. */
#include "model/part/plate.h"

#include "base/buffer.h"
#include "geom/solve.h"
#include "model/part/mechanics.h"

/* The base radii that "auto" tries. */
#define LEAST_BASE 1.0
#define MOST_BASE 5000.0

/* Of a disc that is drawn as its outline. A flat follower spans any hollow at all. */
static bool bridges(const cw_track *track, const cw_mechanics *found)
{
    const double radius = track->follower.shape == CW_FLAT ? INFINITY : cw_roller_radius(track);
    return track->of == CW_OF_SURFACE && found->concave.value < radius - 1e-9;
}

/* The copy shares all that the cam owns. */
static cw_track with_base(const cw_track *track, double base_radius)
{
    cw_track trial = *track;
    trial.base_radius = base_radius;
    return trial;
}

/* At most 1 for a disc that meets its limits; infinite for one that cannot be made. */
static double share_of_limits(const void *track, double base_radius)
{
    const cw_track trial = with_base(track, base_radius);
    if (!cw_outline_can_be_made(&trial))
        return INFINITY;
    const cw_mechanics found = cw_mechanics_of(&trial);
    if (bridges(&trial, &found))
        return INFINITY;
    return fmax(found.pressure_angle.value / cw_pressure_angle_limit(&trial),
                trial.limits.curvature_radius / cw_tightest_curve(&found).value);
}

/* An arm reaches only so near to the axis, and so far from it. */
static cw_range bases_to_try(const cw_track *track)
{
    if (!cw_follower_swings(track))
        return (cw_range){LEAST_BASE, MOST_BASE};
    const double arm = track->follower.arm, pivot = fabs(track->follower.pivot),
                 roller = cw_roller_radius(track);
    const double nearest = track->follower.shape == CW_FLAT ? 0 : fabs(pivot - arm) - roller;
    return (cw_range){fmax(nearest, LEAST_BASE), fmax(pivot + arm - roller, LEAST_BASE)};
}

/* Sizes either side of the least that passes. If none does, `passes` is the one that comes nearest.
 * A swinging follower's may lie in a narrow band, so bisection alone will not do. */
typedef struct bracket {
    double fails;
    cw_extreme passes;
} bracket;

static bracket bracket_base(const cw_track *track)
{
    const cw_range range = bases_to_try(track);
    const int steps = cw_follower_swings(track) ? 96 : 16;
    const double factor = pow(range.most / range.least, 1.0 / steps);
    cw_extreme best = {range.least, INFINITY};
    for (int i = 0; i <= steps && best.value > 1; i++) {
        const double base = range.least * pow(factor, i), share = share_of_limits(track, base);
        if (share < best.value)
            best = (cw_extreme){base, share};
    }
    const double below = fmax(best.at / factor, range.least);
    if (best.value > 1 && isfinite(best.value))
        best = cw_minimum((cw_function){share_of_limits, track}, below,
                          fmin(best.at * factor, range.most), 8);
    return (bracket){below, best};
}

typedef struct phrase {
    char text[192];
} phrase;

static phrase say_limits(const cw_track *track)
{
    phrase said;
    const bool curved = track->limits.curvature_radius > 0;
    cw_snprintf(said.text, sizeof said.text, "a pressure angle of at most %s degrees and %s%s",
                cw_say_angle(cw_pressure_angle_limit(track)).text,
                curved ? "no radius of curvature under " : "no undercut",
                curved ? cw_say_length(track->limits.curvature_radius, track->cam->units).text
                       : "");
    return said;
}

static phrase say_figures(const cw_track *track)
{
    phrase said;
    const cw_mechanics found = cw_mechanics_of(track);
    cw_snprintf(said.text, sizeof said.text, "%s degrees and a smallest radius of curvature of %s",
                cw_say_angle(found.pressure_angle.value).text,
                cw_say_size(cw_tightest_curve(&found).value, track->cam->units).text);
    return said;
}

static cw_status refuse_base(const cw_track *track, cw_extreme best, cw_log *log)
{
    const cw_where where = cw_where_in(track->cam, track->limits.line);
    const cw_range range = bases_to_try(track);
    const cw_track nearest = with_base(track, isinf(best.value) ? cw_middle_of(range) : best.at);
    const cw_figure size = cw_say_size(nearest.base_radius, track->cam->units);
    if (isfinite(best.value))
        return cw_error(log, where,
                        "no base radius gives %s: the best, %s, gives %s; ease the limit, spread "
                        "the motion over a wider angle%s",
                        say_limits(track).text, size.text, say_figures(&nearest).text,
                        cw_follower_swings(track) ? ", or change the arm or the pivot"
                                                  : ", or lessen the lift");
    cw_log_add(
        log, CW_SEVERITY_ERROR, where,
        "no base radius from %s to %s gives a disc that can be made; mend what stops one of %s",
        cw_say_size(range.least, track->cam->units).text,
        cw_say_size(range.most, track->cam->units).text, size.text);
    (void)cw_check_outline(&nearest, log);
    return CW_ERROR;
}

static cw_status solve_base(cw_track *track, cw_log *log)
{
    const cw_where where = cw_where_in(track->cam, track->limits.line);
    const bracket found = bracket_base(track);
    if (found.passes.value > 1)
        return refuse_base(track, found.passes, log);
    if (found.passes.at <= LEAST_BASE)
        return cw_error(log, where,
                        "nothing sets the size of this disc: even a base radius of %s gives %s; "
                        "give a base-radius, or a min-curvature-radius to size it by",
                        cw_say_length(LEAST_BASE, track->cam->units).text, say_limits(track).text);
    double fails = found.fails, passes = found.passes.at;
    while (passes - fails > 1e-9 * passes) {
        const double middle = (fails + passes) / 2;
        *(share_of_limits(track, middle) <= 1 ? &passes : &fails) = middle;
    }
    const double tidy = cw_tidy_size_above(passes, track->cam->units);
    const double next = cw_tidy_size_above(tidy * (1 + 1e-6), track->cam->units);
    track->base_radius = share_of_limits(track, tidy) <= 1 + 1e-9 ? tidy
                         : share_of_limits(track, next) <= 1      ? next
                                                                  : passes;
    cw_note(log, where, "the base radius is %s, the smallest with %s; it gives %s",
            cw_say_length(track->base_radius, track->cam->units).text, say_limits(track).text,
            say_figures(track).text);
    if (!(track->limits.curvature_radius > 0) &&
        cw_mechanics_of(track).convex.value < 0.02 * track->base_radius)
        cw_warn(log, where,
                "so small a disc comes almost to an edge, which will wear at once; give a "
                "min-curvature-radius");
    return CW_OK;
}

static void warn_of_bridging(const cw_track *track, cw_log *log)
{
    const cw_mechanics found = cw_mechanics_of(track);
    if (bridges(track, &found))
        cw_warn(log, cw_where_in(track->cam, found.concave.line),
                "the follower does not fit the hollow at %s degrees (%s) and will bridge it; use a "
                "roller of %s or less, or a larger base radius",
                cw_say_angle(found.concave.angle).text,
                cw_say_size(found.concave.value, track->cam->units).text,
                cw_say_at_most(2 * found.concave.value, track->cam->units).text);
}

cw_status cw_check_plate(cw_track *track, cw_log *log)
{
    if (track->base_radius == CW_AUTO)
        CW_TRY(solve_base(track, log));
    CW_TRY(cw_check_outline(track, log));
    if (track->of == CW_OF_SURFACE)
        warn_of_bridging(track, log);
    return CW_OK;
}
