#include "model/part/sizing.h"

#include "base/buffer.h"
#include "geom/solve.h"
#include "model/part/disc.h"
#include "model/part/dynamics.h"
#include "model/part/groove.h"

/* The base radii that "auto" tries. */
#define LEAST_BASE 1.0
#define MOST_BASE 5000.0

double cw_pressure_angle_limit(const cw_cam *cam)
{
    if (cam->limits.pressure_angle > 0)
        return cam->limits.pressure_angle;
    return (cw_follower_swings(cam) ? 35 : 30) * CW_DEGREE;
}

static cw_spot tightest(const cw_mechanics *found)
{
    return found->concave.value < found->convex.value ? found->concave : found->convex;
}

/* Of a disc that is drawn as its outline. A flat follower spans any hollow at all. */
static bool bridges(const cw_cam *cam, const cw_mechanics *found)
{
    const double radius = cam->follower.shape == CW_FLAT ? INFINITY : cw_roller_radius(cam);
    return cam->of == CW_OF_SURFACE && found->concave.value < radius - 1e-9;
}

/* The copy shares all that the cam owns. */
static cw_cam with_base(const cw_cam *cam, double base_radius)
{
    cw_cam trial = *cam;
    trial.base_radius = base_radius;
    return trial;
}

/* At most 1 for a disc that meets its limits; infinite for one that cannot be made. */
static double strain_at(const void *cam, double base_radius)
{
    const cw_cam trial = with_base(cam, base_radius);
    if (!cw_disc_can_be_made(&trial))
        return INFINITY;
    const cw_mechanics found = cw_mechanics_of(&trial);
    if (bridges(&trial, &found))
        return INFINITY;
    return fmax(found.pressure_angle.value / cw_pressure_angle_limit(&trial),
                trial.limits.curvature_radius / tightest(&found).value);
}

/* An arm reaches only so near to the axis, and so far from it. */
static cw_range bases_to_try(const cw_cam *cam)
{
    if (!cw_follower_swings(cam))
        return (cw_range){LEAST_BASE, MOST_BASE};
    const double arm = cam->follower.arm, pivot = fabs(cam->follower.pivot),
                 roller = cw_roller_radius(cam);
    const double nearest = cam->follower.shape == CW_FLAT ? 0 : fabs(pivot - arm) - roller;
    return (cw_range){fmax(nearest, LEAST_BASE), fmax(pivot + arm - roller, LEAST_BASE)};
}

/* Sizes either side of the least that passes. If none does, `passes` is the one that comes nearest.
 * A swinging follower's may lie in a narrow band, so bisection alone will not do. */
typedef struct bracket {
    double fails;
    cw_extreme passes;
} bracket;

static bracket bracket_base(const cw_cam *cam)
{
    const cw_range range = bases_to_try(cam);
    const int steps = cw_follower_swings(cam) ? 96 : 16;
    const double factor = pow(range.most / range.least, 1.0 / steps);
    cw_extreme best = {range.least, INFINITY};
    for (int i = 0; i <= steps && best.value > 1; i++) {
        const double base = range.least * pow(factor, i), strain = strain_at(cam, base);
        if (strain < best.value)
            best = (cw_extreme){base, strain};
    }
    const double below = fmax(best.at / factor, range.least);
    if (best.value > 1 && isfinite(best.value))
        best =
            cw_minimum((cw_function){strain_at, cam}, below, fmin(best.at * factor, range.most), 8);
    return (bracket){below, best};
}

typedef struct phrase {
    char text[192];
} phrase;

static phrase say_limits(const cw_cam *cam)
{
    phrase said;
    const bool curved = cam->limits.curvature_radius > 0;
    cw_snprintf(said.text, sizeof said.text, "a pressure angle of at most %s degrees and %s%s",
                cw_say_angle(cw_pressure_angle_limit(cam)).text,
                curved ? "no radius of curvature under " : "no undercut",
                curved ? cw_say_length(cam->limits.curvature_radius, cam->units).text : "");
    return said;
}

static phrase say_figures(const cw_cam *cam)
{
    phrase said;
    const cw_mechanics found = cw_mechanics_of(cam);
    cw_snprintf(said.text, sizeof said.text, "%s degrees and a smallest radius of curvature of %s",
                cw_say_angle(found.pressure_angle.value).text,
                cw_say_size(tightest(&found).value, cam->units).text);
    return said;
}

static cw_status refuse_base(const cw_cam *cam, cw_extreme best, cw_log *log)
{
    const cw_where where = cw_where_in(cam, cam->limits.line);
    const cw_range range = bases_to_try(cam);
    const cw_cam nearest =
        with_base(cam, isinf(best.value) ? (range.least + range.most) / 2 : best.at);
    const cw_figure size = cw_say_size(nearest.base_radius, cam->units);
    if (isfinite(best.value))
        return cw_error(log, where,
                        "no base radius gives %s: the best, %s, gives %s; ease the limit, spread "
                        "the motion over a wider angle%s",
                        say_limits(cam).text, size.text, say_figures(&nearest).text,
                        cw_follower_swings(cam) ? ", or change the arm or the pivot"
                                                : ", or lessen the lift");
    cw_log_add(
        log, CW_SEVERITY_ERROR, where,
        "no base radius from %s to %s gives a disc that can be made; mend what stops one of %s",
        cw_say_size(range.least, cam->units).text, cw_say_size(range.most, cam->units).text,
        size.text);
    (void)cw_check_disc(&nearest, log);
    return CW_ERROR;
}

