/* A Fanuc shows the end of a block as ";", and typed programs copy that. Others start comments with
 * it, as on the other controls. So what stands behind one is a comment only if it is no block. */
#include "nc/read/reader.h"

#include <string.h>

/* "X10", "#1=", "/G0" and "IF[", but not "rough" or "1st pass". */
static bool starts_a_block(cw_scan text)
{
    cw_scan_block_start(&text);
    const bool keyword = cw_scan_prefix(&text, "GOTO") || cw_scan_prefix(&text, "IF") ||
                         cw_scan_prefix(&text, "WHILE") || cw_scan_prefix(&text, "END") ||
                         cw_scan_prefix(&text, "DO");
    if (!keyword && !cw_is_letter(cw_scan_peek(&text, 0)) && cw_scan_peek(&text, 0) != '#')
        return false;
    text.at += !keyword;
    cw_scanned_number number;
    if (cw_scan_number(&text, &number))
        return true;
    cw_scan_mark(&text, '-');
    return cw_scan_sees(&text, '[') || cw_scan_sees(&text, '#');
}

static bool holds_a_second_block(cw_scan line)
{
    while (line.at < line.end) {
        const char c = *line.at++;
        if (c == ';' && starts_a_block(line))
            return true;
        if (c == '(') {
            const char *close = memchr(line.at, ')', (size_t)(line.end - line.at));
            line.at = close ? close : line.end;
        }
    }
    return false;
}

cw_status cw_gcode_check_semicolons(const cw_gcode_reader *reader, cw_scan text, int first_line)
{
    if (!reader->rules->semicolon_ends_block || !memchr(text.at, ';', (size_t)(text.end - text.at)))
        return CW_OK;
    for (cw_where where = {reader->where.file, first_line}; text.at < text.end; where.line++)
        if (holds_a_second_block(cw_scan_line(&text)))
            return cw_error(reader->log, where,
                            "what follows \";\" may be a block or a comment on a %s; give each "
                            "block a line of its own and put comments in brackets, or choose the "
                            "machine that the program is for",
                            reader->rules->name);
    return CW_OK;
}
