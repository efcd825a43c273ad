#include "lens/steps.h"

static cw_status refuse_hinge(const cw_side *side, cw_log *log)
{
    const cw_arm_setup *arm = &side->setup.arm;
    const cw_units units = side->units;
    const double drop = cw_hinge_level(side) - side->setup.tool.shank;
    return cw_error(log, cw_side_line(side, arm->line),
                    "the pin cannot reach the surface: the arm and pin span %s, and the seat of a "
                    "tool on the axis is %s from the hinge; an axis-distance of %s and a "
                    "hinge-height of %s would seat it with the arm level",
                    cw_say_size(cw_hinge_to_pin(arm), units).text,
                    cw_say_size(hypot(side->axis_x + arm->hinge_offset, drop), units).text,
                    cw_say_size(arm->length + arm->shift - arm->hinge_offset, units).text,
                    cw_say_size(arm->hinge_height - drop + arm->pin, units).text);
}

cw_status cw_refuse_unseated(const cw_side *side, cw_log *log)
{
    const cw_side_setup *setup = &side->setup;
    if (setup->arm.kind == CW_ARM_PLANAR)
        return cw_error(log, cw_side_line(side, setup->linkage.line),
                        "the pin cannot reach the surface: its path leaves the sphere; keep it "
                        "within %s of the spindle's axis",
                        cw_say_size(fabs(cw_pin_scale(side) / side->curvature), side->units).text);
    const cw_seat aimed = cw_seat_at_output(side, cw_still(setup->linkage.arm_angle));
    if (!cw_is_seated(&aimed))
        return refuse_hinge(side, log);
    return cw_error(log, cw_side_line(side, setup->linkage.line),
                    "the pin cannot reach the surface: this coupler and arm-angle point the arm "
                    "away from it; leave the coupler out to have it solved, or add offset=\"0\" to "
                    "<stroke> to have the arm turned");
}

static double read_tilt(const cw_side *side, cw_cranks cranks, cw_vector given)
{
    (void)given;
    const cw_seat seat = cw_seat_at(side, cranks);
    return cw_is_seated(&seat) ? -seat.axis.z.value : 1;
}

cw_status cw_check_seated(const cw_side *side, cw_log *log)
{
    if (side->curvature == 0 ||
        cw_cycle_most(side, (cw_crank_function){.read = read_tilt}).value < 0)
        return CW_OK;
    return cw_refuse_unseated(side, log);
}

/* The square of the size of the centre's place, velocity or acceleration, as `which` weighs them.
 * A square has no kink where the size passes through zero. */
static double read_square(const cw_side *side, cw_cranks cranks, cw_vector which)
{
    const cw_mover centre = cw_seat_at(side, cranks).centre;
    const cw_vector place = cw_mover_place(centre), velocity = cw_mover_slope(centre);
    const cw_vector acceleration = cw_mover_bend(centre);
    return which.x * cw_vector_dot(place, place) + which.y * cw_vector_dot(velocity, velocity) +
           which.z * cw_vector_dot(acceleration, acceleration);
}

static double read_transmission(const cw_side *side, cw_cranks cranks, cw_vector given)
{
    (void)given;
    return cw_transmission_angle(&side->setup.linkage, cranks);
}

static void find_extremes(cw_side *side)
{
    const cw_range square = cw_cycle_range(side, (cw_crank_function){read_square, {1, 0, 0}});
    side->distance = (cw_range){cw_vertex_distance(side->curvature, sqrt(square.least)),
                                cw_vertex_distance(side->curvature, sqrt(square.most))};
    side->max_speed = sqrt(cw_cycle_most(side, (cw_crank_function){read_square, {0, 1, 0}}).value);
    side->max_acceleration =
        sqrt(cw_cycle_most(side, (cw_crank_function){read_square, {0, 0, 1}}).value);
    side->transmission = cw_cycle_range(side, (cw_crank_function){.read = read_transmission});
    side->pin_stroke = side->stroke * fabs(cw_pin_scale(side));
}

static cw_status find_contact(cw_side *side, cw_log *log)
{
    const double k = side->curvature, work = side->spindle.diameter;
    const double tool = side->setup.tool.diameter;
    const double tool_rim = cw_rim_distance(k, tool), work_rim = cw_rim_distance(k, work);
    side->full_area = cw_contact_area(k, work, tool, 0);
    side->overhang = side->distance.most + tool_rim - work_rim;
    if (side->setup.arm.kind == CW_ARM_CONCENTRIC && tool <= work) {
        /* Kozeruk (2025), eq. 1. */
        side->copier_angle = (64.15 - 36.1 * tool / work) * CW_DEGREE;
        side->copier_flat = work - tool;
    }
    if (side->distance.least < tool_rim + work_rim)
        return CW_OK;
    const int line = side->setup.arm.line ? side->setup.arm.line : side->setup.linkage.line;
    return cw_error(log, cw_side_line(side, line),
                    "the pin cannot reach the surface: the tool's centre comes no nearer to the "
                    "axis than %s, and never touches the work; bring the stroke within %s of it",
                    cw_say_size(side->distance.least, side->units).text,
                    cw_say_size(work_rim, side->units).text);
}

static double middle_tilt(const cw_side *side)
{
    const cw_range travel = cw_linkage_travel(&side->setup.linkage);
    const cw_seat seat = cw_seat_at_output(side, cw_still(cw_middle_of(travel)));
    const cw_arm_setup *arm = &side->setup.arm;
    const double drop = cw_hinge_level(side) - cw_seat_pin(side, &seat).z.value;
    return atan2(arm->pin, arm->length + arm->shift) - asin(drop / cw_hinge_to_pin(arm));
}

double cw_setting_step(cw_units units)
{
    return units == CW_INCHES ? CW_INCH * pow(10, -CW_SET_INCH_DECIMALS)
                              : pow(10, -CW_SET_MM_DECIMALS);
}

cw_status cw_side_solve(const cw_setup *setup, size_t index, cw_side *side, cw_log *log)
{
    const double turn_time = CW_TURN / fabs(setup->sides[index].linkage.rate);
    *side = (cw_side){
        .file = setup->file,
        .units = setup->units,
        .spindle = setup->spindle,
        .setup = setup->sides[index],
        .turn_time = turn_time,
        .cycle = turn_time,
        .crank_turns = {1, 0},
        .reversals = {NAN, NAN},
        .crank_approximate = NAN,
        .stroke_approximate = NAN,
        .centring_coupler = NAN,
        .centring_crank = NAN,
        .centring_distance = NAN,
        .reach = NAN,
        .arm_tilt = NAN,
        .copier_angle = NAN,
        .copier_flat = NAN,
    };
    CW_TRY(cw_complete_side(side, log));
    CW_TRY(side->setup.linkage.kind == CW_FIVE_BAR ? cw_solve_five_bar(side, log)
                                                   : cw_solve_stroke(side, log));
    find_extremes(side);
    CW_TRY(find_contact(side, log));
    if (side->setup.arm.kind == CW_ARM_HINGED) {
        const cw_seat aimed = cw_seat_at_output(side, cw_still(side->setup.linkage.arm_angle));
        side->sideways = cw_is_seated(&aimed) ? fabs(aimed.centre.x.value) : side->distance.least;
        side->arm_tilt = middle_tilt(side);
    }
    cw_advise(side, log);
    return CW_OK;
}
