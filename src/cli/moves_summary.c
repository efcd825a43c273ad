/* camwright moves --summary: a program's totals, gathered move by move. */
#include "cli/moves.h"

enum { MOST_TOOLS = 1000 };

typedef struct totals {
    cw_log *log;
    cw_gcode_summary program;
    size_t moves;
    double least[CW_AXES], most[CW_AXES]; /* least > most for an axis that is never known */
    double peak_feed[CW_AXES], peak_rapid[CW_AXES];
    double cut_length, rapid_length, cut_seconds;
    int tools[MOST_TOOLS]; /* in the order of their first moves */
    size_t tool_count;
    int tool;
} totals;

static void reach(totals *sum, const double position[CW_AXES], unsigned known)
{
    for (int axis = 0; axis < CW_AXES; axis++)
        if (known & CW_AXIS_BIT(axis)) {
            sum->least[axis] = cw_lesser(position[axis], sum->least[axis]);
            sum->most[axis] = cw_greater(position[axis], sum->most[axis]);
        }
}

static void reach_within(totals *sum, const cw_move *move, double p)
{
    if (!(p > 0 && p < 1))
        return;
    double position[CW_AXES];
    cw_move_position(move, p, position);
    reach(sum, position, move->known_before & move->known_after);
}

/* An arc bulges furthest where it points along an axis. Of many turns the first and the last are
 * enough, as the radius changes evenly. */
static void reach_bulges(totals *sum, const cw_move *move)
{
    const cw_move_arc *arc = &move->arc;
    const double quarter = CW_PI / 2, sweep = fabs(arc->sweep);
    const double start = copysign(1, arc->sweep) * atan2(move->from[arc->axes[1]] - arc->centre[1],
                                                         move->from[arc->axes[0]] - arc->centre[0]);
    const double first = ceil(start / quarter), last = floor((start + sweep) / quarter);
    for (int i = 0; i < 4; i++) {
        reach_within(sum, move, ((first + i) * quarter - start) / sweep);
        reach_within(sum, move, ((last - i) * quarter - start) / sweep);
    }
}

/* A cubic turns back at the roots of its slope, a p^2 + b p + c. This form of them also holds where
 * a is 0; a root that does not exist comes out as NaN or infinite. */
static void reach_turning_points(totals *sum, const cw_move *move)
{
    for (int axis = 0; axis < CW_AXES; axis++) {
        const double a = 3 * move->cube[axis], b = 2 * move->square[axis];
        const double c = move->to[axis] - move->from[axis] - move->square[axis] - move->cube[axis];
        const double q = -(b + copysign(sqrt(b * b - 4 * a * c), b)) / 2;
        reach_within(sum, move, q / a);
        reach_within(sum, move, c / q);
    }
}

static void note_tool(totals *sum, int tool)
{
    if (tool == sum->tool || tool == 0)
        return;
    sum->tool = tool;
    for (size_t i = 0; i < sum->tool_count; i++)
        if (sum->tools[i] == tool)
            return;
    if (sum->tool_count < MOST_TOOLS)
        sum->tools[sum->tool_count++] = tool;
    else
        cw_warn(sum->log, CW_NOWHERE, "only the first %d tools are listed", MOST_TOOLS);
}

static cw_status add_move(void *context, const cw_move *move)
{
    totals *sum = context;
    const bool cuts = move->kind != CW_MOVE_RAPID && move->kind != CW_MOVE_HOME;
    sum->moves++;
    reach(sum, move->to, move->known_after);
    if (move->kind == CW_MOVE_ARC)
        reach_bulges(sum, move);
    if (move->kind == CW_MOVE_POLYNOMIAL)
        reach_turning_points(sum, move);
    *(cuts ? &sum->cut_length : &sum->rapid_length) += cw_move_length(move);
    sum->cut_seconds += cuts ? move->seconds : 0;
    double *peaks = cuts ? sum->peak_feed : sum->peak_rapid;
    for (int axis = 0; axis < CW_AXES; axis++)
        if (move->peak_speed[axis] > peaks[axis])
            peaks[axis] = move->peak_speed[axis];
    note_tool(sum, move->state.tool);
    return CW_OK;
}

