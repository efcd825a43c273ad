/* Warnings: what will run, but badly. */
#include "base/array.h"
#include "base/buffer.h"
#include "lens/steps.h"

/* The usual limit for a linkage that must run smoothly. */
static const double LEAST_TRANSMISSION = 40 * CW_DEGREE;
/* A trace counts as repeating if, within so many turns of the crank, it comes back to within this
 * share of a turn: the ratio's denominator, and how near it must be. */
enum { FEW_TURNS = 4 };
static const double NEAR_A_TURN = 0.02;
/* The most that rounding the crank may move the stroke, as a share of it. */
static const double STROKE_DOUBT = 0.01;
/* Below this share of the tool's travel, the pin's is too short to guide it. */
static const double LEAST_PIN_SCALE = 0.1;

/* The crank's turns after which something that turns `ratio` times as fast is back, or 0. */
static int turns_to_repeat(double ratio)
{
    for (int turns = 1; turns <= FEW_TURNS; turns++) {
        const double whole = round(turns * ratio);
        if (whole != 0 && fabs(turns * ratio - whole) < NEAR_A_TURN)
            return turns;
    }
    return 0;
}

/* The nearest speed, in tenths of an rpm or finer, that is well clear of every small fraction. */
static double clear_rpm(double rpm, double crank_rpm)
{
    const double step = fmin(0.1, pow(10, floor(log10(fabs(crank_rpm))) - 2));
    const double margin = 0.01 * crank_rpm;
    double other = rpm;
    for (int i = 2; i < 10000; i++) {
        const int steps = i % 2 ? -(i / 2) : i / 2;
        other = (round(rpm / step) + steps) * step;
        if (!turns_to_repeat((other - margin) / crank_rpm) && !turns_to_repeat(other / crank_rpm) &&
            !turns_to_repeat((other + margin) / crank_rpm))
            break;
    }
    return other;
}

static void check_ratios(cw_side *side, cw_log *log)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const struct {
        const char *name;
        double rate;
        int line;
    } parts[] = {{"spindle", side->spindle.rate, side->spindle.line},
                 {"tool", side->setup.tool.rate, side->setup.tool.line},
                 {"second crank", linkage->rate2, linkage->line}};
    for (size_t i = 0; i < CW_COUNT(parts); i++) {
        const double ratio = parts[i].rate / linkage->rate, crank_rpm = linkage->rate / CW_RPM;
        const int turns = turns_to_repeat(ratio);
        if (turns && (!side->repeats_after || turns < side->repeats_after))
            side->repeats_after = turns;
        if (turns && log)
            cw_warn(
                log, cw_side_line(side, parts[i].line),
                "the %s's %s rpm and the crank's %s rpm are in a ratio of %s%s:%d, so the trace "
                "repeats and may leave zones; try %s rpm for the %s",
                parts[i].name, cw_trimmed(ratio * crank_rpm, 3).text, cw_trimmed(crank_rpm, 3).text,
                fabs(turns * ratio - round(turns * ratio)) > 1e-9 ? "nearly " : "",
                cw_trimmed(fabs(turns * ratio), 0).text, turns,
                cw_trimmed(clear_rpm(ratio * crank_rpm, crank_rpm), 4).text, parts[i].name);
    }
}

static void check_transmission(const cw_side *side, cw_log *log)
{
    const cw_range angle = side->transmission;
    if (fmin(angle.least, CW_PI - angle.most) >= LEAST_TRANSMISSION)
        return;
    cw_warn(log, cw_side_line(side, side->setup.linkage.line),
            "the transmission angle runs from %s° to %s°, so the linkage may bind or knock; keep "
            "it within 40° to 140°, with a shorter crank or another coupler",
            cw_fixed(angle.least / CW_DEGREE, 1).text, cw_fixed(angle.most / CW_DEGREE, 1).text);
}

