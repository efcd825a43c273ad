/* The inside of the reader. A line passes through these steps:
 *
 *     words.c     its text into a block, with the language's own spelling of a word
 *     modes.c     the block's codes and settings into a copy of the modal state
 *     target.c    its axis words into an end point
 *     timing.c    the move's time and axis speeds
 *     reader.c    only then: the copy becomes the state, and the moves go to the sink */
#ifndef CW_NC_READ_READER_H
#define CW_NC_READ_READER_H

#include "nc/read/block.h"
#include "nc/read/scan.h"
#include "nc/read/state.h"

typedef struct cw_gcode_reader cw_gcode_reader;

/* Where the controls differ, beside their tables of codes. */
typedef struct cw_gcode_rules {
    const char *name;
    cw_status (*read_word)(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);
    int longest_line;            /* 0 for no limit */
    int first_motion;            /* in force after a reset */
    bool last_code_wins;         /* of two for one setting; otherwise the block is refused */
    bool semicolon_ends_block;   /* otherwise it starts a comment */
    bool needs_point;            /* without one, a number counts least increments */
    bool has_feed_group;         /* FGROUP; otherwise F applies to every axis */
    bool forgets_inverse_time;   /* G93 needs an F in every block */
    bool machine_move_in_g91;    /* G53 still works there */
    double most_inverse_time;    /* 0 for no limit */
    char length_letter;          /* that numbers the tool's length offset */
    bool length_needs_code;      /* G43 */
    char dwell_letter;           /* that gives G4 its seconds */
    unsigned unmodelled_letters; /* CW_LETTER_BITs: further axes, chamfers, calls */
    cw_motion_rules motion;
} cw_gcode_rules;

const cw_gcode_rules *cw_gcode_rules_of(cw_language language);

/* Each language's read_word. */
cw_status cw_fanuc_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);
cw_status cw_sinumerik_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);
cw_status cw_linuxcnc_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block);

struct cw_gcode_reader {
    const cw_control *control;
    const cw_gcode_rules *rules;
    cw_move_sink sink;
    cw_log *log;
    cw_where where;
    cw_gcode_state state;
    cw_gcode_summary summary;
    struct cw_flow *flow; /* see flow.h */
    bool finished;        /* the control would read no further */
    cw_gcode_memory memory;
};

/* Both take the message's format and arguments, and give it the line that is being read. */
#define cw_gcode_refuse(reader, ...) cw_error((reader)->log, (reader)->where, __VA_ARGS__)
#define cw_gcode_warn(reader, ...) cw_warn((reader)->log, (reader)->where, __VA_ARGS__)

/* ---- reader.c */

cw_gcode_reader cw_gcode_start(const char *name, const cw_control *control, cw_move_sink sink,
                               cw_log *log);
cw_status cw_gcode_run_block(cw_gcode_reader *reader, const cw_gcode_block *block);

/* Gives the event the line that is being read, and hands it to the control's listener. */
cw_status cw_gcode_send_event(cw_gcode_reader *reader, cw_event event);

/* Warns of an M code that is not in the tables: once, and not if the profile itself uses it. */
void cw_gcode_own_m_code(cw_gcode_reader *reader, double number);

/* Warns that `word`, which is `what`, changes the motion in a way that we do not model. */
void cw_gcode_unmodelled(cw_gcode_reader *reader, const char *word, const char *what);

/* ---- line.c */

cw_status cw_gcode_read_line(cw_gcode_reader *reader, cw_scan line);

/* ---- semicolons.c */

/* Refuses any line of `text` that may hold a further block behind a ";". */
cw_status cw_gcode_check_semicolons(const cw_gcode_reader *reader, cw_scan text, int first_line);

/* ---- words.c */

cw_status cw_gcode_read_block(cw_gcode_reader *reader, cw_scan line, cw_gcode_block *block);

/* For a language's read_word. */
cw_status cw_gcode_put_word(cw_gcode_reader *reader, cw_gcode_block *block, char letter,
                            const cw_scanned_number *number);
cw_status cw_gcode_put_code(cw_gcode_reader *reader, cw_gcode_block *block, const char *word,
                            const cw_code *code);
cw_status cw_gcode_refuse_character(cw_gcode_reader *reader, const cw_scan *scan);
cw_status cw_gcode_refuse_bare_letter(cw_gcode_reader *reader, const cw_scan *scan, char letter);
/* Leaves the rest of the line unread, as something that is not modelled. */
cw_status cw_gcode_give_up(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block,
                           const char *word, const char *what);

#endif
