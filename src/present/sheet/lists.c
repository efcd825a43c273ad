#include "present/sheet/parts.h"

#include <string.h>

static double unless_zero(double value)
{
    return value == 0 ? NAN : value;
}

static void list_cranks(cw_listing list, const cw_side *side)
{
    const cw_linkage_setup *links = &side->setup.linkage;
    cw_list(list, "crank", "Crank radius", CW_IN_LENGTH, links->crank,
            side->crank_solved ? "solved for the stroke" : "");
    cw_list(list, "coupler", "Coupler length", CW_IN_LENGTH, links->coupler,
            side->coupler_solved ? "solved to place the stroke" : "");
    if (links->kind == CW_SLIDER_CRANK)
        cw_list(list, "guide_offset", "Guide's offset", CW_IN_LENGTH, links->offset,
                "from the crank's pivot");
    if (links->kind != CW_FIVE_BAR)
        return;
    cw_list(list, "crank2", "Second crank's radius", CW_IN_LENGTH, links->crank2, "");
    cw_list(list, "coupler2", "Second coupler's length", CW_IN_LENGTH, links->coupler2, "");
    cw_list(list, "start1", "Crank starts at", CW_IN_DEGREES, links->start1, "from +x");
    cw_list(list, "start2", "Second crank starts at", CW_IN_DEGREES, links->start2, "from +x");
}

static void list_arm(cw_listing list, const cw_side *side)
{
    const cw_arm_setup *arm = &side->setup.arm;
    if (arm->kind == CW_ARM_PLANAR) {
        if (side->setup.linkage.kind == CW_FOUR_BAR) {
            cw_list(list, "along", "Pin along the rocker", CW_IN_LENGTH, arm->along,
                    "from its pivot");
            cw_list(list, "across", "Pin across the rocker", CW_IN_LENGTH, arm->across, "");
        }
        cw_list(list, "axis_x", "Spindle's axis, x", CW_IN_LENGTH, side->axis_x,
                "in the linkage's coordinates");
        cw_list(list, "axis_y", "Spindle's axis, y", CW_IN_LENGTH, side->axis_y, "");
        return;
    }
    cw_list(list, "arm_angle", "Arm to rocker", CW_IN_DEGREES, side->setup.linkage.arm_angle,
            side->arm_angle_solved ? "solved to place the stroke" : "");
    if (arm->kind != CW_ARM_HINGED)
        return;
    cw_list(list, "arm_length", "Arm length", CW_IN_LENGTH, arm->length, "");
    cw_list(list, "shift", "Pin's shift", CW_IN_LENGTH, unless_zero(arm->shift), "along the arm");
    cw_list(list, "pin", "Pin length", CW_IN_LENGTH, arm->pin, "below the arm");
    cw_list(list, "hinge_height", "Hinge height", CW_IN_LENGTH, arm->hinge_height,
            side->curvature == 0 ? "" : "above the centre of curvature");
    cw_list(list, "axis_distance", "Shaft to spindle", CW_IN_LENGTH, arm->axis_distance,
            "between their axes");
}

static void list_speeds(cw_listing list, const cw_side *side)
{
    const cw_linkage_setup *links = &side->setup.linkage;
    const bool varies = links->variation > 0;
    cw_list(list, "crank_rpm", "Crank speed", CW_IN_RPM, links->rate,
            varies ? "the mean over a turn" : "");
    if (varies) {
        cw_list(list, "variation", "Crank speed varies by", CW_IN_RATIO, links->variation, "");
        cw_list(list, "fastest_at", "Crank is fastest at", CW_IN_DEGREES, links->fastest_at, "");
    }
    if (links->kind == CW_FIVE_BAR)
        cw_list(list, "crank2_rpm", "Second crank's speed", CW_IN_RPM, links->rate2, "");
    cw_list(list, "spindle_rpm", "Spindle speed", CW_IN_RPM, side->spindle.rate, "");
    cw_list(list, "tool_rpm", "Tool speed", CW_IN_RPM, side->setup.tool.rate, "");
    cw_list(list, "cone_rpm", "Cone speed", CW_IN_RPM, side->setup.point.cone_rate,
            "about its own axis");
}

static void list_sideways(cw_listing list, const cw_side *side)
{
    if (side->sideways < cw_setting_step(side->units) / 2)
        return;
    cw_list(list, "sideways", "Stroke's sideways miss", CW_IN_LENGTH, side->sideways,
            "it passes to one side of the spindle's axis");
    cw_list(list, "centring_axis_distance", "Centring axis-distance", CW_IN_LENGTH,
            side->centring_distance, "shaft to spindle, for no sideways miss");
}

void cw_list_settings(cw_entries *entries, const cw_side *side)
{
    const cw_listing list = {entries, side->units};
    list_cranks(list, side);
    list_arm(list, side);
    cw_list(list, "stroke", "Stroke", CW_IN_LENGTH, side->stroke,
            side->setup.linkage.kind == CW_FIVE_BAR ? "the longest chord of the tool's path"
                                                    : "the chord at the tool's centre");
    cw_list(list, "offset", "Stroke's offset", CW_IN_LENGTH, side->offset,
            "of its middle from the spindle's axis");
    list_sideways(list, side);
    list_speeds(list, side);
    cw_list(list, "force", "Force", CW_IN_NEWTONS, side->setup.tool.force, "at full contact");
}

