/* The two parts that a parametric program has and a plain one has not. */
#ifndef CW_POST_MACRO_PROGRAM_H
#define CW_POST_MACRO_PROGRAM_H

#include "post/frame.h"
#include "post/macro_loops.h"

/* The machinist's variables, with this cam's values, and the alarms for their ranges. Nothing but
 * comments may come before them. */
void cw_write_settings(cw_writer *writer, const cw_macro *macro, const cw_track *track,
                       const cw_frame *frame);

/* From `start`, where the approach has left the cutter, to the end of the lead out. */
void cw_write_loops(cw_writer *writer, const cw_macro *macro, const cw_frame *frame, cw_pose start);

#endif
