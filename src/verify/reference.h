/* What a cam's own strategy leaves, apart from any program: the standard that one is held to. */
#ifndef CW_VERIFY_REFERENCE_H
#define CW_VERIFY_REFERENCE_H

#include "verify/survey.h"

/* Sweeps the cutter along the exact contour. The caller frees `sweep`. False without memory. */
bool cw_sweep_contour(const cw_track *track, const cw_contour *contour, cw_sweep *sweep);

cw_measures cw_what_is_left(const cw_track *track, const cw_contour *contour,
                            const cw_sweep *exact);

/* The largest cutter, of a tidy size, whose programs meet this form tolerance; 0 if none's do. */
double cw_cutter_that_leaves(const cw_track *track, double form_tolerance);

#endif
