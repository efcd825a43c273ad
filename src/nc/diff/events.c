/* Compares dwells, stops, M codes, G10 and home moves, which have no path on the part. */
#include "nc/diff/match.h"

enum { LOOK_AHEAD = 8 };

#define LEAST_SECONDS 1e-3

typedef struct event_rule {
    cw_change_kind change;
    const char *name;
    void (*put)(cw_buffer *out, const cw_event *event, cw_units units);
} event_rule;

static void put_dwell(cw_buffer *out, const cw_event *event, cw_units units)
{
    (void)units;
    cw_buffer_printf(out, "%s s", cw_trimmed(event->number, 3).text);
}

static void put_m_code(cw_buffer *out, const cw_event *event, cw_units units)
{
    (void)units;
    cw_buffer_printf(out, "M%s", cw_trimmed(event->number, 3).text);
}

static void put_axes(cw_buffer *out, const cw_event *event, cw_units units)
{
    const char *space = "";
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        if (!(event->axes & CW_AXIS_BIT(axis)))
            continue;
        const double unit = axis < CW_A ? cw_unit_size(units) : CW_DEGREE;
        cw_buffer_printf(out, "%s%c%s", space, CW_AXIS_LETTERS[axis],
                         cw_trimmed(event->values[axis] / unit, 4).text);
        space = " ";
    }
}

static void put_zero(cw_buffer *out, const cw_event *event, cw_units units)
{
    cw_buffer_printf(out, "%s %s ", cw_say_work_offset((int)event->number).text,
                     event->relative ? "by" : "to");
    put_axes(out, event, units);
}

static const event_rule kinds[CW_EVENT_KINDS] = {
    [CW_EVENT_DWELL] = {CW_CHANGE_DWELL, "dwell", put_dwell},
    [CW_EVENT_STOP] = {CW_CHANGE_STOP, "program stop", put_m_code},
    [CW_EVENT_M_CODE] = {CW_CHANGE_M_CODE, "machine code", put_m_code},
    [CW_EVENT_ZERO] = {CW_CHANGE_WORK_OFFSET, "G10 setting", put_zero},
    [CW_EVENT_MACHINE_PLACE] = {CW_CHANGE_RAPID, "home move", put_axes}};

static bool same_event(const cw_match *match, const cw_event *a, const cw_event *b)
{
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (fabs(a->values[axis] - b->values[axis]) * (axis < CW_A ? 1 : match->radius) >
            match->options->tolerance)
            return false;
    return a->axes == b->axes && a->relative == b->relative &&
           fabs(a->number - b->number) <= LEAST_SECONDS;
}

/* An event may move as far as the path has. */
static bool same_event_and_place(const cw_match *match, const cw_trace_event *a,
                                 const cw_trace_event *b)
{
    return same_event(match, &a->event, &b->event) &&
           cw_separation(&match->scale, &a->place, &b->place) <=
               match->options->tolerance + 2 * match->max_distance;
}

/* How many events of each list come before the next pair that agrees; one of each if none is near.
 */
static void find_next_pair(const cw_match *match, const cw_trace_event *const next[CW_SIDES],
                           const size_t left[CW_SIDES], size_t skipped[CW_SIDES])
{
    for (size_t detour = 0; detour <= LOOK_AHEAD; detour++)
        for (size_t old = 0; old <= detour; old++) {
            skipped[CW_OLD] = old;
            skipped[CW_NEW] = detour - old;
            const bool in_step = left[CW_OLD] != left[CW_NEW] || old == detour - old;
            if (in_step && old < left[CW_OLD] && detour - old < left[CW_NEW] &&
                same_event_and_place(match, next[CW_OLD] + old, next[CW_NEW] + (detour - old)))
                return;
        }
    for (int side = CW_OLD; side < CW_SIDES; side++)
        skipped[side] = left[side] > 0;
}

static void put_detail(cw_buffer *out, const cw_match *match, const cw_trace_event *item)
{
    const event_rule *kind = &kinds[item->event.kind];
    cw_buffer_puts(out, " (");
    kind->put(out, &item->event, match->options->units);
    cw_buffer_putc(out, ')');
}

