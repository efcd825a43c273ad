/* The formulas for the cutter's place on a face cam: new_x, new_y and new_a from the share. */
#ifndef CW_POST_MACRO_FORMULAS_H
#define CW_POST_MACRO_FORMULAS_H

#include "post/macro_loops.h"
#include "post/macro_notation.h"

/* What is the same all along the loop. */
void cw_write_steady_part(cw_macro_writer *macro_writer, const cw_loop *loop);

/* The rest. `lobe` is a term that is added to the angle, or "". */
void cw_write_place(cw_macro_writer *macro_writer, const cw_loop *loop, const char *lobe);

#endif