void cw_list_pin_stroke(cw_entries *entries, const cw_side *side)
{
    cw_list((cw_listing){entries, side->units}, "pin_stroke", "Stroke at the pin", CW_IN_LENGTH,
            side->pin_stroke, "measure this to check the setting");
}

static void list_motion(cw_listing list, const cw_side *side)
{
    cw_list(list, NULL, "Copier's angle", CW_IN_DEGREES, side->copier_angle, "");
    cw_list(list, NULL, "Copier's flat", CW_IN_LENGTH, side->copier_flat, "");
    cw_list(list, NULL, "First reversal", CW_IN_DEGREES, side->reversals[0], "of the crank");
    cw_list(list, NULL, "Second reversal", CW_IN_DEGREES, side->reversals[1], "");
    cw_list(list, "max_speed", "Top speed", CW_IN_SPEED, side->max_speed, "of the tool's centre");
    cw_list(list, "max_acceleration", "Top acceleration", CW_IN_ACCELERATION,
            side->max_acceleration, "");
    cw_list(list, "min_transmission", "Least transmission angle", CW_IN_DEGREES,
            side->transmission.least, "90 is best");
    cw_list(list, "max_transmission", "Most transmission angle", CW_IN_DEGREES,
            side->transmission.most, "");
    cw_list(list, "overhang", "Tool's overhang", CW_IN_LENGTH, side->overhang,
            side->overhang < 0 ? "it stays inside the rim" : "past the rim, at most");
    cw_list(list, "repeats_after", "Trace repeats after", CW_IN_TURNS,
            unless_zero(side->repeats_after), "of the crank");
}

static void list_papers(cw_listing list, const cw_side *side)
{
    cw_list(list, "crank_approximate", "Papers' crank radius", CW_IN_LENGTH,
            side->crank_approximate, "an approximation: do not set it");
    cw_list(list, "stroke_approximate", "Stroke that it gives", CW_IN_LENGTH,
            side->stroke_approximate, "");
    cw_list(list, "centring_coupler", "Centring coupler", CW_IN_LENGTH, side->centring_coupler,
            "would centre this stroke");
    cw_list(list, "centring_crank", "Centring crank", CW_IN_LENGTH, side->centring_crank,
            "goes with that coupler");
    cw_list(list, "reach", "Arm's reach, l_OC", CW_IN_LENGTH, side->reach,
            "from its shaft to the tool's centre");
    cw_list(list, "theta5", "Arm's tilt, theta5", CW_IN_DEGREES, side->arm_tilt, "at mid-stroke");
}

/* So that a printed sheet says which job and machine it is for. */
static void list_job(cw_listing list, const cw_side *side)
{
    const cw_side_setup *setup = &side->setup;
    cw_list(list, "surface_radius", "Surface's radius", CW_IN_LENGTH,
            side->curvature == 0 ? NAN : setup->surface.radius, "");
    cw_list(list, "work_diameter", "Work's diameter", CW_IN_LENGTH, side->spindle.diameter,
            "the lens or lap on the spindle");
    cw_list(list, "tool_diameter", "Tool's diameter", CW_IN_LENGTH, setup->tool.diameter, "");
    cw_list(list, "frame", "Frame length", CW_IN_LENGTH, setup->linkage.frame, "");
    cw_list(list, "rocker", "Rocker length", CW_IN_LENGTH, setup->linkage.rocker, "");
    if (setup->point.line == 0 && side->curvature != 0)
        return;
    cw_list(list, "point_radius", "Watched point's radius", CW_IN_LENGTH, setup->point.radius,
            "from the tool's axis");
    cw_list(list, "cone_diameter", "Cone's diameter", CW_IN_LENGTH, setup->point.cone_diameter,
            "at that point");
}

void cw_list_figures(cw_entries *entries, const cw_side *side)
{
    const cw_listing list = {entries, side->units};
    cw_list_pin_stroke(entries, side);
    list_motion(list, side);
    list_papers(list, side);
    list_job(list, side);
}

void cw_list_wear(cw_entries *entries, const cw_side *side, const cw_wear *wear)
{
    const cw_listing list = {entries, side->units};
    cw_list(list, NULL, "Unevenness on the work", CW_IN_PERCENT, wear->work.unevenness,
            "root mean square, about the mean");
    cw_list(list, NULL, "Lean on the work", CW_IN_PERCENT, wear->work.lean,
            "above zero: more comes off the centre");
    cw_list(list, NULL, "Unevenness on the tool", CW_IN_PERCENT, wear->tool.unevenness, "");
    cw_list(list, NULL, "Effective sliding speed", CW_IN_SPEED, wear->work.mean_speed,
            "the work's mean removal goes with it");
}

const cw_entry *cw_find_entry(const cw_entries *entries, const char *label)
{
    for (size_t i = 0; i < entries->count; i++)
        if (strcmp(entries->items[i].label, label) == 0)
            return &entries->items[i];
    return NULL;
}
