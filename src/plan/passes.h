/* The finishing passes of a track: how many there are, and where they run. */
#ifndef CW_PLAN_PASSES_H
#define CW_PLAN_PASSES_H

#include "plan/contour.h"

/* Adds a ring for each: a floor's first, and then the flanks'. */
cw_status cw_add_passes(const cw_track *track, cw_contour *contour, cw_log *log);

#endif
