/* The last step in reading a cam: its size, and whether it will work. */
#include "model/part/mechanics.h"

#include "model/part/dynamics.h"

double cw_pressure_angle_limit(const cw_track *track)
{
    if (track->limits.pressure_angle > 0)
        return track->limits.pressure_angle;
    return (cw_follower_swings(track) ? 35 : 30) * CW_DEGREE;
}

/* The usual pressure angle is a rule for running cams, so a file without <service> is spared it. */
static void warn_of_shape(const cw_track *track, cw_log *log)
{
    const bool stated = track->limits.pressure_angle > 0, judged = stated || cw_has_service(track);
    if (!judged && !(track->limits.curvature_radius > 0))
        return;
    const cw_mechanics found = cw_mechanics_of(track);
    const cw_spot steepest = found.pressure_angle, sharpest = cw_tightest_curve(&found);
    const char *larger = track->cam->blank.plate ? "base-radius=\"auto\"" : "a larger r-min";
    if (judged && steepest.value > cw_pressure_angle_limit(track) * (1 + 1e-8))
        cw_warn(log, cw_where_in(track->cam, steepest.line),
                "the pressure angle reaches %s degrees at %s degrees, over the %s limit of %s; "
                "spread the motion over a wider angle, or use %s",
                cw_say_angle(steepest.value).text, cw_say_angle(steepest.angle).text,
                stated ? "stated" : "usual", cw_say_angle(cw_pressure_angle_limit(track)).text,
                larger);
    if (sharpest.value < track->limits.curvature_radius * (1 - 1e-8))
        cw_warn(log, cw_where_in(track->cam, sharpest.line),
                "the radius of curvature falls to %s at %s degrees, under the stated limit of %s; "
                "spread the motion over a wider angle, or use %s",
                cw_say_size(sharpest.value, track->cam->units).text,
                cw_say_angle(sharpest.angle).text,
                cw_say_length(track->limits.curvature_radius, track->cam->units).text, larger);
}

cw_status cw_check_track(cw_track *track, cw_log *log)
{
    CW_TRY(track->mounting->check(track, log));
    warn_of_shape(track, log);
    if (cw_has_service(track))
        cw_check_service(track, log);
    return CW_OK;
}
