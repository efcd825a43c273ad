/* One axis of a plot: its range, its ticks, and where a value falls on the drawing. */
#ifndef CW_PRESENT_OUTPUT_SCALE_H
#define CW_PRESENT_OUTPUT_SCALE_H

#include "base/buffer.h"
#include "base/number.h"

typedef struct cw_scale {
    double least, most; /* least > most while it holds nothing */
    double start, end;  /* where those two are drawn */
    double step;        /* between ticks, which stand at its whole multiples */
} cw_scale;

cw_scale cw_empty_scale(double start, double end);

/* Widens the range to hold the value, if that is finite. */
void cw_scale_hold(cw_scale *scale, double value);

/* Gives the range some width if it has none, then adds this share of it at each end but a zero. */
void cw_scale_pad(cw_scale *scale, double share);

/* Widens one of the two about its middle, until a unit is as long on both. */
void cw_scales_equalize(cw_scale *a, cw_scale *b);

/* Chooses a round step that leaves at least `spacing` on the drawing between ticks. */
void cw_scale_choose_step(cw_scale *scale, double spacing, bool degrees);

double cw_scale_place(const cw_scale *scale, double value);

/* The value of a tick, counted from 0; NaN past the last. */
double cw_scale_tick(const cw_scale *scale, int index);
cw_figure cw_scale_label(const cw_scale *scale, double tick);

/* Appends a place on a drawing, to a tenth. A page has tens of thousands: too many for printf. */
void cw_put_pixels(cw_buffer *out, double place);

#endif
