/* The order in which a program's lines run, and the variables that they share.
 *
 * A language's read_word evaluates what it reads and leaves at most one statement for the line.
 * flow.c follows that statement once the line's block has been carried out. */
#ifndef CW_NC_READ_FLOW_H
#define CW_NC_READ_FLOW_H

#include "nc/read/expression.h"
#include "nc/read/outline.h"
#include "nc/read/source.h"

enum { CW_DEEPEST_CALL = 16, CW_LONGEST_STRIPPED = 256 };

/* What is a language's own, beside its read_word. */
typedef struct cw_syntax {
    const cw_grammar *grammar;
    cw_line_marks (*find_marks)(cw_scan line);
    /* May be NULL. It rewrites a line before its words are read. */
    cw_status (*prepare)(cw_gcode_reader *reader, cw_scan *line);
    /* Runs once the words are read, if they left a statement or an assignment, or end a program. */
    cw_status (*finish)(cw_gcode_reader *reader, cw_gcode_block *block);
    const char *return_code;
    int deepest_call;
} cw_syntax;

extern const cw_syntax cw_fanuc_syntax, cw_haas_syntax, cw_linuxcnc_syntax, cw_sinumerik_syntax;

typedef enum cw_search_way { CW_FORWARDS = 1, CW_BACKWARDS = 2, CW_BOTH_WAYS = 3 } cw_search_way;

typedef struct cw_statement {
    cw_flow_kind step;
    bool holds; /* its condition */
    int code;   /* the M code that it was written as, or 0 */
    cw_key target, until;
    cw_scanned_name name; /* of the target, for messages */
    cw_search_way search;
    int count;       /* of runs */
    bool to_label;   /* a call's target is no program */
    bool own_locals; /* a call takes `passed` for its local variables */
    bool optional;   /* a jump to a missing label is no fault */
} cw_statement;

/* A call, or a repeated section, that is under way. */
typedef struct cw_call_frame {
    cw_line_start start, back;
    int runs_left;
    int last_line; /* of a section; 0 for a call */
    bool to_label, own_locals;
    cw_variables callers_locals;
} cw_call_frame;

typedef struct cw_assignment {
    cw_variables *table;
    cw_key key;
    double number;
} cw_assignment;

typedef struct cw_flow {
    const cw_syntax *syntax;
    cw_source source;
    cw_statement statement;
    bool sent;     /* this line was reached from its own branch, loop or call */
    bool numbered; /* a program's number has been read */

    cw_variables globals, locals, passed;
    int brackets, operands; /* open in the expression that is being read */
    double word_steps;      /* in one unit, while ROUND keeps a word's decimals; otherwise 0 */
    char stripped[CW_LONGEST_STRIPPED];
    cw_assignment waiting[CW_LONGEST_STRIPPED / 4]; /* until the line's end; "#1=1" is shortest */
    int waiting_count;

    cw_call_frame frames[CW_DEEPEST_CALL + 1]; /* the first is the main program's */
    int depth;

    cw_outline outline;
    bool *has_run; /* for each line; NULL until the outline is made */
    bool repeating;
    size_t repeated_lines, repeated_moves;
    cw_move_sink sink; /* the caller's, once the moves are being counted */
} cw_flow;

/* ---- flow.c */

/* Starts the line's statement, with a condition that holds and a count of 1. */
cw_statement *cw_flow_state(cw_gcode_reader *reader, cw_flow_kind step);
cw_status cw_flow_follow(cw_gcode_reader *reader);

/* Checks a call's number of runs. */
cw_status cw_flow_set_count(cw_gcode_reader *reader, double count);
cw_status cw_flow_store(cw_gcode_reader *reader, cw_variables *table, cw_key key, cw_value value);

/* Where the text of a program ends. */
cw_status cw_flow_run_out(cw_gcode_reader *reader);
void cw_flow_free(cw_flow *flow);

/* Whether a warning of something unmodelled can be spared. In a loop, writing it is slow. */
static inline bool cw_flow_has_warned(const cw_gcode_reader *reader)
{
    return reader->flow->repeating && reader->summary.unmodelled_line != 0;
}

static inline void cw_flow_unmodelled(cw_gcode_reader *reader, const char *word, const char *what)
{
    if (!cw_flow_has_warned(reader))
        cw_gcode_unmodelled(reader, word, what);
}

/* A condition that only the machine can decide is taken to fail. */
static inline bool cw_holds(cw_value condition)
{
    return condition.number > 0 || condition.number < 0;
}

/* ---- jumps.c */

/* Makes the outline if there is none yet. The line that is being read is then no longer valid. */
cw_status cw_flow_make_outline(cw_gcode_reader *reader);
cw_line_start cw_flow_next_place(const cw_gcode_reader *reader);
void cw_flow_go_to(cw_gcode_reader *reader, cw_line_start place, bool sent);
void cw_flow_go_past(cw_gcode_reader *reader, cw_line_start place);

/* Counts a line towards the limit on loops. Call it once there is an outline. */
cw_status cw_flow_count_line(cw_gcode_reader *reader, cw_scan line);

/* ---- words.c */

/* Marks a block whose effect cannot be known. */
void cw_gcode_lose_block(cw_gcode_block *block);

/* ---- numbered_calls.c: M97, M98 and M99, and O numbers */

/* False for another M code. */
bool cw_start_numbered_call(cw_gcode_reader *reader, double code);
cw_status cw_finish_numbered_call(cw_gcode_reader *reader, cw_gcode_block *block);
void cw_aim_at_number(cw_statement *statement, char letter, double number);

/* ---- macro_b.c */

cw_status cw_macro_assignment(cw_gcode_reader *reader, cw_scan *scan);
cw_status cw_macro_statement(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);
cw_status cw_macro_call(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);

/* ---- o_words.c */

cw_status cw_read_o_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);
cw_line_marks cw_find_o_word_marks(cw_scan stripped);

#endif
