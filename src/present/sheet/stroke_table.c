/* The table over the crank's positions, with the columns that the kind of machine calls for. */
#include "present/sheet/parts.h"

#include <stdlib.h>
#include <string.h>

typedef struct row {
    cw_instant at;
    cw_trace_point point;
    cw_vector pin;
    double pin_speed;
} row;

/* What a side may have, as bits. */
enum { ANY = 1, ROCKER = 2, HINGE = 4, SPHERE_HINGE = 8, PLANAR = 16, FORCE = 32 };
enum { VARYING = 64, WATCHED = 128 };

typedef struct column {
    unsigned needs;
    cw_sheet_quantity quantity;
    const char *part, *key, *label;
    size_t place; /* of a double in a row */
} column;

#define AT(member) offsetof(row, member)

static const char tool[] = "The tool's centre";
static const char hinged_pin[] = "The arm, and the pin from the surface's vertex";
static const char planar_pin[] = "The pin, in the linkage's coordinates";
static const char tilt[] = "Filonov's angles of the pin, B, and of the tool's centre, C";
static const char point[] = "The watched point, as the turning work sees it";

static const column columns[] = {
    {ANY, CW_IN_DEGREES, tool, "crank_angle", "Crank", AT(at.crank_angle)},
    {ANY, CW_IN_SECONDS, tool, "time", "Time", AT(at.time)},
    {VARYING, CW_IN_RPM, tool, "crank_rpm", "Crank speed", AT(at.crank_rate)},
    {ROCKER, CW_IN_DEGREES, tool, "swing", "Swing", AT(at.swing.value)},
    {ANY, CW_IN_LENGTH, tool, "distance", "Off axis", AT(at.distance)},
    {ANY, CW_IN_SPEED, tool, "speed", "Speed", AT(at.speed)},
    {ANY, CW_IN_ACCELERATION, tool, "acceleration", "Accel.", AT(at.acceleration)},
    {ANY, CW_IN_AREA, tool, "contact_area", "Contact", AT(at.contact_area)},
    {ANY, CW_IN_PERCENT, tool, "contact_percent", "Of full", AT(at.force_share)},
    {FORCE, CW_IN_NEWTONS, tool, "force", "Force", AT(at.force)},

    {HINGE, CW_IN_DEGREE_RATE, hinged_pin, "swing_rate", "Swing rate", AT(at.swing.slope)},
    {HINGE, CW_IN_DEGREES, hinged_pin, "theta5", "theta5", AT(at.theta5.value)},
    {HINGE, CW_IN_DEGREE_RATE, hinged_pin, "theta5_rate", "theta5 rate", AT(at.theta5.slope)},
    {HINGE, CW_IN_LENGTH, hinged_pin, "pin_x", "Pin x", AT(pin.x)},
    {HINGE, CW_IN_LENGTH, hinged_pin, "pin_y", "Pin y", AT(pin.y)},
    {HINGE, CW_IN_LENGTH, hinged_pin, "pin_z", "Pin z", AT(pin.z)},
    {HINGE, CW_IN_SPEED, hinged_pin, "pin_speed", "Pin speed", AT(pin_speed)},

    {SPHERE_HINGE, CW_IN_DEGREES, tilt, "theta_b", "theta_B", AT(at.theta_b.value)},
    {SPHERE_HINGE, CW_IN_DEGREE_RATE, tilt, "theta_b_rate", "theta_B rate", AT(at.theta_b.slope)},
    {SPHERE_HINGE, CW_IN_DEGREES, tilt, "theta_c", "theta_C", AT(at.theta_c.value)},
    {SPHERE_HINGE, CW_IN_DEGREE_RATE, tilt, "theta_c_rate", "theta_C rate", AT(at.theta_c.slope)},
    {SPHERE_HINGE, CW_IN_DEGREES, tilt, "psi_c", "psi_C", AT(at.psi_c.value)},
    {SPHERE_HINGE, CW_IN_DEGREE_RATE, tilt, "psi_c_rate", "psi_C rate", AT(at.psi_c.slope)},

    {PLANAR, CW_IN_LENGTH, planar_pin, "pin_x", "x", AT(pin.x)},
    {PLANAR, CW_IN_LENGTH, planar_pin, "pin_y", "y", AT(pin.y)},
    {PLANAR, CW_IN_SPEED, planar_pin, "pin_vx", "Speed x", AT(at.pin_velocity.x)},
    {PLANAR, CW_IN_SPEED, planar_pin, "pin_vy", "Speed y", AT(at.pin_velocity.y)},
    {PLANAR, CW_IN_ACCELERATION, planar_pin, "pin_ax", "Accel. x", AT(at.pin_acceleration.x)},
    {PLANAR, CW_IN_ACCELERATION, planar_pin, "pin_ay", "Accel. y", AT(at.pin_acceleration.y)},

    {WATCHED, CW_IN_LENGTH, point, "point_x", "x", AT(point.position.x)},
    {WATCHED, CW_IN_LENGTH, point, "point_y", "y", AT(point.position.y)},
    {WATCHED, CW_IN_SPEED, point, "point_vx", "Speed x", AT(point.velocity.x)},
    {WATCHED, CW_IN_SPEED, point, "point_vy", "Speed y", AT(point.velocity.y)},
    {WATCHED, CW_IN_ACCELERATION, point, "point_ax", "Accel. x", AT(point.acceleration.x)},
    {WATCHED, CW_IN_ACCELERATION, point, "point_ay", "Accel. y", AT(point.acceleration.y)},
    {WATCHED, CW_IN_SPEED, point, "sliding_speed", "Sliding", AT(point.sliding_speed)},
};

