/* A cam planned for a machine that writes three decimals, and a slow measure of the result. */
#ifndef TESTS_TOOLPATH_PLANNING_H
#define TESTS_TOOLPATH_PLANNING_H

#include "support/cams.h"

#include "plan/toolpath.h"

#define RATCHET                                                                                    \
    "<cam version='1' name='Ratchet' type='face'><blank r-max='40' r-min='28'/>\n"                 \
    "<development repeat='4'>\n<helicoid angle='90' rise='9'/>\n<step rise='auto'/>\n"             \
    "</development>\n<cutter diameter='6'/>\n<cut feed='200' spindle='3000'/></cam>"

typedef struct job {
    cw_status status;
    const char *messages;
    cw_contour contour;
    cw_toolpath toolpath;
} job;

static inline cw_machine_limits mill(bool cubics)
{
    return (cw_machine_limits){.length_step = 0.001,
                               .angle_step = 0.001 * CW_DEGREE,
                               .rounding = 0.00107,
                               .cubics = cubics,
                               .most = {1000, 1000, 1000, 1000},
                               .letters = {'X', 'Y', 'Z', 'A'},
                               .clearance = 5};
}

static inline job planned(const cw_cam *cam, cw_machine_limits abilities)
{
    cw_log *log = cw_log_new();
    job made = {0};
    made.status = cw_contour_of(cam->tracks, &made.contour, log);
    if (made.status == CW_OK)
        made.status = cw_plan(cam, &made.contour, &abilities, &made.toolpath, log);
    made.messages = log_text(log);
    cw_log_free(log);
    return made;
}

static inline void job_free(job *made)
{
    cw_contour_free(&made->contour);
    cw_toolpath_free(&made->toolpath);
}

static inline const char *messages_of(const cw_cam *cam, cw_machine_limits abilities,
                                      cw_status expected)
{
    job made = planned(cam, abilities);
    job_free(&made);
    assert_int_equal(made.status, expected);
    return made.messages;
}

/* From the cutter's side to the surface's curve at one radius, by trying points along it. */
static inline double gap_at(const cw_cam *cam, cw_pose pose, double radius)
{
    double middle = 0, nearest = INFINITY, step = 0.02;
    for (int round = 0; round < 4; round++) {
        const double from = middle - 20 * step;
        for (int i = 0; i <= 40; i++) {
            const double aside = from + i * step;
            const double height = cw_development_state(&cam->tracks->development,
                                                       cw_hand(cam->tracks) * (pose.a + aside))
                                      .value;
            const double distance = hypot(pose.x - height, pose.y + radius * sin(aside));
            middle = distance < nearest ? aside : middle;
            nearest = fmin(nearest, distance);
        }
        step /= 15;
    }
    return nearest - cam->tracks->cutter.diameter / 2;
}

#endif
