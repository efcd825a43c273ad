/* From one span of the exact path, at several allowances, to its loop. */
#ifndef CW_POST_MACRO_FIT_H
#define CW_POST_MACRO_FIT_H

#include "post/macro_loops.h"

/* `spans` rise in allowance. The loop keeps within `tolerance` of each, and has no steps if there
 * is nothing to do. CW_FAILED, with no message, if there is no such loop. */
cw_status cw_fit_loop(const cw_span spans[CW_SERIES_EXTRAS], const cw_macro *macro,
                      double tolerance, cw_loop *loop, cw_log *log);

#endif
