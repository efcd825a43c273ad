/* Moving about in the text, and the limit that stops an endless loop. */
#include "nc/read/flow.h"

#include <stdlib.h>

/* Only what runs a second time counts, so no program is too long for these. A long line counts
 * once more for each LINE_WIDTH of its characters. */
enum { MOST_REPEATED_LINES = 3000000, MOST_REPEATED_MOVES = 500000, LINE_WIDTH = 40 };

static cw_status refuse_loop(cw_gcode_reader *reader, int limit, const char *things)
{
    return cw_gcode_refuse(reader,
                           "loops and calls have repeated more than %d %s, the limit, so this loop "
                           "may be endless; check its condition, or take larger steps",
                           limit, things);
}

static cw_status count_move(void *context, const cw_move *move)
{
    cw_gcode_reader *reader = context;
    cw_flow *flow = reader->flow;
    if (flow->repeating && ++flow->repeated_moves > MOST_REPEATED_MOVES)
        return refuse_loop(reader, MOST_REPEATED_MOVES, "moves");
    return flow->sink.take ? flow->sink.take(flow->sink.context, move) : CW_OK;
}

cw_status cw_flow_count_line(cw_gcode_reader *reader, cw_scan line)
{
    cw_flow *flow = reader->flow;
    if (reader->where.line > flow->outline.lines)
        return cw_gcode_refuse(reader, "the file changed while it was read; try again");
    flow->repeating = flow->has_run[reader->where.line];
    flow->has_run[reader->where.line] = true;
    if (flow->repeating)
        flow->repeated_lines += 1 + (size_t)(line.end - line.at) / LINE_WIDTH;
    return flow->repeated_lines > MOST_REPEATED_LINES
               ? refuse_loop(reader, MOST_REPEATED_LINES, "lines")
               : CW_OK;
}

cw_status cw_flow_make_outline(cw_gcode_reader *reader)
{
    cw_flow *flow = reader->flow;
    if (flow->has_run)
        return CW_OK;
    CW_TRY(cw_source_hold(&flow->source, reader->where.line, reader->log));
    if (cw_outline_make(&flow->outline, flow->source.text, flow->syntax->find_marks))
        flow->has_run = calloc((size_t)flow->outline.lines + 1, sizeof *flow->has_run);
    if (flow->outline.lines > CW_MOST_OUTLINED_LINES)
        return cw_gcode_refuse(reader,
                               "a program that jumps or calls may have at most %d lines; split it",
                               CW_MOST_OUTLINED_LINES);
    if (!flow->has_run)
        return cw_no_memory(reader->log);
    CW_TRY(cw_gcode_check_semicolons(reader, flow->source.text, 1)); /* a jump may skip one */
    flow->sink = reader->sink;
    reader->sink = (cw_move_sink){count_move, reader};
    return CW_OK;
}

cw_line_start cw_flow_next_place(const cw_gcode_reader *reader)
{
    const cw_source *source = &reader->flow->source;
    return (cw_line_start){(size_t)(source->rest.at - source->text.at), reader->where.line + 1};
}

void cw_flow_go_to(cw_gcode_reader *reader, cw_line_start place, bool sent)
{
    cw_flow *flow = reader->flow;
    flow->source.rest.at = flow->source.text.at + place.offset;
    flow->sent = sent;
    reader->where.line = place.line - 1;
}

void cw_flow_go_past(cw_gcode_reader *reader, cw_line_start place)
{
    cw_flow_go_to(reader, place, false);
    const cw_scan line = cw_scan_line(&reader->flow->source.rest);
    reader->flow->repeated_lines += (size_t)(line.end - line.at) / LINE_WIDTH;
    reader->where.line++;
}
