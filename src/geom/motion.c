#include "geom/motion.h"

#include "geom/solve.h"

static double value_at(const void *context, double angle)
{
    const cw_motion *motion = context;
    return motion->at(motion->context, angle).value;
}

cw_range cw_motion_range(cw_motion motion, double from, double to, int samples)
{
    const cw_function value = {value_at, &motion};
    return (cw_range){cw_minimum(value, from, to, samples).value,
                      cw_maximum(value, from, to, samples).value};
}
