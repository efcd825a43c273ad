/* The two parts that a parametric program has and a plain one has not. */
#ifndef CW_POST_MACRO_PROGRAM_H
#define CW_POST_MACRO_PROGRAM_H

#include "post/frame.h"
#include "post/macro_loops.h"
#include "post/macro_notation.h"

/* The machinist's variables, with this cam's values, and the alarms for their ranges. Nothing but
 * comments may come before them. */
void cw_write_settings(cw_writer *writer, const cw_macro *macro, const cw_track *track,
                       const cw_frame *frame);

/* From `start`, where the approach has left the cutter, to the end of the lead out. */
void cw_write_loops(cw_writer *writer, const cw_macro *macro, const cw_frame *frame, cw_pose start);

/* ---- The formulas for the cutter's place on a face cam: new_x, new_y and new_a from the share. */

/* What is the same all along the loop. */
void cw_write_steady_part(cw_macro_writer *out, const cw_loop *loop);

/* The rest. `lobe` is a term that is added to the angle, or "". */
void cw_write_place(cw_macro_writer *out, const cw_loop *loop, const char *lobe);

#endif
