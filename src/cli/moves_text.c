/* The moves as text that is fit to be compared line by line. Each line stands alone, as a hunk has
 * no heading, and holds no line number or running total, which one edit would change all through.
 */
#include "cli/moves.h"

#include <string.h>

typedef struct move_listing {
    cli_call *call;
    char state[160]; /* as last written */
    double seconds;
} move_listing;

static cw_figure say_offset(int offset)
{
    return offset > 0 ? cw_say_work_offset(offset) : (cw_figure){"no work offset"};
}

static void put_state(move_listing *list, const cw_move_state *state)
{
    static const char *const coolants[] = {"off", "mist", "flood", "mist and flood"};
    char length[32] = "off", text[sizeof list->state];
    if (state->length_offset)
        cw_snprintf(length, sizeof length, "%d", state->length_number);
    const char *sense = state->spindle > 0 ? " cw" : state->spindle < 0 ? " ccw" : "";
    cw_snprintf(text, sizeof text, "tool %d, length offset %s, spindle %s%s, coolant %s, %s\n",
                state->tool, length, cw_trimmed(fabs(state->spindle), 1).text, sense,
                coolants[state->mist + 2 * state->flood], say_offset(state->work_offset).text);
    if (strcmp(text, list->state) != 0)
        cw_buffer_puts(&list->call->result, text);
    memcpy(list->state, text, sizeof text);
}

static void put_word(cw_buffer *out, int axis, double value)
{
    cw_buffer_printf(out, " %c%s", CW_AXIS_LETTERS[axis],
                     cw_trimmed(value / cw_axis_unit(axis), 4).text);
}

/* An axis whose place is unknown gets a question mark if it moves, with its step if it has one. */
static void put_end(cw_buffer *out, const cw_move *move)
{
    for (int axis = 0; axis < CW_AXES; axis++) {
        const double step = (move->to[axis] - move->from[axis]) / cw_axis_unit(axis);
        if (move->known_after & CW_AXIS_BIT(axis))
            put_word(out, axis, move->to[axis]);
        else if (step != 0 && move->kind != CW_MOVE_HOME)
            cw_buffer_printf(out, " %c?%s%s", CW_AXIS_LETTERS[axis], step > 0 ? "+" : "",
                             cw_trimmed(step, 4).text);
        else if (move->named & CW_AXIS_BIT(axis))
            cw_buffer_printf(out, " %c?", CW_AXIS_LETTERS[axis]);
    }
}

static void put_arc(cw_buffer *out, const cw_move *move)
{
    cw_buffer_printf(out, ", %s degrees %s about",
                     cw_trimmed(fabs(move->arc.sweep) / CW_DEGREE, 3).text,
                     move->arc.sweep > 0 ? "ccw" : "cw");
    for (int i = 0; i < 2; i++) {
        const int axis = (int)move->arc.axes[i];
        if (move->known_after & CW_AXIS_BIT(axis))
            put_word(out, axis, move->arc.centre[i]);
        else
            cw_buffer_printf(out, " %c?", CW_AXIS_LETTERS[axis]);
    }
}

/* With its ends, two more points fix a cubic. */
static void put_bends(cw_buffer *out, const cw_move *move)
{
    for (int third = 1; third <= 2; third++) {
        double position[CW_AXES];
        cw_move_position(move, third / 3.0, position);
        cw_buffer_puts(out, third == 1 ? ", through" : " and");
        for (int axis = 0; axis < CW_AXES; axis++)
            if (move->known_before & move->named & CW_AXIS_BIT(axis))
                put_word(out, axis, position[axis]);
    }
}

static cw_status put_move(void *context, const cw_move *move)
{
    move_listing *list = context;
    cw_buffer *out = &list->call->result;
    put_state(list, &move->state);
    if (list->call->values[OPTION_LINES])
        cw_buffer_printf(out, "%7d", move->line);
    cw_buffer_printf(out, "  %-5s", move_kind_name(move->kind));
    put_end(out, move);
    if (move->kind == CW_MOVE_ARC)
        put_arc(out, move);
    if (move->kind == CW_MOVE_POLYNOMIAL)
        put_bends(out, move);
    const bool straight_or_round = move->kind == CW_MOVE_LINE || move->kind == CW_MOVE_ARC;
    if (straight_or_round && move->state.feed_mode == CW_PER_MINUTE && move->state.feed > 0)
        cw_buffer_printf(out, ", F%s", cw_trimmed(move->state.feed, 3).text);
    cw_buffer_printf(out, ", %s s\n", cw_trimmed(move->seconds, 4).text);
    list->seconds += move->seconds;
    return spill_result(list->call);
}

static cw_status put_event(void *context, const cw_event *event)
{
    const move_listing *list = context;
    cw_buffer *out = &list->call->result;
    const cw_figure number = cw_trimmed(event->number, 3);
    if (list->call->values[OPTION_LINES])
        cw_buffer_printf(out, "%7d", event->line);
    switch (event->kind) {
    case CW_EVENT_DWELL:
        cw_buffer_printf(out, "  dwell %s s", number.text);
        break;
    case CW_EVENT_STOP:
        cw_buffer_puts(out, "  stop");
        break;
    case CW_EVENT_M_CODE:
        cw_buffer_printf(out, "  code  M%s", number.text);
        break;
    case CW_EVENT_ZERO:
        cw_buffer_printf(out, "  zero  %s %s", say_offset((int)event->number).text,
                         event->relative ? "by" : "to");
        break;
    case CW_EVENT_MACHINE_PLACE:
        cw_buffer_puts(out, "  at    machine");
        break;
    }
    for (int axis = 0; axis < CW_AXES; axis++)
        if (event->axes & CW_AXIS_BIT(axis))
            put_word(out, axis, event->values[axis]);
    cw_buffer_putc(out, '\n');
    return spill_result(list->call);
}

cw_status list_moves_as_text(cli_call *call)
{
    move_listing list = {.call = call};
    cw_gcode_summary summary;
    CW_TRY(read_program(call, (cw_move_sink){put_move, &list}, (cw_event_sink){put_event, &list},
                        &summary));
    const double dwells = summary.seconds - list.seconds;
    if (dwells >= 0.0005)
        cw_buffer_printf(&call->result, "dwells of %s s in all\n", cw_trimmed(dwells, 3).text);
    if (summary.unmodelled_line)
        cw_buffer_puts(&call->result,
                       "incomplete: a code that changes the motion is not modelled\n");
    cw_buffer_puts(&call->result, summary.ended ? "end\n" : "the text runs out\n");
    return CW_OK;
}