static void put_sentence(cw_buffer *out, const cw_match *match, const event_rule *kind,
                         const cw_trace_event *const first[CW_SIDES], const size_t counts[CW_SIDES])
{
    const int side = counts[CW_OLD] ? CW_OLD : CW_NEW;
    const bool both = counts[CW_OLD] && counts[CW_NEW];
    const char *verb = side == CW_NEW ? "added" : "removed";
    if (counts[CW_OLD] > 1 || counts[CW_NEW] > 1) {
        if (both)
            cw_buffer_printf(out, "the %ss differ, %zu before and %zu now; first, ", kind->name,
                             counts[CW_OLD], counts[CW_NEW]);
        else
            cw_buffer_printf(out, "%zu %ss are %s; first, ", counts[side], kind->name, verb);
    }
    cw_buffer_printf(out, "a %s", kind->name);
    put_detail(out, match, first[side]);
    if (both && same_event(match, &first[CW_OLD]->event, &first[CW_NEW]->event)) {
        cw_buffer_puts(out, " comes at another place");
    } else if (both) {
        cw_buffer_puts(out, " gives way to another");
        put_detail(out, match, first[CW_NEW]);
    } else if (counts[side] == 1) {
        cw_buffer_printf(out, " is %s", verb);
    }
}

static void report(cw_match *match, const event_rule *kind,
                   const cw_trace_event *const first[CW_SIDES], const size_t counts[CW_SIDES])
{
    if (counts[CW_OLD] + counts[CW_NEW] == 0)
        return;
    cw_lines lines[CW_SIDES] = {{0}, {0}};
    for (int side = CW_OLD; side < CW_SIDES; side++)
        for (size_t i = 0; i < counts[side]; i++) {
            const int line = first[side][i].event.line;
            cw_widen_lines(&lines[side], (cw_lines){line, line});
        }
    cw_buffer sentence = {0};
    put_sentence(&sentence, match, kind, first, counts);
    cw_add_change(match, kind->change, lines, "%s", cw_buffer_text(&sentence));
    match->diff->changes.failed |= sentence.failed;
    cw_buffer_free(&sentence);
}

static void compare(cw_match *match, const event_rule *kind, const cw_trace_events *old,
                    const cw_trace_events *new)
{
    const cw_trace_event *next[] = {old->items, new->items}, *first[] = {old->items, new->items};
    size_t left[] = {old->count, new->count}, counts[] = {0, 0};
    while (left[CW_OLD] + left[CW_NEW] > 0) {
        size_t skipped[CW_SIDES];
        find_next_pair(match, next, left, skipped);
        const bool agree = skipped[CW_OLD] + skipped[CW_NEW] == 0;
        if (agree)
            report(match, kind, first, counts);
        for (int side = CW_OLD; side < CW_SIDES; side++) {
            const size_t step = agree ? 1 : skipped[side];
            next[side] = step ? next[side] + step : next[side];
            left[side] -= step;
            counts[side] = agree ? 0 : counts[side] + step;
            first[side] = agree ? next[side] : first[side];
        }
    }
    report(match, kind, first, counts);
}

void cw_compare_events(cw_match *match)
{
    const cw_trace *old = &match->traces[CW_OLD], *new = &match->traces[CW_NEW];
    /* A cycle's dwell has no place, and the other program may spell it out as a G4. */
    const bool by_total = old->cycle_dwells || new->cycle_dwells;
    if (by_total && fabs(old->dwell_time - new->dwell_time) > LEAST_SECONDS)
        cw_add_change(match, CW_CHANGE_DWELL, (cw_lines[]){{0, 0}, {0, 0}},
                      "the dwells change from %s to %s s in all",
                      cw_trimmed(old->dwell_time, 3).text, cw_trimmed(new->dwell_time, 3).text);
    for (int kind = 0; kind < CW_EVENT_KINDS; kind++)
        if (kind != CW_EVENT_DWELL || !by_total)
            compare(match, &kinds[kind], &old->events[kind], &new->events[kind]);
}
