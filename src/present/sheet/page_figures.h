/* The pictures on a setup sheet's page. */
#ifndef CW_PRESENT_SHEET_PAGE_FIGURES_H
#define CW_PRESENT_SHEET_PAGE_FIGURES_H

#include "base/buffer.h"
#include "lens/side.h"
#include "lens/wear.h"

/* Appends a <figure>, which stands with the crank at 90°. Its styles are in sheet.css. */
void cw_put_drawing(cw_buffer *out, const cw_side *side);

/* Of the tool's centre and of the pin, over one cycle. */
void cw_put_speed_plot(cw_buffer *out, const cw_side *side);

/* Of the watched point, on the turning work. */
void cw_put_trace_plot(cw_buffer *out, const cw_side *side);

typedef struct cw_removal_curve {
    const char *name;
    const cw_wear_profile *profile;
} cw_removal_curve;

void cw_put_removal_plot(cw_buffer *out, const char *title, cw_removal_curve first,
                         cw_removal_curve second, cw_units units);

#endif
