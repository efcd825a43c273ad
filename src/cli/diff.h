/* What the parts of `camwright diff` share. */
#ifndef CW_CLI_DIFF_H
#define CW_CLI_DIFF_H

#include "cli/command.h"
#include "nc/diff/diff.h"

typedef struct comparison {
    cw_diff_side sides[CW_SIDES];
    cw_diff_options options;
    cw_diff diff;
    const cw_log *log;
    bool coloured;
} comparison;

void put_diff_text(cw_buffer *out, const comparison *of);
void put_diff_json(cw_buffer *out, const comparison *of);
void put_diff_page(cw_buffer *out, const comparison *of);

/* One sentence, without a line end. */
void put_diff_verdict(cw_buffer *out, const comparison *of);

/* "12-15", "12", or "none". */
cw_figure say_lines(cw_lines lines);

#endif
