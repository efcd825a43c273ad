/* One finishing pass: the contour in the order of cutting, with its leads and overlap. */
#ifndef CW_PLAN_PASS_H
#define CW_PLAN_PASS_H

#include "plan/contour.h"

typedef CW_ARRAY(cw_span) cw_pass;

/* The first span is the lead in and the last the lead out. The caller frees `pass->items`. */
void cw_pass_round(const cw_contour *contour, cw_ring ring, cw_pass *pass);

/* The same span of the lobe before, as an index into the pass; `index` itself if there is none. */
size_t cw_twin_in_pass(const cw_pass *pass, size_t index);

#endif
