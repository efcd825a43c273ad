/* The steps of cw_side_solve, in their order. */
#ifndef CW_LENS_STEPS_H
#define CW_LENS_STEPS_H

#include "geom/solve.h"
#include "lens/arm.h"

static inline cw_where cw_side_line(const cw_side *side, int line)
{
    return (cw_where){side->file, line};
}

/* Checks that the elements go together, and fills in the defaults. */
cw_status cw_complete_side(cw_side *side, cw_log *log);

/* One of these finds the missing links, the spindle's place and the stroke. */
cw_status cw_solve_stroke(cw_side *side, cw_log *log);
cw_status cw_solve_five_bar(cw_side *side, cw_log *log);

/* A cycle through every position that occurs, by `crank_turns`; `share` runs from 0 to 1. */
cw_cranks cw_cycle_at(const cw_side *side, double share);
int cw_cycle_turns(const cw_side *side);

typedef struct cw_crank_function {
    double (*read)(const cw_side *side, cw_cranks cranks, cw_vector given);
    cw_vector given;
} cw_crank_function;

/* A function's extremes over that cycle; `at` is the share. */
cw_extreme cw_cycle_most(const cw_side *side, cw_crank_function function);
cw_range cw_cycle_range(const cw_side *side, cw_crank_function function);

/* Refuses a side whose pin, somewhere in the cycle, cannot hold the tool on the surface. */
cw_status cw_check_seated(const cw_side *side, cw_log *log);
cw_status cw_refuse_unseated(const cw_side *side, cw_log *log);

/* Sets repeats_after, and warns of whatever will run, but badly. */
void cw_advise(cw_side *side, cw_log *log);

#endif
