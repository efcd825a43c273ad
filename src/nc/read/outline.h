/* Where a text's programs, labels, branches and loops are. It is made once, at the first jump. */
#ifndef CW_NC_READ_OUTLINE_H
#define CW_NC_READ_OUTLINE_H

#include "base/array.h"
#include "nc/read/variables.h"

/* What a line does to the order of the blocks, in any language. */
typedef enum cw_flow_kind {
    CW_FLOW_NONE,
    CW_FLOW_IF,
    CW_FLOW_ELSE, /* with a condition of its own, or one that always holds */
    CW_FLOW_END_IF,
    CW_FLOW_WHILE, /* also a counted loop */
    CW_FLOW_DO,
    CW_FLOW_END_LOOP, /* goes back if its condition holds */
    CW_FLOW_BREAK,
    CW_FLOW_CONTINUE,
    CW_FLOW_SUB, /* a subprogram that stands among its caller's blocks */
    CW_FLOW_END_SUB,
    CW_FLOW_PROGRAM, /* a heading: the program before it has ended */
    CW_FLOW_GOTO,
    CW_FLOW_REPEAT, /* the blocks between two labels */
    CW_FLOW_CALL,
    CW_FLOW_RETURN
} cw_flow_kind;

/* What can be told of a line without running it. A key is 0 where the line has none. */
typedef struct cw_line_marks {
    cw_key number, label;
    cw_flow_kind step;
    cw_key name; /* of a program; or what the lines of one branch or loop have in common */
} cw_line_marks;

/* The start of a line. */
typedef struct cw_line_start {
    size_t offset;
    int line;
} cw_line_start;

/* A line of a branch, loop or subprogram. The others are indices of such lines, or -1 if missing.
 */
typedef struct cw_flow_line {
    cw_line_start place;
    cw_flow_kind step;
    cw_key name;
    int first, next, last; /* `last` is kept on the first line alone */
} cw_flow_line;

typedef struct cw_label {
    cw_key key;
    cw_line_start place;
} cw_label;

typedef CW_ARRAY(cw_label) cw_labels;

typedef struct cw_outline {
    CW_ARRAY(cw_flow_line) flow_lines; /* by line */
    cw_labels labels, programs;        /* by key, then line */
    cw_labels headings;                /* by line, all with one key */
    int lines;
} cw_outline;

enum { CW_MOST_OUTLINED_LINES = 10000000 };

/* False without memory, and once `lines` is past its limit. */
bool cw_outline_make(cw_outline *outline, cw_scan text, cw_line_marks (*find_marks)(cw_scan line));
void cw_outline_free(cw_outline *outline);

/* These give NULL if there is none. */
const cw_flow_line *cw_outline_flow_line(const cw_outline *outline, int line);
const cw_line_start *cw_outline_program(const cw_outline *outline, cw_key name);

/* The nearest such label after `line`, or at or before it, within the same program. */
const cw_line_start *cw_outline_label(const cw_outline *outline, cw_key key, int line,
                                      bool forwards);

#endif
