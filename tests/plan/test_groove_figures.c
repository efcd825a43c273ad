/* What each way of placing a 12 mm cutter leaves on the barrel sample, by sweeping its path. */
#include "barrels.h"

#include "geom/solve.h"
#include "plan/lane.h"

typedef struct trial {
    cw_pose (*pose)(const cw_cam *cam, double angle);
    const cw_cam *cam;
    cw_vector point;
} trial;

static cw_pose in_x_alone(const cw_cam *cam, double angle)
{
    return cw_lane_pose(cam->tracks, (cw_lane){CW_UPPER_FLANK, 2, CW_ALONG_X}, angle, 38);
}

static cw_pose in_x_and_y(const cw_cam *cam, double angle)
{
    return cw_lane_pose(cam->tracks, (cw_lane){CW_UPPER_FLANK, 2, 0.5}, angle, 38);
}

/* The path is offset on the unrolled rim, and that is wrapped back round the bar. */
static cw_pose wrapped(const cw_cam *cam, double angle)
{
    const cw_state motion = sample_motion(angle);
    const double rim = cam->blank.outer, lean = atan(motion.slope / rim);
    return (cw_pose){motion.value + 2 * cos(lean), 0, 38, angle - 2 * sin(lean) / rim};
}

static double gap_at(const void *context, double angle)
{
    const trial *of = context;
    const cw_pose pose = of->pose(of->cam, angle);
    const cw_vector at = of->point;
    return hypot(at.x - pose.x, at.y * cos(pose.a) + at.z * sin(pose.a) - pose.y) - 6;
}

/* The least and the most stock on the rise. */
static cw_range left_by(cw_pose (*pose)(const cw_cam *cam, double angle))
{
    const cw_cam *cam = sample_cam("barrel-cam", NULL);
    cw_range left = {INFINITY, -INFINITY};
    for (int degrees = 0; degrees <= 120; degrees++) {
        for (int z = 38; z <= 50; z++) {
            const double angle = degrees * CW_DEGREE;
            const trial of = {pose, cam, sample_flank(1, angle, fmin(z, sample_rim(angle)))};
            const double gap =
                cw_minimum((cw_function){gap_at, &of}, angle - 0.2, angle + 0.2, 16).value;
            left = (cw_range){fmin(left.least, gap), fmax(left.most, gap)};
        }
    }
    return left;
}

TEST(a_shift_in_x_alone_leaves_four_tenths)
{
    const cw_range left = left_by(in_x_alone);
    assert_near(left.least, 0, 1e-6);
    assert_near(left.most, 0.402, 0.0015);
}

TEST(a_wrapped_flat_offset_leaves_sixteen_hundredths)
{
    const cw_range left = left_by(wrapped);
    assert_near(left.least, 0, 0.0005);
    assert_near(left.most, 0.158, 0.0015);
}

TEST(a_shift_in_x_and_y_leaves_four_microns)
{
    const cw_range left = left_by(in_x_and_y);
    assert_near(left.least, 0, 1e-6);
    assert_near(left.most, 0.0039, 0.0001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shift_in_x_alone_leaves_four_tenths),
        cmocka_unit_test(a_wrapped_flat_offset_leaves_sixteen_hundredths),
        cmocka_unit_test(a_shift_in_x_and_y_leaves_four_microns),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