static void put_axes(cw_json *json, cw_notation notation, const totals *sum)
{
    static const char *const names[CW_AXES] = {"x", "y", "z", "a", "b", "c"};
    static const cw_column columns[] = {{"axis", 0, CW_WORDS}, {"min", 11, 4},       {"max", 11, 4},
                                        {"peak_feed", 0, 1},   {"peak_speed", 0, 1}, {0}};
    const cw_table_writer table = cw_start_table(json, "axes", notation, columns);
    for (int axis = 0; axis < CW_AXES; axis++) {
        const double unit = cw_axis_unit(axis);
        const double peak = cw_greater(sum->peak_rapid[axis], sum->peak_feed[axis]);
        const bool known = sum->least[axis] <= sum->most[axis];
        if (known || peak > 0)
            cw_add_row(&table, (cw_cell[]){{.words = names[axis]},
                                           {known ? sum->least[axis] / unit : NAN},
                                           {known ? sum->most[axis] / unit : NAN},
                                           {sum->peak_feed[axis] * CW_MINUTE / unit},
                                           {peak * CW_MINUTE / unit}});
    }
    cw_end_table(&table);
}

static void put_json(cw_json *json, const totals *sum, const cw_machine *machine)
{
    cw_json_open(json, NULL, '{');
    cw_json_string(json, "machine", machine->name);
    cw_json_bool(json, "complete", !sum->program.unmodelled_line);
    cw_json_number(json, "blocks", (double)sum->program.blocks);
    cw_json_number(json, "moves", (double)sum->moves);
    cw_json_number(json, "length", sum->cut_length + sum->rapid_length);
    cw_json_number(json, "cut_length", sum->cut_length);
    cw_json_number(json, "rapid_length", sum->rapid_length);
    cw_json_number(json, "cycle_time", sum->program.seconds);
    cw_json_number(json, "cut_time", sum->cut_seconds);
    cw_json_open_on_one_line(json, "tools", '[');
    for (size_t i = 0; i < sum->tool_count; i++)
        cw_json_number(json, NULL, sum->tools[i]);
    cw_json_close(json, ']');
    put_axes(json, CW_AS_JSON, sum);
    put_json_warnings(json, sum->log);
    cw_json_close(json, '}');
}

static void put_text(cw_json *json, const totals *sum, const cw_machine *machine)
{
    cw_buffer *out = json->out;
    cw_buffer_puts(out, "Read as     ");
    cw_put_plain(out, machine->name);
    cw_buffer_printf(out, "\nBlocks      %zu\nMoves       %zu\n", sum->program.blocks, sum->moves);
    cw_buffer_printf(out, "Length      %s mm cutting and %s mm rapid, in X, Y and Z\n",
                     cw_trimmed(sum->cut_length, 3).text, cw_trimmed(sum->rapid_length, 3).text);
    cw_buffer_printf(out, "Cycle time  %s (%s cutting)\nTools      ",
                     cw_say_time(sum->program.seconds).text, cw_say_time(sum->cut_seconds).text);
    for (size_t i = 0; i < sum->tool_count; i++)
        cw_buffer_printf(out, " T%d", sum->tools[i]);
    cw_buffer_puts(out, sum->tool_count ? "\n" : " none named\n");
    if (sum->program.unmodelled_line)
        cw_buffer_printf(out,
                         "Incomplete  line %d changes the motion in a way that is not modelled\n",
                         sum->program.unmodelled_line);
    cw_buffer_puts(out, "\nIn mm and degrees; speeds per minute, while cutting and in any move\n");
    put_axes(json, CW_AS_TEXT, sum);
}

cw_status summarize_moves(cli_call *call)
{
    totals sum = {.log = call->log};
    for (int axis = 0; axis < CW_AXES; axis++) {
        sum.least[axis] = INFINITY;
        sum.most[axis] = -INFINITY;
    }
    CW_TRY(read_program(call, (cw_move_sink){add_move, &sum}, (cw_event_sink){0}, &sum.program));
    cw_json json = {.out = &call->result};
    if (call->notation == CW_AS_CSV)
        put_axes(&json, CW_AS_CSV, &sum);
    else
        (call->notation == CW_AS_JSON ? put_json : put_text)(&json, &sum, call->machine);
    return CW_OK;
}
