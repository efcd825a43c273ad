/* A number has no fallback here: cw_side_solve knows the defaults, some of which it must solve. */
#include "formats/xml/setup_file.h"

#define SETUP(member) offsetof(cw_written_setup, setup.member)
#define SIDE(member) offsetof(cw_written_side, side.member)
#define LINK(member) SIDE(linkage.member)

/* The limits are far outside any real machine: they catch a slip of the hand. */
#define SIZE .least = 0.01, .most = 10000
#define SIZE_OR_ZERO .least = 0, .most = 10000
#define PLACE .least = -10000, .most = 10000
#define DIRECTION .least = -360, .most = 360
#define RPM .least = -10000, .most = 10000
#define VARIATION .least = 0, .most = 0.9

static const cw_attribute_rule setup[] = {
    {"version", CW_AS_VERSION, offsetof(cw_written_setup, version), .least = 1, .most = 1,
     .fallback = "1"},
    {"name", CW_AS_STRING, SETUP(name), .most = 500, .fallback = "Setup"},
    {"units", CW_AS_CHOICE, SETUP(units), .choices = "mm|inch", .fallback = "mm"},
    {0},
};

static const cw_attribute_rule spindle[] = {
    {"diameter", CW_AS_LENGTH, SETUP(spindle.diameter), SIZE, .required = true},
    {"rpm", CW_AS_RPM, SETUP(spindle.rate), RPM, .required = true},
    {"x", CW_AS_LENGTH, SETUP(spindle.x), PLACE},
    {"y", CW_AS_LENGTH, SETUP(spindle.y), PLACE},
    {0},
};

static const cw_attribute_rule side[] = {
    {"name", CW_AS_STRING, SIDE(name), .most = 100},
    {0},
};

static const cw_attribute_rule surface[] = {
    {"shape", CW_AS_CHOICE, SIDE(surface.shape), .choices = "convex|concave|flat",
     .required = true},
    {"radius", CW_AS_LENGTH, SIDE(surface.radius), .least = 0.01, .most = 100000,
     .only_for = "convex|concave", .required = true},
    {"height", CW_AS_LENGTH, SIDE(surface.height), PLACE, .only_for = "flat"},
    {0},
};

static const cw_attribute_rule tool[] = {
    {"diameter", CW_AS_LENGTH, SIDE(tool.diameter), SIZE, .required = true},
    {"rpm", CW_AS_RPM, SIDE(tool.rate), RPM, .required = true},
    {"shank", CW_AS_LENGTH, SIDE(tool.shank), SIZE_OR_ZERO},
    {"force", CW_AS_NUMBER, SIDE(tool.force), .least = 0.001, .most = 100000},
    {0},
};

static const cw_attribute_rule four_bar[] = {
    {"frame", CW_AS_LENGTH, LINK(frame), SIZE, .required = true},
    {"crank", CW_AS_LENGTH, LINK(crank), SIZE},
    {"coupler", CW_AS_LENGTH, LINK(coupler), SIZE},
    {"rocker", CW_AS_LENGTH, LINK(rocker), SIZE, .required = true},
    {"arm-angle", CW_AS_ANGLE, LINK(arm_angle), DIRECTION},
    {"rpm", CW_AS_RPM, LINK(rate), RPM, .required = true},
    {"variation", CW_AS_NUMBER, LINK(variation), VARIATION},
    {"fastest-at", CW_AS_ANGLE, LINK(fastest_at), DIRECTION},
    {0},
};

static const cw_attribute_rule slider_crank[] = {
    {"crank", CW_AS_LENGTH, LINK(crank), SIZE},
    {"coupler", CW_AS_LENGTH, LINK(coupler), SIZE, .required = true},
    {"offset", CW_AS_LENGTH, LINK(offset), PLACE},
    {"rpm", CW_AS_RPM, LINK(rate), RPM, .required = true},
    {"variation", CW_AS_NUMBER, LINK(variation), VARIATION},
    {"fastest-at", CW_AS_ANGLE, LINK(fastest_at), DIRECTION},
    {0},
};

static const cw_attribute_rule five_bar[] = {
    {"x1", CW_AS_LENGTH, LINK(x1), PLACE},
    {"y1", CW_AS_LENGTH, LINK(y1), PLACE},
    {"crank1", CW_AS_LENGTH, LINK(crank), SIZE, .required = true},
    {"coupler1", CW_AS_LENGTH, LINK(coupler), SIZE, .required = true},
    {"rpm1", CW_AS_RPM, LINK(rate), RPM, .required = true},
    {"start1", CW_AS_ANGLE, LINK(start1), DIRECTION},
    {"x2", CW_AS_LENGTH, LINK(x2), PLACE, .required = true},
    {"y2", CW_AS_LENGTH, LINK(y2), PLACE},
    {"crank2", CW_AS_LENGTH, LINK(crank2), SIZE, .required = true},
    {"coupler2", CW_AS_LENGTH, LINK(coupler2), SIZE, .required = true},
    {"rpm2", CW_AS_RPM, LINK(rate2), RPM, .required = true},
    {"start2", CW_AS_ANGLE, LINK(start2), DIRECTION},
    {"pin", CW_AS_CHOICE, offsetof(cw_written_side, pin), .choices = "left|right",
     .fallback = "left"},
    {0},
};

