#include "lens/arm.h"

double cw_pin_scale(const cw_side *side)
{
    return 1 + side->curvature * side->setup.tool.shank;
}

/* The normal at (x, y, z) is (k x, k y, 1 + k z), for a flat as for a sphere. */
static cw_seat seat_on(double curvature, cw_mover centre)
{
    return (cw_seat){centre,
                     {cw_linear(0, curvature, centre.x), cw_linear(0, curvature, centre.y),
                      cw_linear(1, curvature, centre.z)}};
}

/* The pin is guided in plan, and rises and falls with the tool. */
static cw_seat seat_under(const cw_side *side, cw_pair pin)
{
    const double k = side->curvature, share = 1 / cw_pin_scale(side);
    const cw_pair plan = {cw_linear(-side->axis_x * share, share, pin.x),
                          cw_linear(-side->axis_y * share, share, pin.y)};
    if (k == 0)
        return seat_on(0, (cw_mover){plan.x, plan.y, cw_still(0)});
    const cw_state square = cw_pair_square(plan);
    const cw_state upright = cw_sqrt(cw_linear(1, -k * k, square));
    const cw_state sag = cw_over(cw_linear(0, -k, square), cw_linear(1, 1, upright));
    return seat_on(k, (cw_mover){plan.x, plan.y, sag});
}

static cw_seat concentric_seat(const cw_side *side, cw_state swing)
{
    const double k = side->curvature;
    const cw_pair heading = cw_heading(swing);
    return seat_on(k, (cw_mover){cw_still(0), cw_linear(0, 1 / fabs(k), heading.y),
                                 cw_linear(-1 / k, 1 / k, heading.x)});
}

double cw_hinge_to_pin(const cw_arm_setup *arm)
{
    return hypot(arm->length + arm->shift, arm->pin);
}

double cw_hinge_level(const cw_side *side)
{
    const double datum = side->curvature == 0 ? side->setup.surface.height : 1 / side->curvature;
    return side->setup.arm.hinge_height - datum;
}

/* The place at a distance from the rocker's shaft, along the arm's heading. */
static cw_mover along_arm(const cw_side *side, cw_pair heading, cw_state distance, cw_state level)
{
    return (cw_mover){cw_linear(-side->axis_x, 1, cw_times(distance, heading.x)),
                      cw_times(distance, heading.y), level};
}

cw_mover cw_hinge_at(const cw_side *side, cw_state swing)
{
    return along_arm(side, cw_heading(swing), cw_still(-side->setup.arm.hinge_offset),
                     cw_still(cw_hinge_level(side)));
}

/* Filonov (2014), eqs. 3 to 5, solved in the arm's upright plane: there the ball's circle about
 * the hinge meets the circle that the plane cuts from the ball's sphere. */
static cw_seat hinged_seat(const cw_side *side, cw_state swing)
{
    const cw_arm_setup *arm = &side->setup.arm;
    const cw_pair heading = cw_heading(swing);
    const double k = side->curvature;
    if (k == 0)
        return seat_on(0, along_arm(side, heading, cw_still(side->reach), cw_still(0)));

    const double scale = cw_pin_scale(side), radius = scale / k;
    const cw_pair middle = {cw_linear(arm->hinge_offset, side->axis_x, heading.x),
                            cw_still(-arm->hinge_height)};
    const cw_state aside = cw_linear(0, side->axis_x, heading.y);
    const cw_pair ball =
        cw_links_meet(middle, cw_hinge_to_pin(arm),
                      cw_linear(radius * radius, -1, cw_times(aside, aside)), radius > 0 ? 1 : -1);
    const cw_mover out = along_arm(side, heading, cw_linear(-arm->hinge_offset, 1, ball.x),
                                   cw_linear(arm->hinge_height, 1, ball.y));
    return seat_on(k, (cw_mover){cw_linear(0, 1 / scale, out.x), cw_linear(0, 1 / scale, out.y),
                                 cw_linear(-1 / k, 1 / scale, out.z)});
}

cw_pair cw_planar_pin(const cw_side *side, cw_state output)
{
    const cw_side_setup *setup = &side->setup;
    if (setup->linkage.kind == CW_SLIDER_CRANK)
        return (cw_pair){output, cw_still(setup->linkage.offset)};
    return cw_pair_turned((cw_pair){cw_still(setup->arm.along), cw_still(setup->arm.across)},
                          cw_heading(output));
}

cw_seat cw_seat_at_output(const cw_side *side, cw_state output)
{
    if (side->setup.arm.kind == CW_ARM_PLANAR)
        return seat_under(side, cw_planar_pin(side, output));
    const cw_state swing = cw_linear(-side->setup.linkage.arm_angle, 1, output);
    return side->setup.arm.kind == CW_ARM_HINGED ? hinged_seat(side, swing)
                                                 : concentric_seat(side, swing);
}

cw_seat cw_seat_at(const cw_side *side, cw_cranks cranks)
{
    if (side->setup.linkage.kind == CW_FIVE_BAR)
        return seat_under(side, cw_five_bar_pin(&side->setup.linkage, cranks));
    return cw_seat_at_output(side, cw_linkage_output(&side->setup.linkage, cranks.first));
}

/* At the sphere's equator the tool would fall off, and a floating pin's rates have no bound. */
bool cw_is_seated(const cw_seat *seat)
{
    return seat->axis.z.value > 1e-3 && isfinite(cw_vector_length(cw_mover_bend(seat->centre)));
}

cw_mover cw_seat_pin(const cw_side *side, const cw_seat *seat)
{
    const double shank = side->setup.tool.shank;
    return (cw_mover){cw_plus(seat->centre.x, shank, seat->axis.x),
                      cw_plus(seat->centre.y, shank, seat->axis.y),
                      cw_plus(seat->centre.z, shank, seat->axis.z)};
}

void cw_place_spindle(cw_side *side, cw_vector middle, cw_vector direction)
{
    const double scale = cw_pin_scale(side), asked = side->setup.stroke.offset;
    const cw_vector written =
        isnan(side->spindle.x) ? middle : (cw_vector){side->spindle.x, side->spindle.y, 0};
    const double offset = cw_vector_dot(cw_vector_minus(middle, written), direction) / scale;
    side->offset = isnan(asked) ? offset : asked;
    const cw_vector axis = cw_vector_plus(written, (offset - side->offset) * scale, direction);
    side->sideways = fabs(cw_vector_cross(cw_vector_minus(middle, axis), direction).z / scale);
    side->axis_x = axis.x;
    side->axis_y = axis.y;
}
