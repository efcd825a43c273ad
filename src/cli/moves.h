/* What the parts of `camwright moves` share. */
#ifndef CW_CLI_MOVES_H
#define CW_CLI_MOVES_H

#include "cli/command.h"
#include "model/machine/machine.h"
#include "nc/read/gcode.h"

/* Streams the first operand into the sinks; `events` may be zeroed. Without -m, its head decides
 * `call->machine`. */
cw_status read_program(cli_call *call, cw_move_sink sink, cw_event_sink events,
                       cw_gcode_summary *summary);

cw_status list_moves_as_text(cli_call *call);
cw_status summarize_moves(cli_call *call);

const char *move_kind_name(cw_move_kind kind);

#endif
