#include "base/units.h"
#include "camwright/camwright.h"
#include "model/motion/section.h"

double cw_join_angle(double pitch, double radius, double r_max)
{
    if (!(radius > 0 && r_max > 0))
        return NAN;
    /* The angle depends on the ratios alone, and their fourth powers stay within a double. */
    const double sine = cw_join_sine(pitch / CW_TURN / r_max, radius / r_max, 1);
    return 90 + asin(cw_clamp(sine, 0, 1)) / CW_DEGREE;
}
