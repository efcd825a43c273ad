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

/* A walk through every position that occurs, by the side's windings; `share` runs from 0 to 1. */
cw_cranks cw_walk_at(const cw_side *side, double share);
int cw_walk_turns(const cw_side *side);

typedef struct cw_gauge {
    double (*read)(const cw_side *side, cw_cranks cranks, cw_vector given);
    cw_vector given;
} cw_gauge;

/* A gauge's extremes on that walk; `at` is the share. */
cw_extreme cw_walk_most(const cw_side *side, cw_gauge gauge);
cw_range cw_walk_range(const cw_side *side, cw_gauge gauge);

/* Refuses a side whose pin, somewhere on the walk, cannot hold the tool on the surface. */
cw_status cw_check_seated(const cw_side *side, cw_log *log);
cw_status cw_refuse_unseated(const cw_side *side, cw_log *log);

/* Sets repeats_after, and warns of whatever will run, but badly. */
void cw_advise(cw_side *side, cw_log *log);

#endif
