/* Compares feeds as speeds over the part: the time that each program takes for the same way. */
#include "nc/diff/match.h"

#define MOST_SPEED_STEP 0.1

/* A tap's feed is its pitch. This share allows only for writing it in other units. */
#define TAP_TOLERANCE 1e-5

void cw_close_feed_run(cw_match *match)
{
    cw_run *run = &match->runs[CW_CHANGE_FEED];
    if (run->certain) {
        const cw_units units = match->options->units;
        const double per_minute = CW_MINUTE / cw_unit_size(units);
        const double least = fabs(run->least - 1) * 100, most = fabs(run->most - 1) * 100;
        const int decimals = cw_greater(least, most) < 2 ? 3 : 0;
        char range[64] = "";
        if (fabs(most - least) >= 1)
            cw_snprintf(range, sizeof range, "%s to ",
                        cw_trimmed(cw_lesser(least, most), decimals).text);
        cw_add_change(match, CW_CHANGE_FEED, run->lines,
                      "the feed %s by %s%s %%: at first from %s to %s %s/min over the part",
                      run->most > 1 ? "rises" : "falls", range,
                      cw_trimmed(cw_greater(least, most), decimals).text,
                      cw_trimmed(run->values[CW_OLD] * per_minute, decimals ? 2 : 1).text,
                      cw_trimmed(run->values[CW_NEW] * per_minute, decimals ? 2 : 1).text,
                      cw_unit_name(units));
    }
    *run = (cw_run){0};
}

/* A run opens beyond the tolerance, and closes within half of it, so that it does not flicker. */
static void judge(cw_match *match, const cw_window *window)
{
    double speeds[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        if (!(window->seconds[side] > 0 && window->length[side] > 0))
            return;
        speeds[side] = window->length[side] / window->seconds[side];
    }
    cw_run *run = &match->runs[CW_CHANGE_FEED];
    const double ratio = speeds[CW_NEW] / speeds[CW_OLD], share = fabs(ratio - 1);
    const double tolerance = window->taps ? TAP_TOLERANCE : match->options->feed_tolerance;
    if (run->certain && (share <= tolerance / 2 || (ratio > 1) != (run->most > 1)))
        cw_close_feed_run(match);
    if (share <= tolerance + (window->taps ? 0 : window->slack) + 1e-6)
        return;
    if (!run->certain)
        *run =
            (cw_run){.values = {speeds[CW_OLD], speeds[CW_NEW]}, .least = ratio, .certain = true};
    run->least = cw_lesser(run->least, ratio);
    run->most = cw_greater(run->most, ratio);
    for (int side = CW_OLD; side < CW_SIDES; side++)
        cw_widen_lines(&run->lines[side], window->lines[side]);
}

/* Steady blocks follow a feed law in steps, and a part of one is off the law by up to a step.
 * A block that stands out from both its neighbours is no such step. */
static double speed_step_at(const cw_route *route, size_t i)
{
    const cw_leg *leg = &route->legs.items[i];
    double steps[2] = {0, 0};
    if (leg->unsteady || !(leg->length > 0))
        return 0;
    for (int way = 0; way < 2; way++) {
        const size_t next = way ? i + 1 : i - 1;
        if (next < route->legs.count && route->legs.items[next].seconds > 0)
            steps[way] = (double)route->legs.items[next].length / route->legs.items[next].seconds *
                             leg->seconds / leg->length -
                         1;
    }
    const double lesser = cw_lesser(fabs(steps[0]), fabs(steps[1]));
    return steps[0] * steps[1] < 0 ? cw_lesser(lesser, MOST_SPEED_STEP) : 0;
}

void cw_compare_feeds(cw_match *match, const cw_pairing *pairing)
{
    const double tolerance = match->options->tolerance;
    const bool alike = pairing->share[CW_OLD] == 1 && pairing->share[CW_NEW] == 1;
    cw_window *window = &match->window;
    bool timed = true;
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        const cw_leg *leg = cw_match_leg(match, side, pairing->leg[side]);
        const double share = pairing->share[side];
        timed &= pairing->at_end[side] || !leg->unsteady;
        /* The sliver between two roundings of one corner belongs to neither block. */
        if (share < 0.5 && share * leg->length <= tolerance)
            continue;
        window->taps |= leg->taps;
        window->length[side] += share * leg->length;
        window->seconds[side] += share * leg->seconds;
        cw_widen_lines(&window->lines[side], (cw_lines){leg->line, leg->line});
        if (!alike)
            window->speed_steps[side] = cw_greater(
                window->speed_steps[side], speed_step_at(match->routes[side], pairing->leg[side]));
    }
    const double length = cw_lesser(window->length[CW_OLD], window->length[CW_NEW]);
    const bool both_end = pairing->at_end[CW_OLD] && pairing->at_end[CW_NEW];
    if (!timed || !(length > 0) || (!both_end && length < cw_least_stretch(match)))
        return;
    window->slack = window->speed_steps[CW_OLD] + window->speed_steps[CW_NEW] +
                    (window->first_distance + pairing->distance) / length;
    judge(match, window);
    *window = (cw_window){.first_distance = pairing->distance};
}

/* A block that has moved keeps its speed under G94 and its time under G93. Neither is a change. */
void cw_compare_moved_feeds(cw_match *match, const size_t legs[CW_SIDES])
{
    cw_window window = {0};
    cw_chord chords[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        const cw_leg *leg = cw_match_leg(match, side, legs[side]);
        chords[side] = cw_leg_chord(match->routes[side], legs[side]);
        window.taps |= leg->taps;
        window.length[side] = leg->length;
        window.seconds[side] = leg->seconds;
        window.lines[side] = (cw_lines){leg->line, leg->line};
    }
    const double old = window.length[CW_OLD], new = window.length[CW_NEW];
    const double dot = cw_chord_dot(&match->scale, &chords[CW_OLD], &chords[CW_NEW]);
    if (!(dot > 0))
        return;
    window.slack = 2 * sqrt(cw_greater(old * old + new *new - 2 * dot, 0)) / cw_lesser(old, new);
    if (window.slack < 1 || window.taps)
        judge(match, &window);
}