static const cw_attribute_rule arm[] = {
    {"kind", CW_AS_CHOICE, SIDE(arm.kind), .choices = "planar|concentric|hinged", .required = true},
    {"along", CW_AS_LENGTH, SIDE(arm.along), PLACE, .only_for = "planar", .required = true},
    {"across", CW_AS_LENGTH, SIDE(arm.across), PLACE, .only_for = "planar"},
    {"length", CW_AS_LENGTH, SIDE(arm.length), SIZE, .only_for = "hinged", .required = true},
    {"shift", CW_AS_LENGTH, SIDE(arm.shift), PLACE, .only_for = "hinged"},
    {"pin", CW_AS_LENGTH, SIDE(arm.pin), SIZE_OR_ZERO, .only_for = "hinged", .required = true},
    {"axis-distance", CW_AS_LENGTH, SIDE(arm.axis_distance), SIZE, .only_for = "hinged"},
    {"hinge-height", CW_AS_LENGTH, SIDE(arm.hinge_height), .least = -110000, .most = 110000,
     .only_for = "hinged", .required = true},
    {"hinge-offset", CW_AS_LENGTH, SIDE(arm.hinge_offset), PLACE, .only_for = "hinged"},
    {0},
};

static const cw_attribute_rule stroke[] = {
    {"length", CW_AS_LENGTH, SIDE(stroke.length), SIZE},
    {"offset", CW_AS_LENGTH, SIDE(stroke.offset), PLACE},
    {"positions", CW_AS_WHOLE, SIDE(stroke.positions), .least = 1, .most = 3600},
    {0},
};

static const cw_attribute_rule point[] = {
    {"radius", CW_AS_LENGTH, SIDE(point.radius), SIZE_OR_ZERO},
    {"angle", CW_AS_ANGLE, SIDE(point.angle), DIRECTION},
    {"cone-diameter", CW_AS_LENGTH, SIDE(point.cone_diameter), SIZE},
    {"cone-rpm", CW_AS_RPM, SIDE(point.cone_rate), RPM},
    {0},
};

static const cw_attribute_rule suggest[] = {
    {"goal", CW_AS_CHOICE, SIDE(suggest.goal), .choices = "even|centre|edge", .fallback = "even"},
    {"stroke-min", CW_AS_LENGTH, SIDE(suggest.stroke.least), SIZE},
    {"stroke-max", CW_AS_LENGTH, SIDE(suggest.stroke.most), SIZE},
    {"offset-min", CW_AS_LENGTH, SIDE(suggest.offset.least), PLACE},
    {"offset-max", CW_AS_LENGTH, SIDE(suggest.offset.most), PLACE},
    {"crank-rpm-min", CW_AS_RPM, SIDE(suggest.crank_rate.least), RPM},
    {"crank-rpm-max", CW_AS_RPM, SIDE(suggest.crank_rate.most), RPM},
    {"spindle-rpm-min", CW_AS_RPM, SIDE(suggest.spindle_rate.least), RPM},
    {"spindle-rpm-max", CW_AS_RPM, SIDE(suggest.spindle_rate.most), RPM},
    {"tool-rpm-min", CW_AS_RPM, SIDE(suggest.tool_rate.least), RPM},
    {"tool-rpm-max", CW_AS_RPM, SIDE(suggest.tool_rate.most), RPM},
    {0},
};

static const cw_element_rule side_parts[] = {
    {"surface", CW_ONCE, .attributes = surface},
    {"tool", CW_ONCE, .attributes = tool},
    {"four-bar", CW_ONE_OF, four_bar, .tag = CW_FOUR_BAR},
    {"slider-crank", CW_ONE_OF, slider_crank, .tag = CW_SLIDER_CRANK},
    {"five-bar", CW_ONE_OF, five_bar, .tag = CW_FIVE_BAR},
    {"arm", CW_AT_MOST_ONCE, .attributes = arm},
    {"stroke", CW_AT_MOST_ONCE, .attributes = stroke},
    {"point", CW_AT_MOST_ONCE, .attributes = point},
    {"suggest", CW_AT_MOST_ONCE, .attributes = suggest},
    {0},
};

static const cw_element_rule parts[] = {
    {"spindle", CW_ONCE, .attributes = spindle},
    {"side", CW_ANY_NUMBER, .attributes = side, .children = side_parts},
    {0},
};

const cw_element_rule cw_setup_schema = {
    "setup", CW_ONCE, .attributes = setup, .children = parts,
    .example = "tool.rpm=20, or side[2].tool.rpm=20 for the second <side> alone"};
