/* Finds how far a parametric program's allowance may be changed. */
#ifndef CW_API_POST_MACRO_H
#define CW_API_POST_MACRO_H

#include "post/driver.h"
#include "post/macro_loops.h"

/* Plans the loops for the widest range of allowances at whose ends the program passes its check.
 * The program as written is still to be checked. The caller frees `macro` whatever the status. */
cw_status cw_widest_macro(const cw_post_request *request, cw_macro *macro, cw_log *log);

#endif
