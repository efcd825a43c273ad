/* Watches a program move by move for what would harm the machine, the cutter or the blank,
 * whatever surface it leaves in the end. */
#ifndef CW_VERIFY_MOVES_H
#define CW_VERIFY_MOVES_H

#include "model/machine/machine.h"
#include "model/part/operation.h"
#include "verify/findings.h"
#include "verify/removal.h"

/* Start with the members up to `log` set, and the rest zero. */
typedef struct cw_move_checker {
    const cw_track *track;
    const cw_machine *machine;
    const char *file;
    double gouge_limit;
    cw_removal *removal; /* NULL if the part is taken to be roughed out */
    cw_findings *findings;
    cw_log *log;

    double burial;           /* the deepest that the cutter has been in the finished part */
    unsigned faults, warned; /* CW_BITs: of the last move's cw_faults; of the cw_doubts voiced */
    double lowest_tip;       /* below this is the fixture; set before the first move */
    bool had_length_offset;
    bool z_in_work;  /* it has not been sent home since it last moved */
    bool in_blank;   /* the cutter, after the last move */
    int work_offset; /* of the first cut */
    int change_line; /* of the last tool change that was seen */
} cw_move_checker;

/* False if the text does not tell where the move runs, so that it cannot be swept. A start in Z
 * that is not known is taken to be above the blank, and `move` is changed to say so. */
bool cw_check_move(cw_move_checker *checker, cw_move *move);

void cw_check_program_end(cw_move_checker *checker, const cw_gcode_summary *summary);

#endif
