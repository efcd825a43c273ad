/* What the program's comments call the parts of a pass. */
#ifndef CW_PLAN_REMARKS_H
#define CW_PLAN_REMARKS_H

#include "base/buffer.h"
#include "plan/contour.h"

void cw_describe_span(cw_buffer *out, const cw_span *span);

/* Writes nothing, and is false, unless there is a smooth join from the one span to the other. */
bool cw_describe_join(cw_buffer *out, const cw_span *before, const cw_span *after);

#endif