static cw_status solve_base(cw_cam *cam, cw_log *log)
{
    const cw_where where = cw_where_in(cam, cam->limits.line);
    const bracket found = bracket_base(cam);
    if (found.passes.value > 1)
        return refuse_base(cam, found.passes, log);
    if (found.passes.at <= LEAST_BASE)
        return cw_error(log, where,
                        "nothing sets the size of this disc: even a base radius of %s gives %s; "
                        "give a base-radius, or a min-curvature-radius to size it by",
                        cw_say_length(LEAST_BASE, cam->units).text, say_limits(cam).text);
    double fails = found.fails, passes = found.passes.at;
    while (passes - fails > 1e-9 * passes) {
        const double middle = (fails + passes) / 2;
        *(strain_at(cam, middle) <= 1 ? &passes : &fails) = middle;
    }
    const double tidy = cw_tidy_size_above(passes, cam->units);
    const double next = cw_tidy_size_above(tidy * (1 + 1e-6), cam->units);
    cam->base_radius = strain_at(cam, tidy) <= 1 + 1e-9 ? tidy
                       : strain_at(cam, next) <= 1      ? next
                                                        : passes;
    cw_note(log, where, "the base radius is %s, the smallest with %s; it gives %s",
            cw_say_length(cam->base_radius, cam->units).text, say_limits(cam).text,
            say_figures(cam).text);
    if (!(cam->limits.curvature_radius > 0) &&
        cw_mechanics_of(cam).convex.value < 0.02 * cam->base_radius)
        cw_warn(log, where,
                "so small a disc comes almost to an edge, which will wear at once; give a "
                "min-curvature-radius");
    return CW_OK;
}

static void warn_of_bridging(const cw_cam *cam, cw_log *log)
{
    const cw_mechanics found = cw_mechanics_of(cam);
    if (bridges(cam, &found))
        cw_warn(log, cw_where_in(cam, found.concave.line),
                "the follower does not fit the hollow at %s degrees (%s) and will bridge it; use a "
                "roller of %s or less, or a larger base radius",
                cw_say_angle(found.concave.angle).text,
                cw_say_size(found.concave.value, cam->units).text,
                cw_say_length(cw_tidy_size_below(2 * found.concave.value, cam->units), cam->units)
                    .text);
}

/* The usual pressure angle is a rule for running cams, so a file without <service> is spared it. */
static void warn_of_shape(const cw_cam *cam, cw_log *log)
{
    const bool stated = cam->limits.pressure_angle > 0, judged = stated || cw_has_service(cam);
    if (!judged && !(cam->limits.curvature_radius > 0))
        return;
    const cw_mechanics found = cw_mechanics_of(cam);
    const cw_spot steepest = found.pressure_angle, sharpest = tightest(&found);
    const char *larger = cam->type == CW_DISC_CAM ? "base-radius=\"auto\"" : "a larger r-min";
    if (judged && steepest.value > cw_pressure_angle_limit(cam) * (1 + 1e-8))
        cw_warn(log, cw_where_in(cam, steepest.line),
                "the pressure angle reaches %s degrees at %s degrees, over the %s limit of %s; "
                "spread the motion over a wider angle, or use %s",
                cw_say_angle(steepest.value).text, cw_say_angle(steepest.angle).text,
                stated ? "stated" : "usual", cw_say_angle(cw_pressure_angle_limit(cam)).text,
                larger);
    if (sharpest.value < cam->limits.curvature_radius * (1 - 1e-8))
        cw_warn(log, cw_where_in(cam, sharpest.line),
                "the radius of curvature falls to %s at %s degrees, under the stated limit of %s; "
                "spread the motion over a wider angle, or use %s",
                cw_say_size(sharpest.value, cam->units).text, cw_say_angle(sharpest.angle).text,
                cw_say_length(cam->limits.curvature_radius, cam->units).text, larger);
}

cw_status cw_check_track(cw_cam *cam, cw_log *log)
{
    if (cam->type == CW_DISC_CAM && cam->base_radius == CW_AUTO)
        CW_TRY(solve_base(cam, log));
    if (cam->type == CW_DISC_CAM)
        CW_TRY(cw_check_disc(cam, log));
    else if (cw_has_flanks(cam))
        CW_TRY(cw_check_groove(cam, log));
    else
        cw_check_follower(cam, log);
    if (cam->type == CW_DISC_CAM && cam->of == CW_OF_SURFACE)
        warn_of_bridging(cam, log);
    warn_of_shape(cam, log);
    if (cw_has_service(cam))
        cw_check_service(cam, log);
    return CW_OK;
}
