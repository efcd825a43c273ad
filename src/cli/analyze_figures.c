/* analyze: the extremes, each with its place. */
#include "cli/analyze.h"

typedef struct figure {
    const char *key, *title;
    cw_spot spot; /* an angle of NaN for a figure that has no place */
    double unit;
    cw_figure said;
} figure;

static cw_spot nowhere(double value)
{
    return (cw_spot){value, NAN, NAN, 0};
}

static figure length(const analysis *of, const char *key, const char *title, cw_spot spot)
{
    return (figure){key, title, spot, of->unit, cw_say_length(spot.value, of->track->cam->units)};
}

static figure angle(const char *key, const char *title, cw_spot spot)
{
    return (figure){key, title, spot, CW_DEGREE,
                    cw_say("%.30s degrees", cw_say_angle(spot.value).text)};
}

static figure quantity(const analysis *of, const char *key, const char *title, cw_spot spot,
                       cw_dimension kind)
{
    const cw_units units = of->track->cam->units;
    return (figure){key, title, spot, cw_unit_of(kind, units).size,
                    cw_say_quantity(spot.value, kind, units)};
}

static void put_member(analysis *of, const figure *shown)
{
    cw_json_number(&of->json, shown->key, shown->spot.value / shown->unit);
    if (isnan(shown->spot.angle))
        return;
    cw_json_number(&of->json, cw_say("%s_at", shown->key).text,
                   isfinite(shown->spot.value) ? in_degrees(shown->spot.angle) : NAN);
}

/* `otherwise` stands for a value that is not finite. */
static void put(analysis *of, figure shown, const char *otherwise)
{
    cw_buffer *out = of->json.out;
    if (of->notation == CW_AS_JSON) {
        put_member(of, &shown);
        return;
    }
    const bool exists = isfinite(shown.spot.value);
    cw_buffer_printf(out, "%-25s%s", shown.title, exists ? shown.said.text : otherwise);
    if (exists && !isnan(shown.spot.angle))
        cw_buffer_printf(out, ", at %s degrees", cw_say_angle(shown.spot.angle).text);
    if (exists && !isnan(shown.spot.radius))
        cw_buffer_printf(out, " %s", cw_say_radius(of->track, shown.spot.radius).text);
    cw_buffer_putc(out, '\n');
}

static void put_shape(analysis *of)
{
    const cw_track *track = of->track;
    const cw_mechanics found = cw_mechanics_of(track);
    const bool roller = cw_roller_radius(track) > 0;
    if (track->cam->blank.plate)
        put(of, length(of, "base_radius", "Base radius", nowhere(track->base_radius)), "");
    put(of, length(of, "lift", "Lift", nowhere(found.lift)), "");
    put(of, angle("max_pressure_angle", "Largest pressure angle", found.pressure_angle), "");
    put(of,
        angle("pressure_angle_limit",
              track->limits.pressure_angle > 0 ? "  stated limit" : "  usual limit",
              nowhere(cw_pressure_angle_limit(track))),
        "");
    put(of, length(of, "min_concave_radius", "Smallest concave radius", found.concave), "none");
    put(of, length(of, "min_convex_radius", "Smallest convex radius", found.convex), "none");
    if (roller)
        put(of, length(of, "min_pitch_radius", "  on the roller's path", found.pitch_convex),
            "none");
    if (roller || track->of == CW_OF_FOLLOWER)
        put(of,
            length(of, "undercut_margin",
                   track->of == CW_OF_FOLLOWER ? "Margin to undercut" : "Margin to bridging",
                   found.undercut_margin),
            "no limit");
}

static void put_service(analysis *of)
{
    const cw_dynamics found = cw_dynamics_of(of->duty);
    const bool groove = of->track->groove;
    const char *unbounded = "unbounded: the follower does not fit";
    if (of->notation == CW_AS_TEXT)
        cw_buffer_putc(of->json.out, '\n');
    put(of, quantity(of, "speed", "Running at", nowhere(of->duty->speed), CW_ROTARY_SPEED), "");
    put(of, quantity(of, "max_force", "Largest contact force", found.most_force, CW_FORCE),
        unbounded);
    put(of,
        quantity(of, "min_force", groove ? "Least (- is upper flank)" : "Least contact force",
                 found.least_force, CW_FORCE),
        unbounded);
    put(of, quantity(of, "max_stress", "Largest Hertz stress", found.stress, CW_STRESS),
        isnan(of->duty->width) ? "unknown: give the <follower> a width" : unbounded);
    put(of, quantity(of, "max_torque", "Peak torque", found.torque, CW_TORQUE), unbounded);
    put(of, quantity(of, "rms_torque", "RMS torque", nowhere(found.rms_torque), CW_TORQUE),
        unbounded);
    put(of, quantity(of, "lift_off_speed", "Lift-off speed", found.lift_off, CW_ROTARY_SPEED),
        groove ? "none: the groove holds the roller" : "none");
}

void put_figures(analysis *of)
{
    put_shape(of);
    if (of->duty)
        put_service(of);
}
