/* Where the cutter stands against a face cam. */
#ifndef CW_PLAN_DROP_H
#define CW_PLAN_DROP_H

#include "plan/contour.h"

/* The path keeps this far from the surface: the cutter's radius and the allowance. */
double cw_face_reach(const cw_track *track);

/* The angle from +X at which the cutter touches a surface of this slope. */
double cw_face_lean(const cw_track *track, double slope);

/* For a span's `at`. On a surface or a wall, s is the share of the section; round an edge, the
 * lean; through a fillet it runs from 0 to 1. */
cw_place cw_face_along_section(const cw_span *span, double s);
cw_place cw_face_round_edge(const cw_span *span, double s);
cw_place cw_face_through_fillet(const cw_span *span, double s);

/* The room between the cutter and the sections from `first` to `last`; negative in a gouge. */
double cw_face_clearance(const cw_track *track, cw_pose pose, long first, long last);

/* The most room that cw_face_clearance reports: it looks no further. */
double cw_face_far(const cw_track *track);

#endif
