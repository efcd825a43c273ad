/* The plots on a setup sheet. Each takes a third of the page's width. */
#ifndef CW_PRESENT_SHEET_PAGE_PLOTS_H
#define CW_PRESENT_SHEET_PAGE_PLOTS_H

#include "base/buffer.h"
#include "lens/wear.h"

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
