/* What the parts of `camwright moves` share. */
#ifndef CW_CLI_MOVES_H
#define CW_CLI_MOVES_H

#include "cli/command.h"
#include "model/machine/machine.h"
#include "nc/read/gcode.h"

/* Streams the first operand into the sink. Without -m, its head decides `call->machine`. */
cw_status read_program(cli_call *call, cw_move_sink sink, cw_gcode_summary *summary);

/* The same, with what happens between the moves. */
cw_status read_program_and_events(cli_call *call, cw_move_sink sink, cw_event_sink events,
                                  cw_gcode_summary *summary);

cw_status list_moves_as_text(cli_call *call);
cw_status summarize_moves(cli_call *call);

const char *move_kind_name(cw_move_kind kind);

/* A millimetre or a degree, in the library's units. */
static inline double axis_unit(int axis)
{
    return axis < CW_A ? 1 : CW_DEGREE;
}

#endif
