/* Compares what is in force on paired legs, and makes one change of each run of them. */
#include "nc/diff/match.h"

static cw_figure say_spindle(double rpm, cw_units units)
{
    (void)units;
    return rpm == 0 ? cw_say("stopped")
                    : cw_say("%s rpm (M%d)", cw_trimmed(fabs(rpm), 2).text, rpm > 0 ? 3 : 4);
}

static cw_figure say_tool(double tool, cw_units units)
{
    (void)units;
    return tool == 0 ? cw_say("none chosen") : cw_say("T%d", (int)tool);
}

static cw_figure say_coolant(double coolant, cw_units units)
{
    (void)units;
    static const cw_figure words[] = {{"off"}, {"mist"}, {"flood"}, {"mist and flood"}};
    return words[(int)coolant];
}

static cw_figure say_work_offset(double offset, cw_units units)
{
    (void)units;
    return cw_say_work_offset((int)offset);
}

static cw_figure say_length_offset(double number, cw_units units)
{
    (void)units;
    if (number == CW_OWN_LENGTH)
        return cw_say("the tool's own");
    return number == 0 ? cw_say("none") : cw_say("number %d", (int)number);
}

static cw_figure say_brake(double clamped, cw_units units)
{
    (void)units;
    return clamped != 0 ? (cw_figure){"clamped"} : (cw_figure){"free"};
}

/* In the order of cw_leg_state. Controls differ in when the others come on before a cut. */
static const struct {
    const char *name;
    cw_figure (*say)(double value, cw_units units);
    bool on_rapids;
} settings[] = {{"spindle", say_spindle, false},
                {"tool", say_tool, true},
                {"coolant", say_coolant, false},
                {"work offset", say_work_offset, true},
                {"length offset", say_length_offset, false},
                {"rotary brake", say_brake, true},
                {"blending tolerance", cw_say_length, false}};

static void close_run(cw_match *match, cw_change_kind kind)
{
    cw_run *run = &match->runs[kind];
    if (run->lines[CW_OLD].first == 0)
        return;
    /* On rapids, only what the cuts have not already shown. */
    if (run->certain && !(match->rapid && match->listed[kind])) {
        const size_t i = (size_t)kind - CW_CHANGE_SPINDLE;
        if (kind == CW_CHANGE_TABLE)
            cw_add_change(match, kind, run->lines,
                          "the C table stands up to %s degrees elsewhere, for the same path over "
                          "the part",
                          cw_say_angle(run->most).text);
        else
            cw_add_change(match, kind, run->lines, "the %s changes from %s to %s", settings[i].name,
                          settings[i].say(run->values[CW_OLD], match->options->units).text,
                          settings[i].say(run->values[CW_NEW], match->options->units).text);
    }
    *run = (cw_run){0};
}

static void extend_run(cw_match *match, cw_change_kind kind, const cw_pairing *pairing,
                       const double values[CW_SIDES])
{
    cw_run *run = &match->runs[kind];
    if (values[CW_OLD] != run->values[CW_OLD] || values[CW_NEW] != run->values[CW_NEW])
        close_run(match, kind);
    if (values[CW_OLD] == values[CW_NEW])
        return;
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        const size_t leg = pairing->leg[side];
        run->values[side] = values[side];
        cw_widen_lines(&run->lines[side], cw_lines_of(match, side, leg, leg));
    }
    run->length +=
        pairing->share[CW_OLD] * cw_match_leg(match, CW_OLD, pairing->leg[CW_OLD])->length;
    run->certain |= run->length > 2 * match->options->tolerance ||
                    (pairing->share[CW_OLD] == 1 && pairing->share[CW_NEW] == 1);
    run->most = cw_greater(run->most, fabs(pairing->table_turn));
}

static bool counts(const cw_match *match, cw_change_kind kind, const cw_pairing *pairing,
                   const double values[CW_SIDES])
{
    if (kind == CW_CHANGE_BLENDING)
        return !match->rapid && values[CW_OLD] > 0 && values[CW_NEW] > 0 &&
               fabs(values[CW_NEW] - values[CW_OLD]) > match->options->tolerance;
    /* A boring cycle differs from drilling in how it leaves the hole. */
    for (int side = CW_OLD; side < CW_SIDES && kind == CW_CHANGE_SPINDLE; side++)
        if (cw_match_leg(match, side, pairing->leg[side])->leaves_hole)
            return true;
    return settings[kind - CW_CHANGE_SPINDLE].on_rapids || !match->rapid;
}

void cw_compare_settings(cw_match *match, const cw_pairing *pairing)
{
    const double *of[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++)
        of[side] = match->traces[side]
                       .settings.items[cw_match_leg(match, side, pairing->leg[side])->setting]
                       .of;
    for (size_t i = 0; i < CW_COUNT(settings); i++) {
        const cw_change_kind kind = (cw_change_kind)(CW_CHANGE_SPINDLE + i);
        const double values[] = {of[CW_OLD][i], of[CW_NEW][i]};
        if (counts(match, kind, pairing, values))
            extend_run(match, kind, pairing, values);
        else
            close_run(match, kind);
    }
    const bool turned = fabs(pairing->table_turn) * match->radius > 2 * match->options->tolerance;
    /* A turn about the cutter's own axis takes no way over the part, and so counts at once. */
    extend_run(match, CW_CHANGE_TABLE, pairing, (double[]){0, turned});
    match->runs[CW_CHANGE_TABLE].certain |= turned;
}

void cw_close_runs(cw_match *match)
{
    for (size_t i = 0; i < CW_COUNT(settings); i++)
        close_run(match, (cw_change_kind)(CW_CHANGE_SPINDLE + i));
    close_run(match, CW_CHANGE_TABLE);
    cw_close_feed_run(match);
}