_Static_assert(CW_COUNT(columns) <= CW_MOST_HEADINGS, "two sides' columns must fit in one CSV");

static unsigned features_of(const cw_side *side)
{
    const cw_side_setup *setup = &side->setup;
    const bool hinged = setup->arm.kind == CW_ARM_HINGED, flat = side->curvature == 0;
    return ANY | (setup->linkage.kind == CW_FOUR_BAR ? ROCKER : 0U) | (hinged ? HINGE : 0U) |
           (hinged && !flat ? SPHERE_HINGE : 0U) |
           (setup->arm.kind == CW_ARM_PLANAR ? PLANAR : 0U) |
           (isnan(setup->tool.force) ? 0U : FORCE) | (setup->linkage.variation > 0 ? VARYING : 0U) |
           (flat || setup->point.line > 0 ? WATCHED : 0U);
}

static row row_of(const cw_side *side, int k)
{
    row made = {.at = cw_side_row(side, k)};
    made.point = cw_side_point(side, made.at.time);
    made.pin = made.at.joints[CW_JOINT_PIN];
    made.pin_speed = cw_vector_length(made.at.pin_velocity);
    if (side->setup.arm.kind == CW_ARM_PLANAR)
        made.pin = cw_vector_plus(made.pin, 1, (cw_vector){side->axis_x, side->axis_y, 0});
    return made;
}

static double cell_of(const row *from, const column *which, cw_units units)
{
    double value = 0;
    memcpy(&value, (const char *)from + which->place, sizeof value);
    return cw_measured(cw_measure_of(which->quantity, units), value);
}

cw_status cw_tabulate_stroke(const cw_side *side, cw_stroke_table *table, cw_log *log)
{
    const unsigned features = features_of(side);
    const column *chosen[CW_MOST_HEADINGS];
    size_t count = 0;
    for (const column *each = columns; each < columns + CW_COUNT(columns); each++) {
        if (!(each->needs & features))
            continue;
        const cw_measure measure = cw_measure_of(each->quantity, side->units);
        table->headings[count] =
            (cw_sheet_column){each->key, each->part, each->label, measure.unit, measure.decimals};
        chosen[count++] = each;
    }
    table->column_count = count;
    table->row_count = (size_t)side->setup.stroke.positions;
    table->cells = calloc(table->row_count, sizeof(double[CW_COUNT(columns)]));
    if (!table->cells)
        return cw_no_memory(log);

    double *cell = table->cells;
    for (int k = 0; k < side->setup.stroke.positions; k++) {
        const row values = row_of(side, k);
        for (size_t i = 0; i < count; i++, cell++) {
            *cell = cell_of(&values, chosen[i], side->units);
            if (!isfinite(*cell))
                return cw_error(log, ((cw_where){side->file, side->setup.line}),
                                "%s has no value with the crank at %s degrees; change the stroke "
                                "or the number of positions a little",
                                chosen[i]->key, cw_say_angle(values.at.crank_angle).text);
        }
    }
    return CW_OK;
}

size_t cw_part_end(const cw_stroke_table *table, size_t first)
{
    size_t end = first;
    while (end < table->column_count && table->headings[end].part == table->headings[first].part)
        end++;
    return end;
}
