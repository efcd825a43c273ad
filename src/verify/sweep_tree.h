/* The strokes of a closed sweep, halved again and again in the order of cutting. */
#ifndef CW_VERIFY_SWEEP_TREE_H
#define CW_VERIFY_SWEEP_TREE_H

#include "verify/sweep.h"

enum { CW_LEAF = 8 }; /* strokes */

/* Node n's halves are 2n and 2n + 1. */
typedef struct cw_bounds {
    cw_pose middle, half; /* the range of every axis */
    double cosine, sine;
    double cutter_radius; /* the largest */
    /* The most by which X and Y together, and the table, stray from one even move between the
     * node's first pose and its last. */
    double stray, stray_turn;
} cw_bounds;

#endif
