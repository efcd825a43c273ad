/* A point of the tool as the turning work sees it: Nguyen (2012), eqs. 15 to 20, on a sphere as
 * well as on a flat. */
#include "lens/arm.h"

/* From axes on the tool to the work frame's, by the shortest turn that takes z to `axis`. */
static cw_mover tilted(cw_pair across, double up, cw_mover axis)
{
    const cw_state lean = cw_plus(cw_times(axis.x, across.x), 1, cw_times(axis.y, across.y));
    const cw_state out = cw_linear(up, -1, cw_over(lean, cw_linear(1, 1, axis.z)));
    return (cw_mover){cw_plus(across.x, 1, cw_times(out, axis.x)),
                      cw_plus(across.y, 1, cw_times(out, axis.y)),
                      cw_plus(cw_linear(0, up, axis.z), -1, lean)};
}

/* `rolling` is a further speed of the point round the tool's axis, as a turning cone has. */
static cw_trace_point follow(const cw_side *side, double radius, double angle, double rolling,
                             double time)
{
    const cw_seat seat = cw_seat_at(side, cw_cranks_at_time(&side->setup.linkage, time));
    const double k = side->curvature, rate = side->setup.tool.rate, work = side->spindle.rate;
    const double sag = -k * radius * radius / (1 + sqrt(fmax(0, 1 - k * k * radius * radius)));
    const cw_pair heading = cw_heading((cw_state){angle + rate * time, rate, 0});
    const cw_mover *axis = &seat.axis;
    const cw_mover spoke = tilted(
        (cw_pair){cw_linear(0, radius, heading.x), cw_linear(0, radius, heading.y)}, sag, *axis);
    const cw_pair back = cw_heading((cw_state){-work * time, -work, 0});
    const cw_pair plan = cw_pair_turned(
        (cw_pair){cw_plus(seat.centre.x, 1, spoke.x), cw_plus(seat.centre.y, 1, spoke.y)}, back);
    const cw_mover seen = {plan.x, plan.y, cw_plus(seat.centre.z, 1, spoke.z)};

    cw_vector sliding = cw_mover_slope(seen);
    if (rolling != 0) {
        const cw_mover round = tilted((cw_pair){cw_linear(0, -1, heading.y), heading.x}, 0, *axis);
        const cw_pair turned = cw_pair_turned((cw_pair){round.x, round.y}, back);
        sliding = cw_vector_plus(sliding, rolling,
                                 (cw_vector){turned.x.value, turned.y.value, round.z.value});
    }
    return (cw_trace_point){cw_mover_place(seen), cw_mover_slope(seen), cw_mover_bend(seen),
                            cw_vector_length(sliding)};
}

cw_trace_point cw_side_trace(const cw_side *side, double radius, double angle, double time)
{
    return follow(side, radius, angle, 0, time);
}

/* A cone that turns counter-clockwise about its outward axis moves its underside the way that a
 * separator with a positive rpm goes. */
cw_trace_point cw_side_point(const cw_side *side, double time)
{
    const cw_point_setup *point = &side->setup.point;
    const double rolling = point->cone_rate * point->cone_diameter / 2;
    return follow(side, point->radius, point->angle, isnan(rolling) ? 0 : rolling, time);
}
