/* Tangent arcs, for a part that stands still. */
#ifndef CW_PLAN_FIT_ARCS_H
#define CW_PLAN_FIT_ARCS_H

#include "plan/fit.h"

/* As cw_fit, which calls it. Each arc starts and ends along the span's own tangent or its
 * neighbour's, as nearly as rounding lets it. */
void cw_fit_arcs(const cw_span *span, cw_pose start, const cw_fit_rules *rules, cw_pieces *pieces);

#endif
