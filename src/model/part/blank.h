/* The solid that a cam is cut from. */
#ifndef CW_MODEL_PART_BLANK_H
#define CW_MODEL_PART_BLANK_H

#include "geom/frame.h"
#include "geom/pose.h"

typedef enum cw_core { CW_HOLLOW, CW_SOLID } cw_core;

/* A round bar or tube about X, or a round plate about Z whose top is Z0. */
typedef struct cw_blank {
    int line;
    bool plate;
    double outer;     /* r-max */
    double inner;     /* r-min: a bar's bore or core; 0 for a plate */
    double top;       /* the X at which a bar ends; infinite if the file gives it no end */
    double thickness; /* of a plate */
    cw_core core;
} cw_blank;

/* The Z at and above which a cutter clears the blank, wherever the other axes are. */
static inline double cw_blank_ceiling(const cw_blank *blank)
{
    return blank->plate ? 0 : blank->outer;
}

/* From the ceiling to where a track ends: a plate's underside, or r-min. */
static inline double cw_working_depth(const cw_blank *blank)
{
    return blank->plate ? blank->thickness : blank->outer - blank->inner;
}

/* How far a point is from the nearest face of the blank; above 0 inside it. */
double cw_depth_in_blank(const cw_blank *blank, cw_vector point);

/* How far up from its tip a cutter is inside the uncut blank; 0 where it is clear of it. */
double cw_cutter_depth_in_blank(const cw_blank *blank, cw_pose pose, double cutter_radius);

/* Rises as a cutter goes further under the blank's outside, or into a core that stands proud. Only
 * the places of its peaks have a meaning. */
double cw_cutter_inwards(const cw_blank *blank, cw_pose pose, double cutter_radius);

#endif
