/* Makes the sides' searches agree on the spindle, and holds each result against today's. */
#include "lens/suggest.h"

#include <string.h>

typedef struct machine {
    size_t count;
    cw_side_search searches[CW_MOST_SIDES];
    cw_suggestion current[CW_MOST_SIDES];
    cw_range spindle; /* the speeds that every side allows; NaN if none gives any */
} machine;

static cw_where where_of(const cw_setup *setup, size_t index)
{
    const cw_side_setup *side = &setup->sides[index];
    return (cw_where){setup->file, side->suggest.line ? side->suggest.line : side->line};
}

static cw_status begin_side(machine *m, const cw_setup *setup, size_t index, cw_log *log)
{
    const cw_suggest_setup *given = &setup->sides[index].suggest;
    cw_side_search *search = &m->searches[index];
    *search = (cw_side_search){.setup = setup,
                               .index = index,
                               .ranges = {[CW_DIAL_STROKE] = given->stroke,
                                          [CW_DIAL_OFFSET] = given->offset,
                                          [CW_DIAL_TOOL] = given->tool_rate,
                                          [CW_DIAL_CRANK] = given->crank_rate,
                                          [CW_DIAL_SPINDLE] = given->spindle_rate}};
    if (cw_side_solve(setup, index, &search->current, NULL) != CW_OK) {
        (void)cw_side_solve(setup, index, &search->current, log); /* to give the reason */
        return CW_ERROR;
    }
    if (search->current.setup.linkage.kind == CW_FIVE_BAR && !isnan(given->stroke.least))
        return cw_error(log, where_of(setup, index),
                        "a five-bar's stroke follows from its two cranks and cannot be searched; "
                        "leave out stroke-min and stroke-max");

    /* fmax and fmin pass over a range that is absent. */
    m->spindle = (cw_range){fmax(m->spindle.least, given->spindle_rate.least),
                            fmin(m->spindle.most, given->spindle_rate.most)};
    if (m->spindle.least > m->spindle.most)
        return cw_error(log, where_of(setup, index),
                        "the sides share one spindle, but their ranges for it have no speed in "
                        "common; give spindle-rpm-min and spindle-rpm-max on one side only");

    cw_suggestion *current = &m->current[index];
    *current = (cw_suggestion){.goal = given->goal, .side = search->current};
    current->wear = cw_wear_of(&current->side, CW_WEAR_USUAL);
    for (cw_dial dial = 0; dial < CW_DIALS; dial++)
        current->searched |= !isnan(search->ranges[dial].least);
    return CW_OK;
}

static bool search_with(const machine *m, size_t index, cw_range spindle, cw_side *best)
{
    cw_side_search search = m->searches[index];
    search.ranges[CW_DIAL_SPINDLE] = spindle;
    return cw_search_side(&search, best);
}

/* What all sides gain with the spindle at one speed, or below zero if any would lose. `found` has
 * the sides that are already known to be best at some speed, and NULL for the others. */
static double gain_at(const machine *m, double rate, const cw_side *const found[],
                      cw_suggestion results[])
{
    double total = 0;
    for (size_t i = 0; i < m->count; i++) {
        const cw_suggestion *current = &m->current[i];
        cw_suggestion *result = &results[i];
        *result = *current;
        double gain = -1;
        const bool known = found[i] && found[i]->spindle.rate == rate;
        if (known)
            result->side = *found[i];
        if (known || search_with(m, i, (cw_range){rate, rate}, &result->side)) {
            result->changed = true;
            result->wear = cw_wear_of(&result->side, CW_WEAR_USUAL);
            gain = cw_goal_miss(current->goal, &current->wear.work) -
                   cw_goal_miss(current->goal, &result->wear.work);
        }
        if (gain < CW_LEAST_GAIN && fabs(rate - current->side.spindle.rate) < 1e-9)
            *result = *current;
        else if (gain < 0)
            return -1;
        else
            total += gain;
    }
    return total;
}

/* The spindle's speeds worth trying are today's and the one that each side would pick alone. */
static void choose(const machine *m, cw_suggestion suggestions[])
{
    const double current = m->current[0].side.spindle.rate;
    double rates[CW_MOST_SIDES + 1] = {cw_clamp(current, m->spindle.least, m->spindle.most)};
    size_t rate_count = 1;
    cw_side alone[CW_MOST_SIDES];
    const cw_side *found[CW_MOST_SIDES] = {NULL};
    for (size_t i = 0; i < m->count && m->spindle.most > m->spindle.least; i++)
        if (search_with(m, i, m->spindle, &alone[i])) {
            found[i] = &alone[i];
            const double rate = alone[i].spindle.rate;
            if (rate != rates[0] && rate != rates[rate_count - 1])
                rates[rate_count++] = rate;
        }

    double best = 0;
    memcpy(suggestions, m->current, m->count * sizeof *suggestions);
    for (size_t k = 0; k < rate_count; k++) {
        cw_suggestion results[CW_MOST_SIDES];
        const double gain = gain_at(m, rates[k], found, results);
        if (gain >= best + CW_LEAST_GAIN) {
            best = gain;
            memcpy(suggestions, results, m->count * sizeof *suggestions);
        }
    }
}

static cw_status find_fixed_warnings(machine *m, cw_log *log)
{
    for (size_t i = 0; i < m->count; i++) {
        cw_side_search *search = &m->searches[i];
        search->ranges[CW_DIAL_SPINDLE] = m->spindle;
        search->fixed_warnings = cw_log_new();
        if (!search->fixed_warnings ||
            cw_find_fixed_warnings(search, search->fixed_warnings) != CW_OK)
            return cw_no_memory(log);
    }
    return CW_OK;
}

static void note_failures(const machine *m, const cw_suggestion suggestions[], cw_log *log)
{
    for (size_t i = 0; i < m->count; i++) {
        if (!suggestions[i].searched || suggestions[i].changed)
            continue;
        const cw_where where = where_of(m->searches[i].setup, i);
        cw_note(log, where,
                "nothing found in these ranges does better than today's settings and runs "
                "without a warning; widen the ranges, or add one for a speed");
        cw_note_if_all_dropped(&m->searches[i], where, log);
    }
}

cw_status cw_suggest_settings(const cw_setup *setup, cw_suggestion suggestions[CW_MOST_SIDES],
                              cw_log *log)
{
    machine m = {.count = setup->side_count, .spindle = {NAN, NAN}};
    bool any_range = false;
    for (size_t i = 0; i < m.count; i++) {
        CW_TRY(begin_side(&m, setup, i, log));
        any_range |= m.current[i].searched;
    }
    if (!any_range)
        return cw_error(log, where_of(setup, 0),
                        "the setup gives no ranges to search; add to a <side> those that the "
                        "machine allows, such as <suggest tool-rpm-min=\"10\" tool-rpm-max=\"60\"/>"
                        ", or the same pair for stroke, offset, crank-rpm or spindle-rpm");
    cw_status status = find_fixed_warnings(&m, log);
    if (status == CW_OK) {
        choose(&m, suggestions);
        note_failures(&m, suggestions, log);
    }
    for (size_t i = 0; i < m.count; i++) {
        if (cw_out_of_memory(m.searches[i].fixed_warnings))
            status = cw_no_memory(log);
        cw_log_free(m.searches[i].fixed_warnings);
    }
    return status;
}
