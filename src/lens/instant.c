/* A solved side at one moment. */
#include "lens/arm.h"

static cw_tool_state tool_of(const cw_side *side, cw_cranks cranks, const cw_seat *seat)
{
    /* The tool's rpm counts from axes that are tilted the shortest way from the spindle's. Those
     * twist a little about the normal as it swings round the spindle. */
    const cw_vector axis = cw_mover_place(seat->axis);
    const cw_vector tilting = cw_vector_cross(axis, cw_mover_slope(seat->axis));
    const double twist = -tilting.z / (1 + axis.z);
    return (cw_tool_state){
        .crank_angle = cranks.first.value,
        .centre = cw_mover_place(seat->centre),
        .velocity = cw_mover_slope(seat->centre),
        .acceleration = cw_mover_bend(seat->centre),
        .axis = axis,
        .spin = cw_vector_plus(tilting, side->setup.tool.rate + twist, axis),
    };
}

cw_tool_state cw_side_tool(const cw_side *side, double time)
{
    const cw_cranks cranks = cw_cranks_at_time(&side->setup.linkage, time);
    const cw_seat seat = cw_seat_at(side, cranks);
    return tool_of(side, cranks, &seat);
}

const cw_bar *cw_side_bars(const cw_side *side)
{
    static const cw_bar four_bar[] = {{CW_JOINT_SECOND_PIVOT, CW_JOINT_CRANK_PIVOT, "frame"},
                                      {CW_JOINT_CRANK_PIVOT, CW_JOINT_CRANK_TIP, "crank"},
                                      {CW_JOINT_CRANK_TIP, CW_JOINT_SECOND_TIP, "coupler"},
                                      {CW_JOINT_SECOND_PIVOT, CW_JOINT_SECOND_TIP, "rocker"},
                                      {CW_JOINT_SECOND_PIVOT, CW_JOINT_HINGE, "shaft"},
                                      {CW_JOINT_HINGE, CW_JOINT_ARM_END, "arm"},
                                      {CW_JOINT_ARM_END, CW_JOINT_PIN, "pin"},
                                      {CW_JOINT_PIN, CW_JOINT_TOOL, "shank"},
                                      {.name = NULL}};
    static const cw_bar slider_crank[] = {{CW_JOINT_CRANK_PIVOT, CW_JOINT_SECOND_PIVOT, "frame"},
                                          {CW_JOINT_CRANK_PIVOT, CW_JOINT_CRANK_TIP, "crank"},
                                          {CW_JOINT_CRANK_TIP, CW_JOINT_PIN, "coupler"},
                                          {CW_JOINT_PIN, CW_JOINT_TOOL, "shank"},
                                          {.name = NULL}};
    static const cw_bar five_bar[] = {{CW_JOINT_CRANK_PIVOT, CW_JOINT_SECOND_PIVOT, "frame"},
                                      {CW_JOINT_CRANK_PIVOT, CW_JOINT_CRANK_TIP, "crank"},
                                      {CW_JOINT_CRANK_TIP, CW_JOINT_PIN, "coupler"},
                                      {CW_JOINT_SECOND_PIVOT, CW_JOINT_SECOND_TIP, "crank"},
                                      {CW_JOINT_SECOND_TIP, CW_JOINT_PIN, "coupler"},
                                      {CW_JOINT_PIN, CW_JOINT_TOOL, "shank"},
                                      {.name = NULL}};
    static const cw_bar *const bars[] = {
        [CW_FOUR_BAR] = four_bar, [CW_SLIDER_CRANK] = slider_crank, [CW_FIVE_BAR] = five_bar};
    return bars[side->setup.linkage.kind];
}

/* From the linkage's coordinates to the work frame. The setup does not say how far along its shaft
 * the linkage sits, so it is put clear of the lens, at the pin's level, or at hinge-height's
 * datum. */
static cw_vector mounted(const cw_side *side, cw_vector joint, cw_vector pin)
{
    const double k = side->curvature;
    const cw_arm_setup *arm = &side->setup.arm;
    if (arm->kind == CW_ARM_CONCENTRIC)
        return (cw_vector){-side->spindle.diameter, joint.y, (k > 0 ? joint.x : -joint.x) - 1 / k};
    const double level =
        arm->kind == CW_ARM_HINGED ? cw_hinge_level(side) - arm->hinge_height : pin.z;
    return (cw_vector){joint.x - side->axis_x, joint.y - side->axis_y, level};
}

/* Of the line from the hinge to a place: its heading, and how far it dips below the level. */
static void direction_to(cw_mover hinge, cw_mover place, cw_state *heading, cw_state *dip)
{
    const cw_pair plan = cw_pair_minus((cw_pair){place.x, place.y}, (cw_pair){hinge.x, hinge.y});
    *heading = cw_pair_angle(plan);
    *dip = cw_pair_angle((cw_pair){cw_sqrt(cw_pair_square(plan)), cw_plus(hinge.z, -1, place.z)});
}

