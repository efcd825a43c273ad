/* The barrel sample from its drawing, not from the library's development. */
#ifndef TESTS_TOOLPATH_BARRELS_H
#define TESTS_TOOLPATH_BARRELS_H

#include "support/cams.h"

#include "model/part/cam.h"

static inline cw_state sample_motion(double angle)
{
    const double span = 120 * CW_DEGREE, within = cw_wrap_angle(angle);
    const double way = within < CW_PI ? 1 : -1, u = fmin(fmod(within, CW_PI) / span, 1);
    return (cw_state){35 + way * (30 * (u - sin(CW_TURN * u) / CW_TURN) - 15),
                      way * 30 * (1 - cos(CW_TURN * u)) / span, 0};
}

/* `side` is 1 for the upper flank and -1 for the lower. */
static inline cw_vector sample_flank(double side, double angle, double z)
{
    const cw_state motion = sample_motion(angle);
    const double length = hypot(z, motion.slope), y = side * 8 * motion.slope / length;
    return (cw_vector){motion.value + side * 8 * z / length, y * cos(angle) - z * sin(angle),
                       y * sin(angle) + z * cos(angle)};
}

/* The z at which a flank leaves the blank. */
static inline double sample_rim(double angle)
{
    double z = 50;
    for (int i = 0; i < 4; i++) {
        const cw_vector at = sample_flank(1, angle, z);
        z += 50 - hypot(at.y, at.z);
    }
    return z;
}

/* The sample without its <rough>. */
static inline const char *unroughed_sample(void)
{
    const char *xml = read_text("samples/barrel-cam.xml"), *rough = strstr(xml, "<rough ");
    require(rough);
    return text_of("%.*s%s", (int)(rough - xml), xml, strstr(rough, "/>") + 2);
}

#endif
