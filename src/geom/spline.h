/* Cubic splines: through every node, with no jump in slope or bend. */
#ifndef CW_GEOM_SPLINE_H
#define CW_GEOM_SPLINE_H

#include "geom/motion.h"

#include <stdbool.h>
#include <stddef.h>

typedef struct cw_node {
    double angle, value;
    double slope; /* set by fitting */
} cw_node;

typedef struct cw_spline {
    cw_node *nodes; /* at least two, in rising angle */
    size_t count;
    int samples; /* set by fitting: so many even steps tell its humps apart */
} cw_spline;

/* These two are false without memory. A periodic spline ends with the slope and the bend that it
 * starts with. */
bool cw_spline_fit(cw_spline *spline, double start_slope, double end_slope);
bool cw_spline_fit_periodic(cw_spline *spline);

/* Takes logarithmic time. Beyond an end, the nearest cubic goes on. */
cw_state cw_spline_state(const cw_spline *spline, double angle);

/* The slope at one end of the polynomial through the four nodes there, or as many as there are. */
double cw_spline_free_slope(const cw_spline *spline, bool at_end);

#endif