/* What would bring the tool's centre within `limit` of the axis. */
static void put_overhang_remedy(char *remedy, size_t size, const cw_side *side, double limit)
{
    const double most = side->distance.most, aside = side->sideways;
    if (aside < limit / 10) {
        cw_snprintf(remedy, size, "less stroke or offset");
        return;
    }
    const bool named = !isnan(side->centring_distance);
    const char *other = side->setup.arm.kind == CW_ARM_HINGED
                            ? "another hinge-height and axis-distance"
                            : "the spindle's x and y under the stroke";
    cw_snprintf(remedy, size, "%s%s%s, as the stroke passes %s to one side of the axis",
                named ? "an axis-distance of " : other,
                named ? cw_say_size(side->centring_distance, side->units).text : "",
                most > hypot(limit, aside) ? " and less stroke or offset" : "",
                cw_say_size(aside, side->units).text);
}

/* Up to a third of the smaller disc may be bare. A tool that is the larger always overhangs. */
static void check_overhang(const cw_side *side, cw_log *log)
{
    const double tool = cw_rim_distance(side->curvature, side->setup.tool.diameter);
    const double work = cw_rim_distance(side->curvature, side->spindle.diameter);
    const double limit = fabs(work - tool) + 2 * fmin(work, tool) / 3, most = side->distance.most;
    if (most <= limit * (1 + 1e-9))
        return;
    const char *outcome = most >= work + tool ? "leaves it altogether"
                          : most > work       ? "will tip, as its centre passes the edge"
                                              : "may turn the edge down";
    const int line = side->setup.stroke.line ? side->setup.stroke.line : side->setup.linkage.line;
    char remedy[200];
    put_overhang_remedy(remedy, sizeof remedy, side, limit);
    cw_warn(log, cw_side_line(side, line),
            "the tool overhangs the work by %s and %s; its centre goes %s from the axis: keep it "
            "within %s, with %s",
            cw_say_size(side->overhang, side->units).text, outcome,
            cw_say_size(most, side->units).text, cw_say_at_most(limit, side->units).text, remedy);
}

static void check_copier(const cw_side *side, cw_log *log)
{
    const double work = side->spindle.diameter, ratio = side->setup.tool.diameter / work;
    if (side->setup.arm.kind != CW_ARM_CONCENTRIC || fabs(ratio - 0.8) <= 0.1 + 1e-9)
        return;
    cw_warn(log, cw_side_line(side, side->setup.tool.line),
            "the copier's formula holds for a tool of 0.7 to 0.9 of the lens's diameter, and this "
            "one is %s of it; use a tool of %s to %s, or set the copier by trial",
            cw_trimmed(ratio, 3).text, cw_say_length(0.7 * work, side->units).text,
            cw_say_length(0.9 * work, side->units).text);
}

/* A concentric arm holds the tool by its shank, so only a pin's ball can be badly placed. */
static void check_shank(const cw_side *side, cw_log *log)
{
    const double scale = cw_pin_scale(side), radius = side->setup.surface.radius;
    if (side->setup.arm.kind == CW_ARM_CONCENTRIC || scale >= LEAST_PIN_SCALE - 1e-9)
        return;
    const double longest = cw_tidy_size_below((1 - LEAST_PIN_SCALE) * radius, side->units);
    cw_warn(log, cw_side_line(side, side->setup.tool.line),
            "this shank puts the pin %s %s the sphere's centre, so %s; use a shank of %s or less",
            cw_say_size(fabs(scale) * radius, side->units).text, scale < 0 ? "past" : "short of",
            scale < 0 ? "the tool moves against the pin and may tip"
                      : "a little play at the pin moves the tool far",
            cw_say_length(longest, side->units).text);
}

/* The stroke goes nearly with the crank, which rounding moves by up to half a step. */
static void check_crank(const cw_side *side, cw_log *log)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double least = cw_setting_step(side->units) / 2 / STROKE_DOUBT;
    if (linkage->kind == CW_FIVE_BAR || linkage->crank >= least)
        return;
    cw_warn(log, cw_side_line(side, linkage->line),
            "a crank of %s is too small to set: rounding it to the sheet's digits can move the "
            "stroke by over %s%%; choose a stroke, arm or links that need a crank of %s or more",
            cw_say_error(linkage->crank, side->units).text, cw_trimmed(100 * STROKE_DOUBT, 0).text,
            cw_say_length(least, side->units).text);
}

void cw_advise(cw_side *side, cw_log *log)
{
    check_ratios(side, log);
    if (!log)
        return;
    check_transmission(side, log);
    check_overhang(side, log);
    check_copier(side, log);
    check_shank(side, log);
    check_crank(side, log);
}
