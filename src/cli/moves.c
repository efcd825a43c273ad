/* camwright moves: a program as plain absolute moves. */
#include "cli/moves.h"

#include "api/profile.h"
#include "nc/read/control.h"
#include "nc/read/source.h"

#include <string.h>
#include <sys/stat.h>

enum { HEAD_SIZE = 1 << 16 };

static bool can_be_read_again(const char *path)
{
    struct stat about;
    return strcmp(path, "-") != 0 && stat(path, &about) == 0 && S_ISREG(about.st_mode);
}

static cw_status read_from(cli_call *call, cw_input *input, cw_move_sink sink, cw_event_sink events,
                           cw_gcode_summary *summary)
{
    char head[HEAD_SIZE];
    size_t size = 0;
    CW_TRY(cw_input_read(input, head, sizeof head, &size, call->log));
    const char *path = call->operands.items[0], *name = cw_input_name(path);
    if (is_cam_file(head, size))
        return cw_error(
            call->log, ((cw_where){name, 0}),
            "this is XML, not a program; pipe `camwright post` into `camwright moves -`");
    if (!call->machine)
        CW_TRY(cw_machine_for_program(head, size, &call->machine, call->log));
    cw_control control = cw_control_of(call->machine, CW_MILLIMETRES);
    control.events = events;
    /* A jump may go back to any line of a file, but only to those that are kept of a pipe. */
    if (can_be_read_again(path))
        return cw_gcode_read_file(path, &control, sink, summary, call->log);
    return cw_gcode_read_input(input, name, head, size, &control, sink, summary, call->log);
}

cw_status read_program(cli_call *call, cw_move_sink sink, cw_event_sink events,
                       cw_gcode_summary *summary)
{
    if (call->values[OPTION_MACHINE])
        CW_TRY(load_machine(call));
    cw_input *input = NULL;
    CW_TRY(cw_input_open(call->operands.items[0], CW_LARGEST_STREAM, &input, call->log));
    const cw_status status = read_from(call, input, sink, events, summary);
    cw_input_close(input);
    if (status == CW_OK)
        cw_gcode_warn_if_cut_off(cw_input_name(call->operands.items[0]), summary, call->log);
    return status;
}

const char *move_kind_name(cw_move_kind kind)
{
    static const char *const names[] = {[CW_MOVE_RAPID] = "rapid",
                                        [CW_MOVE_HOME] = "home",
                                        [CW_MOVE_LINE] = "line",
                                        [CW_MOVE_POLYNOMIAL] = "poly",
                                        [CW_MOVE_ARC] = "arc"};
    return names[kind];
}

static const cw_column columns[] = {
    {"line", 0, 0}, {"kind", 0, CW_WORDS}, {"x", 0, 4}, {"y", 0, 4},       {"z", 0, 4},
    {"a", 0, 4},    {"b", 0, 4},           {"c", 0, 4}, {"seconds", 0, 4}, {0}};

typedef struct tabulation {
    cli_call *call;
    cw_table_writer table;
} tabulation;

static cw_status put_row(void *context, const cw_move *move)
{
    const tabulation *rows = context;
    cw_cell cells[CW_COUNT(columns)] = {{move->line}, {.words = move_kind_name(move->kind)}};
    cw_cell *cell = cells + 2;
    /* Rounded far below any control's step, so that A30 comes back from radians as 30. */
    for (int axis = 0; axis < CW_AXES; axis++)
        cell++->number = move->known_after & CW_AXIS_BIT(axis)
                             ? round(move->to[axis] / cw_axis_unit(axis) * 1e9) / 1e9
                             : NAN;
    cell->number = move->seconds;
    cw_add_row(&rows->table, cells);
    return spill_result(rows->call);
}

static cw_status tabulate(cli_call *call)
{
    cw_json json = {.out = &call->result};
    tabulation rows = {call, cw_start_table(&json, NULL, call->notation, columns)};
    cw_gcode_summary summary;
    CW_TRY(read_program(call, (cw_move_sink){put_row, &rows}, (cw_event_sink){0}, &summary));
    cw_end_table(&rows.table);
    return CW_OK;
}

static cw_status run(cli_call *call)
{
    if (call->values[OPTION_SUMMARY] && call->values[OPTION_LINES])
        return usage_error(call, "a summary lists no lines; leave out --lines or --summary");
    if (call->values[OPTION_SUMMARY])
        return summarize_moves(call);
    return call->notation == CW_AS_TEXT ? list_moves_as_text(call) : tabulate(call);
}

const cli_command moves_command = {
    .name = "moves",
    .operands = "PROGRAM",
    .reads_operands = true,
    .options = OPTION_BIT(OPTION_MACHINE) | OPTION_BIT(OPTION_SUMMARY) | OPTION_BIT(OPTION_LINES),
    .notations = TABLE_NOTATIONS,
    .summary = "list a program as plain absolute moves",
    .details = "Lists where each move ends, in mm and unwrapped degrees, and its time. An axis\n"
               "whose place is not known is left out. The text does not depend on comments\n"
               "or numbering, so it serves as a textconv for git. --summary gives extents,\n"
               "length, cycle time, tools and peak axis speeds.\n"
               "Without -m, it uses the built-in profile that the header or dialect names.",
    .example = "moves cam.nc --summary",
    .run = run,
};
