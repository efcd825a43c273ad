#include "plan/cutter_fit.h"

#include "base/buffer.h"
#include "base/text.h"
#include "model/part/mechanics.h"
#include "plan/drop.h"

double cw_face_depth_needed(const cw_track *track)
{
    const double inner = track->cam->blank.inner, reach = cw_face_reach(track);
    return track->cam->blank.core == CW_SOLID ? inner : sqrt(inner * inner - reach * reach);
}

double cw_face_tip(const cw_track *track, double needed)
{
    if (track->cam->blank.core == CW_SOLID)
        return needed;
    const double tidy = track->cam->units == CW_INCHES ? CW_INCH / 100 : 0.1;
    const double wanted = fmax(floor((needed - CW_BREAKTHROUGH) / tidy) * tidy, 0);
    return fmax(wanted,
                track->cam->blank.outer - track->cutter.flute_length); /* fmax passes over NaN */
}

cw_status cw_face_refuse(const cw_track *track, int line, const char *place, double largest,
                         cw_log *log)
{
    const cw_units units = track->cam->units;
    const cw_figure size = cw_say_length(track->cutter.diameter, units);
    const char *with = track->cut.allowance > 0 ? " with its allowance" : "";
    if (largest < 0.01)
        return cw_error(
            log, cw_where_in(track->cam, line),
            "%s %s cutter%s does not fit %s, and no smaller one would; make more room there",
            cw_article(size.text), size.text, with, place);
    return cw_error(log, cw_where_in(track->cam, line),
                    "%s %s cutter%s does not fit %s; use %s or less", cw_article(size.text),
                    size.text, with, place,
                    cw_say_length(cw_tidy_size_below(largest, units), units).text);
}

cw_status cw_face_check_cutter(const cw_track *track, cw_log *log)
{
    const cw_units units = track->cam->units;
    const double reach = cw_face_reach(track), allowance = track->cut.allowance;
    const double most_reach =
        0.9 * track->cam->blank.inner; /* beyond it, the cutter hides the axis */
    const cw_spot hollow = cw_mechanics_of(track).concave;
    char place[160];
    if (reach > hollow.value + 1e-9 && hollow.value <= most_reach) {
        cw_snprintf(place, sizeof place, "this radius (%s %s)",
                    cw_say_size(hollow.value, units).text,
                    cw_say_radius(track, hollow.radius).text);
        return cw_face_refuse(track, hollow.line, place, 2 * (hollow.value - allowance), log);
    }
    if (reach > most_reach + 1e-9) {
        cw_snprintf(place, sizeof place, "a cam whose r-min is %s",
                    cw_say_length(track->cam->blank.inner, units).text);
        return cw_face_refuse(track, track->cutter.line, place, 2 * (most_reach - allowance), log);
    }
    const double flutes = track->cam->blank.outer - cw_face_depth_needed(track);
    if (track->cutter.flute_length < flutes - 1e-9)
        return cw_error(log, cw_where_in(track->cam, track->cutter.line),
                        "flutes of %s do not reach from r-max to the inner edge; use %s or more",
                        cw_say_length(track->cutter.flute_length, units).text,
                        cw_say_length(cw_tidy_size_above(flutes, units), units).text);
    return CW_OK;
}

/* How near the cutter comes to the corner, at the edge where it stays furthest away. */
static double thickness_of(const cw_span *fillet, const cw_section *after)
{
    const cw_track *track = fillet->track;
    const double angle = cw_hand(track) * after->from;
    const double height = cw_section_state_along(after, 0).value;
    double inner = INFINITY, outer = INFINITY;
    for (int quarter = 0; quarter <= 4; quarter++) {
        const cw_pose pose = cw_span_at(fillet, quarter / 4.0).pose;
        const double sine = sin(angle - pose.a);
        inner = fmin(inner, hypot(pose.x - height, pose.y + track->cam->blank.inner * sine));
        outer = fmin(outer, hypot(pose.x - height, pose.y + track->cam->blank.outer * sine));
    }
    return fmax(inner, outer) - cw_face_reach(track);
}

void cw_face_warn_of_fillet(const cw_span *fillet, cw_log *log)
{
    const cw_track *track = fillet->track;
    const cw_section before = cw_section_at(&track->development, fillet->section - 1);
    const cw_section after = cw_section_at(&track->development, fillet->section);
    const double radius = track->cutter.diameter / 2;
    const bool wall_first = before.kind == CW_STEP;
    cw_warn(
        log, cw_where_in(track->cam, wall_first ? before.line : after.line),
        "the sharp inside corner at the %s of this %s keeps a fillet of radius %s, about %s thick; "
        "a smaller cutter leaves less",
        wall_first || after.kind == CW_STEP ? "foot" : "start",
        cw_section_name(wall_first ? before.kind : after.kind),
        cw_say_length(radius, track->cam->units).text,
        cw_say_size(thickness_of(fillet, &after), track->cam->units).text);
}
