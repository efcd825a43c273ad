/* Warnings of a cam that will run badly. */
#include "model/part/dynamics.h"

static void warn_of_blows(const cw_track *track, cw_log *log)
{
    for (size_t i = 0; i < track->development.sections.count; i++) {
        cw_jump jump;
        if (!cw_jump_before(track, (long)i, &jump) || (jump.by.value == 0 && jump.by.slope == 0))
            continue;
        cw_warn(log, cw_where_in(track->cam, jump.line),
                "the follower's %s jumps at the start of this section, and the forces and stress "
                "leave that blow out; use a <move> or round the corner",
                jump.by.value != 0 ? "height" : "velocity");
    }
}

static void warn_of_lift_off(const cw_running_cam *duty, const cw_dynamics *found, cw_log *log)
{
    const cw_track *track = duty->track;
    const cw_spot leaves = found->lift_off;
    if (!(leaves.value < duty->speed))
        return;
    const cw_where where = cw_where_in(track->cam, track->service.line);
    if (leaves.value == 0) {
        cw_warn(log, where,
                "the follower leaves the cam at %s degrees at any speed; hold it on with a "
                "preload, and give it a motion whose velocity does not jump",
                cw_say_angle(leaves.angle).text);
        return;
    }
    const cw_units units = track->cam->units;
    const double force = cw_unit_of(CW_FORCE, units).size;
    const double lacking = found->lacking_preload / force;
    cw_warn(log, where,
            "the follower lifts off at %s degrees above %s, and the cam runs at %s; slow it, "
            "lighten the follower, or use a preload of %s or more",
            cw_say_angle(leaves.angle).text,
            cw_say_quantity(leaves.value, CW_ROTARY_SPEED, units).text,
            cw_say_quantity(duty->speed, CW_ROTARY_SPEED, units).text,
            cw_say_quantity(ceil(track->service.preload + lacking) * force, CW_FORCE, units).text);
}

static void warn_of_stress(const cw_running_cam *duty, const cw_dynamics *found, cw_log *log)
{
    const cw_track *track = duty->track;
    if (isnan(duty->allowable))
        return;
    const cw_where where = cw_where_in(track->cam, track->service.line);
    const cw_spot stress = found->stress;
    const cw_units units = track->cam->units;
    if (isnan(duty->width))
        cw_warn(log, where, "allowable-stress is not checked; give the <follower> a width");
    else if (isinf(stress.value))
        cw_warn(log, where,
                "the contact stress has no bound at %s degrees, where the follower does not fit "
                "the cam; use a smaller roller or a larger radius",
                cw_say_angle(stress.angle).text);
    else if (stress.value > duty->allowable)
        cw_warn(log, where,
                "the contact stress reaches %s at %s degrees, over the allowable %s; use a larger "
                "roller or cam, less force, or a contact %s wide or more",
                cw_say_quantity(stress.value, CW_STRESS, units).text,
                cw_say_angle(stress.angle).text,
                cw_say_quantity(duty->allowable, CW_STRESS, units).text,
                cw_say_at_least(duty->width * pow(stress.value / duty->allowable, 2), units).text);
}

void cw_check_service(const cw_track *track, cw_log *log)
{
    const cw_running_cam duty = cw_running_cam_of(track);
    const cw_dynamics found = cw_dynamics_of(&duty);
    warn_of_blows(track, log);
    warn_of_lift_off(&duty, &found, log);
    warn_of_stress(&duty, &found, log);
}
