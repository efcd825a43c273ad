/* A slow sweep with no search in it, to hold the check against: it tries every point of a grid on
 * the surface against every pose of the cutter that is near it. For a profile whose frame is the
 * work frame, with the table on A. */
#ifndef TESTS_SUPPORT_BRUTE_FORCE_H
#define TESTS_SUPPORT_BRUTE_FORCE_H

#include "camwright/camwright.h"
#include "geom/pose.h"

typedef struct brute_grid {
    cw_vector (*point)(const void *context, double along, double across); /* both from 0 to 1 */
    const void *context;
    int along, across; /* steps */
    double cutter_radius;
} brute_grid;

typedef struct brute_result {
    double gouge, stock;
} brute_result;

brute_result brute_force(const char *program, const char *machine, brute_grid grid);

#endif
