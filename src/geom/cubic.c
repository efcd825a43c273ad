#include "geom/cubic.h"

cw_cubic cw_cubic_through(const double x[4], const double y[4])
{
    /* Newton's divided differences, then multiplied out from the inside. */
    double c[4] = {y[0], y[1], y[2], y[3]};
    for (int order = 1; order < 4; order++)
        for (int i = 3; i >= order; i--)
            c[i] = (c[i] - c[i - 1]) / (x[i] - x[i - order]);
    for (int node = 2; node >= 0; node--)
        for (int i = node; i < 3; i++)
            c[i] -= x[node] * c[i + 1];
    return (cw_cubic){c[0], c[1], c[2], c[3]};
}