/* Filonov (2014), eqs. 2 and 8 to 10. */
static void add_hinged_arm(const cw_side *side, cw_mover pin, cw_mover centre, cw_instant *now)
{
    const cw_arm_setup *arm = &side->setup.arm;
    const double length = arm->length + arm->shift;
    const cw_mover hinge = cw_hinge_at(side, now->swing);
    cw_state psi_b;
    direction_to(hinge, pin, &psi_b, &now->theta_b);
    direction_to(hinge, centre, &now->psi_c, &now->theta_c);
    if (side->curvature == 0) { /* exactly steady, not merely to within rounding */
        now->theta_b = cw_still(now->theta_b.value);
        now->theta_c = cw_still(now->theta_c.value);
    }
    now->theta5 = cw_linear(atan2(arm->pin, length), -1, now->theta_b);

    const double rise = now->theta5.value, swing = now->swing.value;
    const cw_vector along = {cos(rise) * cos(swing), cos(rise) * sin(swing), sin(rise)};
    now->joints[CW_JOINT_HINGE] = cw_mover_place(hinge);
    now->joints[CW_JOINT_ARM_END] = cw_vector_plus(cw_mover_place(hinge), length, along);
}

static void add_joints(const cw_side *side, cw_cranks cranks, cw_vector pin, cw_instant *now)
{
    cw_vector *joints = now->joints;
    cw_linkage_joints(&side->setup.linkage, cranks, joints);
    for (int i = CW_JOINT_CRANK_PIVOT; i <= CW_JOINT_SECOND_TIP; i++)
        joints[i] = mounted(side, joints[i], pin);
    joints[CW_JOINT_HINGE] = joints[CW_JOINT_ARM_END] = joints[CW_JOINT_PIN] = pin;
    joints[CW_JOINT_TOOL] = now->tool.centre;
    if (side->setup.linkage.kind != CW_FOUR_BAR)
        return;
    joints[CW_JOINT_HINGE] = joints[CW_JOINT_SECOND_PIVOT];
    if (side->setup.arm.kind == CW_ARM_CONCENTRIC)
        joints[CW_JOINT_HINGE].x = 0;
    now->swing = cw_linear(-side->setup.linkage.arm_angle, 1,
                           cw_linkage_output(&side->setup.linkage, cranks.first));
}

static cw_instant instant_of(const cw_side *side, double time, cw_cranks cranks)
{
    const cw_seat seat = cw_seat_at(side, cranks);
    const cw_mover pin = cw_seat_pin(side, &seat);
    const cw_state none = {NAN, NAN, NAN};
    cw_instant now = {
        .time = time,
        .crank_angle = cranks.first.value,
        .crank_rate = cranks.first.slope,
        .pin_velocity = cw_mover_slope(pin),
        .pin_acceleration = cw_mover_bend(pin),
        .tool = tool_of(side, cranks, &seat),
        .transmission = cw_transmission_angle(&side->setup.linkage, cranks),
    };
    now.swing = now.theta5 = now.theta_b = now.theta_c = now.psi_c = none;
    now.speed = cw_vector_length(now.tool.velocity);
    now.acceleration = cw_vector_length(now.tool.acceleration);
    now.distance = cw_vertex_distance(side->curvature, cw_vector_length(now.tool.centre));
    now.contact_area = cw_contact_area(side->curvature, side->spindle.diameter,
                                       side->setup.tool.diameter, now.distance);
    now.force_share = now.contact_area / side->full_area;
    now.force = side->setup.tool.force * now.force_share;
    add_joints(side, cranks, cw_mover_place(pin), &now);
    if (side->setup.arm.kind == CW_ARM_HINGED)
        add_hinged_arm(side, pin, seat.centre, &now);
    return now;
}

cw_instant cw_side_at_time(const cw_side *side, double time)
{
    return instant_of(side, time, cw_cranks_at_time(&side->setup.linkage, time));
}

cw_instant cw_side_at_angle(const cw_side *side, double crank_angle)
{
    const double time = cw_side_time(side, crank_angle);
    cw_cranks cranks = cw_cranks_at_time(&side->setup.linkage, time);
    cranks.first.value = crank_angle;
    return instant_of(side, time, cranks);
}

cw_instant cw_side_row(const cw_side *side, int k)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double turned = copysign(CW_TURN * k / side->setup.stroke.positions, linkage->rate);
    cw_instant row = cw_side_at_angle(side, linkage->start1 + turned);
    row.crank_angle = cw_wrap_angle(row.crank_angle);
    return row;
}
