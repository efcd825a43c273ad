/* Cutters, and the cutting data that a cam file gives them. A number that the file may leave out,
 * and does, is NaN. */
#ifndef CW_MODEL_TOOL_CUTTER_H
#define CW_MODEL_TOOL_CUTTER_H

#include "camwright/camwright.h"

typedef enum cw_direction { CW_CLIMB, CW_CONVENTIONAL } cw_direction;
typedef enum cw_strategy { CW_OFFSET, CW_RADIAL, CW_XY, CW_POLAR } cw_strategy;

/* A flat end mill. */
typedef struct cw_cutter {
    int line;
    double diameter, flute_length;
    int number;
} cw_cutter;

/* <cut>: how the faces are finished. */
typedef struct cw_cut {
    int line;
    double axial_feed, rotation, feed; /* per second; exactly one is given */
    double spindle;                    /* rpm */
    cw_coolant coolant;
    cw_direction direction;
    cw_strategy strategy;
    double allowance, tolerance, form_tolerance, contact_radius;
} cw_cut;

typedef struct cw_rough {
    int line; /* 0 if the program is the finishing pass alone */
    double step_down, step_over, allowance;
    double feed, spindle;
    cw_cutter cutter; /* a copy of the finishing cutter, unless it has its own */
} cw_rough;

#endif
