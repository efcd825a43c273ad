/* The drawing on a setup sheet: the linkage and the tool on the work, to scale and in motion. */
#ifndef CW_PRESENT_SHEET_DRAWING_H
#define CW_PRESENT_SHEET_DRAWING_H

#include "base/buffer.h"
#include "lens/side.h"

/* Appends a <figure>, which stands with the crank at 90°. Its styles are in sheet.css. */
void cw_put_drawing(cw_buffer *out, const cw_side *side);

#endif
