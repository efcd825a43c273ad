/* Which cutters can make a roller's flanks, and how deep they go. */
#include "plan/lane.h"

#include "base/buffer.h"
#include "base/text.h"
#include "plan/cutter_fit.h"

/* Of r-min. A larger cutter would hide the cam's axis. */
#define MOST_REACH 0.9

static double reach_of(const cw_track *track)
{
    return track->cutter.diameter / 2 + track->cut.allowance;
}

/* A face cam's inner edge is touched to one side of the spindle's plane, and so below r-min. */
static double tip_needed(const cw_track *track)
{
    const double inner = track->cam->blank.inner,
                 aside = fmax(cw_face_radius(track), reach_of(track));
    if (track->cam->type == CW_BARREL_CAM)
        return inner + track->cut.allowance;
    return track->cam->blank.core == CW_SOLID ? inner : sqrt(inner * inner - aside * aside);
}

double cw_groove_tip(const cw_track *track)
{
    const double needed = tip_needed(track);
    return track->cam->type == CW_BARREL_CAM ? needed : cw_face_tip(track, needed);
}

static cw_status check_flutes(const cw_track *track, const cw_cutter *cutter, cw_log *log)
{
    const double depth = track->cam->blank.outer - tip_needed(track);
    if (!(cutter->flute_length < depth - 1e-9))
        return CW_OK;
    return cw_error(
        log, cw_where_in(track->cam, cutter->line),
        "flutes of %s do not reach from r-max to the %s; use %s or more",
        cw_say_length(cutter->flute_length, track->cam->units).text,
        track->cam->type == CW_BARREL_CAM ? "groove's floor" : "inner edge",
        cw_say_length(cw_tidy_size_above(depth, track->cam->units), track->cam->units).text);
}

static cw_status check_barrel_cutter(const cw_track *track, const cw_cutter *cutter,
                                     double allowance, cw_log *log)
{
    const cw_units units = track->cam->units;
    const double width = 2 * cw_face_radius(track), largest = width - 2 * allowance;
    if (cutter->diameter <= largest + 1e-9)
        return check_flutes(track, cutter, log);
    char groove[160], remedy[80] = "leave less";
    cw_snprintf(groove, sizeof groove,
                allowance > 0 ? "groove (%s) less the allowance of %s on each flank"
                              : "groove (%s)",
                cw_say_length(width, units).text, cw_say_length(allowance, units).text);
    if (largest >= 0.01)
        cw_snprintf(remedy, sizeof remedy, "use %s or less",
                    cw_say_length(cw_tidy_size_below(largest, units), units).text);
    const cw_figure size = cw_say_length(cutter->diameter, units);
    return cw_error(log, cw_where_in(track->cam, cutter->line),
                    "%s %s cutter is wider than the %s; %s", cw_article(size.text), size.text,
                    groove, remedy);
}

static cw_status check_face_cutter(const cw_track *track, cw_log *log)
{
    const double allowance = track->cut.allowance, most = MOST_REACH * track->cam->blank.inner;
    const cw_spot bend = cw_tightest_bend(track, CW_UPPER_FLANK);
    const double hollow = bend.value + cw_face_radius(track);
    char place[160];
    if (reach_of(track) <= fmin(hollow, most) + 1e-9)
        return check_flutes(track, &track->cutter, log);
    if (hollow <= most) {
        cw_snprintf(place, sizeof place, "the hollow at %s degrees (%s %s)",
                    cw_trimmed(bend.angle / CW_DEGREE, 2).text,
                    cw_say_size(hollow, track->cam->units).text,
                    cw_say_radius(track, bend.radius).text);
        return cw_face_refuse(track, bend.line, place, 2 * (hollow - allowance), log);
    }
    cw_snprintf(place, sizeof place, "a cam whose r-min is %s",
                cw_say_length(track->cam->blank.inner, track->cam->units).text);
    return cw_face_refuse(track, track->cutter.line, place, 2 * (most - allowance), log);
}

cw_status cw_check_groove_cutters(const cw_track *track, cw_log *log)
{
    const cw_where where = cw_where_in(track->cam, track->cut.line);
    if (!isnan(track->cut.contact_radius))
        return cw_error(log, where,
                        "contact-radius is for a face cam drawn as its surface, and this cam is "
                        "drawn as its follower's motion; leave it out");
    if (track->cam->type == CW_FACE_CAM)
        return check_face_cutter(track, log);
    /* So that one size answers for a cutter that does both jobs. */
    if (track->rough.line)
        CW_TRY(check_barrel_cutter(track, &track->rough.cutter,
                                   track->cut.allowance + track->rough.allowance, log));
    return check_barrel_cutter(track, &track->cutter, track->cut.allowance, log);
}
