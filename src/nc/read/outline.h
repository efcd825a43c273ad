/* Where a text's programs, labels, branches and loops are. It is made once, at the first jump. */
#ifndef CW_NC_READ_OUTLINE_H
#define CW_NC_READ_OUTLINE_H

#include "base/array.h"
#include "nc/read/variables.h"

/* What a line does to the order of the blocks, in any language. */
typedef enum cw_step {
    CW_STEP_NONE,
    CW_STEP_IF,
    CW_STEP_ELSE, /* with a condition of its own, or one that always holds */
    CW_STEP_END_IF,
    CW_STEP_WHILE, /* also a counted loop */
    CW_STEP_DO,
    CW_STEP_END_LOOP, /* goes back if its condition holds */
    CW_STEP_BREAK,
    CW_STEP_CONTINUE,
    CW_STEP_SUB, /* a subprogram that stands among its caller's blocks */
    CW_STEP_END_SUB,
    CW_STEP_PROGRAM, /* a heading: the program before it has ended */
    CW_STEP_GOTO,
    CW_STEP_REPEAT, /* the blocks between two labels */
    CW_STEP_CALL,
    CW_STEP_RETURN,
    CW_STEPS
} cw_step;

/* What can be told of a line without running it. A key is 0 where the line has none. */
typedef struct cw_landmark {
    cw_key number, label;
    cw_step step;
    cw_key name; /* of a program; or what the lines of one branch or loop have in common */
} cw_landmark;

/* The start of a line. */
typedef struct cw_place {
    size_t offset;
    int line;
} cw_place;

/* A line of a branch, loop or subprogram. The others are indices of joints, or -1 if missing. */
typedef struct cw_joint {
    cw_place place;
    cw_step step;
    cw_key name;
    int first, next, last; /* `last` is kept on the first joint alone */
} cw_joint;

typedef struct cw_label {
    cw_key key;
    cw_place place;
} cw_label;

typedef CW_ARRAY(cw_label) cw_labels;

typedef struct cw_outline {
    CW_ARRAY(cw_joint) joints;  /* by line */
    cw_labels labels, programs; /* by key, then line */
    cw_labels headings;         /* by line, all with one key */
    int lines;
} cw_outline;

enum { CW_MOST_OUTLINED_LINES = 10000000 };

/* False without memory, and once `lines` is past its limit. */
bool cw_outline_make(cw_outline *outline, cw_scan text, cw_landmark (*survey)(cw_scan line));
void cw_outline_free(cw_outline *outline);

/* These give NULL if there is none. */
const cw_joint *cw_outline_joint(const cw_outline *outline, int line);
const cw_place *cw_outline_program(const cw_outline *outline, cw_key name);

/* The nearest such label after `line`, or at or before it, within the same program. */
const cw_place *cw_outline_label(const cw_outline *outline, cw_key key, int line, bool forwards);

#endif
