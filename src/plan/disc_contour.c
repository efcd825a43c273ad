/* A disc's finishing path, and what a cutter cannot do on it. */
#include "plan/disc.h"

#include "base/buffer.h"
#include "geom/solve.h"
#include "model/part/disc.h"
#include "plan/cutter_fit.h"

#include <stdlib.h>

static double reach_of(const cw_track *track, double diameter)
{
    return diameter / 2 + track->cut.allowance;
}

static double concavity_at(const cw_disc_point *at)
{
    return -at->curvature;
}

static cw_disc_extreme tightest_hollow(const cw_track *track)
{
    cw_disc_extreme hollow = cw_disc_most(track, concavity_at);
    const cw_development *development = &track->development;
    for (size_t i = 0; track->of == CW_OF_FOLLOWER && i < development->sections.count; i++) {
        const cw_disc_point seat = cw_disc_in_corner(track, (long)i, 0.5);
        if (cw_corner_before(development, (long)i) != CW_SMOOTH && -seat.curvature > hollow.value)
            hollow = (cw_disc_extreme){-seat.curvature, development->sections.items[i].line, seat};
    }
    return hollow;
}

static double fits_between_corners(const void *context, double diameter)
{
    cw_contour contour = {0};
    long corner;
    const bool fits = cw_disc_offset(context, reach_of(context, diameter), &contour, &corner);
    cw_contour_free(&contour);
    return fits ? 1 : -1;
}

/* Of the cutters up to this one, which must fit the hollows. */
static double largest_up_to(const cw_track *track, double diameter)
{
    if (diameter <= 0 || fits_between_corners(track, diameter) > 0)
        return diameter;
    return cw_largest_that_passes((cw_function){fits_between_corners, track}, diameter);
}

static cw_status check_hollows(const cw_track *track, cw_log *log)
{
    const cw_disc_extreme hollow = tightest_hollow(track);
    if (reach_of(track, track->cutter.diameter) * hollow.value <= 1 + 1e-9)
        return CW_OK;
    char place[160];
    cw_snprintf(place, sizeof place, "the hollow at %s degrees, whose radius is %s",
                cw_trimmed(cw_wrap_angle(hollow.at.angle) / CW_DEGREE, 2).text,
                cw_say_size(1 / hollow.value, track->cam->units).text);
    return cw_face_refuse(track, hollow.line, place,
                          largest_up_to(track, 2 * (1 / hollow.value - track->cut.allowance)), log);
}

static cw_status check_flutes(const cw_track *track, cw_log *log)
{
    const double needed = track->cam->blank.thickness + CW_BREAKTHROUGH;
    if (!(track->cutter.flute_length < needed - 1e-9))
        return CW_OK;
    return cw_error(
        log, cw_where_in(track->cam, track->cutter.line),
        "flutes of %s do not reach through a disc %s thick and %s beyond; use %s or more",
        cw_say_length(track->cutter.flute_length, track->cam->units).text,
        cw_say_length(track->cam->blank.thickness, track->cam->units).text,
        cw_say_length(CW_BREAKTHROUGH, track->cam->units).text,
        cw_say_length(cw_tidy_size_above(needed, track->cam->units), track->cam->units).text);
}

static cw_status refuse_neck(const cw_track *track, long corner, cw_log *log)
{
    const cw_section section = cw_section_at(&track->development, corner);
    char place[160];
    cw_snprintf(place, sizeof place, "the neck at %s degrees",
                cw_trimmed(cw_wrap_angle(section.from) / CW_DEGREE, 2).text);
    return cw_face_refuse(track, section.line, place, largest_up_to(track, track->cutter.diameter),
                          log);
}

/* The path turns sharply where it leaves a fillet. One thinner than the tolerance is not told of.
 */
static void warn_of_fillet(const cw_span *after, long corner, cw_log *log)
{
    const cw_track *track = after->track;
    const cw_section in = cw_section_at(&track->development, corner - 1);
    const cw_section out = cw_section_at(&track->development, corner);
    const cw_vector point = cw_disc_at(track, &out, 0).point;
    const cw_pose pose = cw_span_at(after, after->from).pose;
    const double cosine = cos(pose.a), sine = sin(pose.a);
    const double thickness = hypot(pose.x * cosine - pose.y * sine - point.x,
                                   pose.x * sine + pose.y * cosine - point.y) -
                             reach_of(track, track->cutter.diameter);
    const cw_section *named = in.kind == CW_STEP ? &in : &out;
    if (thickness > track->cut.tolerance)
        cw_warn(
            log, cw_where_in(track->cam, named->line),
            "the sharp inside corner at the %s of this %s keeps a fillet of radius %s, about %s "
            "thick; a smaller cutter leaves less",
            named->kind == CW_STEP ? "foot" : "start", cw_section_name(named->kind),
            cw_say_length(track->cutter.diameter / 2, track->cam->units).text,
            cw_say_size(thickness, track->cam->units).text);
}

/* Between two spans of different runs there is just one inside corner. */
static void warn_of_fillets(const cw_track *track, const cw_contour *contour, cw_log *log)
{
    const size_t count = contour->spans.count;
    for (size_t i = 0; track->of == CW_OF_SURFACE && i < count; i++) {
        const cw_span *before = &contour->spans.items[(i + count - 1) % count];
        const cw_span *after = &contour->spans.items[i];
        const long earliest = before->section - (i ? 0 : (long)track->development.sections.count);
        for (long corner = earliest + 1; corner <= after->section; corner++)
            if (cw_corner_before(&track->development, corner) == CW_INSIDE_CORNER)
                warn_of_fillet(after, corner, log);
    }
}

/* In a hollow, a lead that stands off too far would strike the other side. */
static void make_room_for_leads(cw_contour *contour)
{
    cw_ring *ring = contour->rings.items;
    bool clear = false;
    for (int tries = 0; tries < 12 && !clear; tries++) {
        cw_pass pass = {0};
        cw_pass_round(contour, *ring, &pass);
        contour->spans.failed |= pass.failed;
        clear = pass.failed || (cw_disc_lead_is_clear(contour, pass.items) &&
                                cw_disc_lead_is_clear(contour, &pass.items[pass.count - 1]));
        if (!clear)
            ring->lead_room = pass.items->lead / 2;
        free(pass.items);
    }
}

cw_status cw_disc_contour(const cw_track *track, cw_contour *contour, cw_log *log)
{
    long corner = 0;
    CW_TRY(check_hollows(track, log));
    if (!cw_disc_offset(track, reach_of(track, track->cutter.diameter), contour, &corner))
        return refuse_neck(track, corner, log);
    CW_TRY(check_flutes(track, log));
    if (contour->spans.failed || contour->rings.failed)
        return cw_no_memory(log);
    make_room_for_leads(contour);
    warn_of_fillets(track, contour, log);
    return CW_OK;
}
