/* camwright join: the smooth-join angle alone. */
#include "cli/command.h"

#include "base/units.h"
#include "model/motion/section.h"

/* Wide enough for any part, in millimetres or inches. */
#define LEAST_SIZE 0.001
#define MOST_SIZE 1e6

static cw_status no_join(const cli_call *call, double pitch, double radius, double rim)
{
    const double largest = cw_largest_joining_radius(pitch / CW_TURN, rim);
    return usage_error(call,
                       "a radius of %s has no smooth join with a pitch of %s at r-max %s: it is "
                       "nowhere that steep; use a radius of %s or less",
                       cw_exact(radius).text, cw_exact(pitch).text, cw_exact(rim).text,
                       cw_trimmed(floor(largest * 1e4) / 1e4, 4).text);
}

static void put_angle(cli_call *call, double u0)
{
    cw_json json = {.out = &call->result};
    if (call->notation == CW_AS_JSON) {
        cw_json_open(&json, NULL, '{');
        cw_json_number(&json, "u0", u0);
        cw_json_close(&json, '}');
    } else if (call->notation == CW_AS_CSV) {
        cw_buffer_printf(&call->result, "u0\n%s\n", cw_exact(u0).text);
    } else {
        cw_buffer_printf(&call->result, "u0 = %.9f degrees\n", u0);
    }
}

static cw_status run(cli_call *call)
{
    double pitch = 0, radius = 0, rim = 0;
    CW_TRY(number_option(call, OPTION_PITCH, -MOST_SIZE, MOST_SIZE, &pitch));
    CW_TRY(number_option(call, OPTION_RADIUS, LEAST_SIZE, MOST_SIZE, &radius));
    CW_TRY(number_option(call, OPTION_R_MAX, LEAST_SIZE, MOST_SIZE, &rim));
    const double u0 = cw_join_angle(pitch, radius, rim);
    if (isnan(u0))
        return no_join(call, pitch, radius, rim);
    put_angle(call, u0);
    return CW_OK;
}

const cli_command join_command = {
    .name = "join",
    .required = OPTION_BIT(OPTION_PITCH) | OPTION_BIT(OPTION_RADIUS) | OPTION_BIT(OPTION_R_MAX),
    .notations = TABLE_NOTATIONS,
    .summary = "find where a radius joins a helicoid smoothly",
    .details = "Gives Leshchenko's u0: 90 degrees plus the angle from a radius section's crest\n"
               "or low point to its smooth join with a helicoid. The three lengths may be in\n"
               "any one unit.",
    .example = "join --pitch 120 --radius 60 --r-max 50",
    .run = run,
};
