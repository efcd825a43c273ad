#include "roughing.h"
#include "support/brute_force.h"

TEST(a_hollow_face_cam_is_roughed_through_its_bore_and_leaves_no_island)
{
    const cw_cam *cam = cam_of(LOCK, NULL);
    const outcome seen = roughed(cam, 30000);
    assert_between(seen.thickest, 0.3, 0.7);
    assert_between(seen.lowest, 34, sqrt(35 * 35 - 5 * 5));
    assert_true(seen.with > 2 * seen.against);
    assert_little_air("face", seen);
    checked(cam, "sinumerik");
}

TEST(a_solid_core_keeps_its_floor_at_r_min)
{
    const cw_cam *cam = cam_of(LOCK, DEEP, "blank.core=solid", "blank.top=48", NULL);
    const outcome seen = roughed(cam, 5000);
    assert_near(seen.lowest, 35, 1e-9);
    assert_between(seen.thickest, 0.3, 0.7);
    checked(cam, "fanuc");
}

TEST(steps_keep_their_allowance)
{
    const cw_cam *cam = cam_of(CLUTCH, DEEP, NULL);
    /* A corner keeps a fillet, 0.414 of the cutter's radius thick. */
    assert_between(roughed(cam, 5000).thickest, 0.3, 0.414 * 3 + 0.6);
    posted_and_swept(cam, "linuxcnc", NULL);
}

TEST(a_face_cam_given_by_its_follower_is_roughed_to_the_envelope)
{
    const cw_cam *cam = cam_of(LOCK, DEEP, "development.of=follower", NULL);
    assert_between(roughed(cam, 4000).thickest, 0.2, 0.8);
    posted_and_swept(cam, "sinumerik", NULL);
}

TEST(a_step_over_as_wide_as_the_cutter_leaves_no_rib)
{
    assert_between(roughed(cam_of(LOCK, DEEP, "rough.step-over=10", NULL), 5000).thickest, 0.3,
                   0.7);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_hollow_face_cam_is_roughed_through_its_bore_and_leaves_no_island),
        cmocka_unit_test(a_solid_core_keeps_its_floor_at_r_min),
        cmocka_unit_test(steps_keep_their_allowance),
        cmocka_unit_test(a_face_cam_given_by_its_follower_is_roughed_to_the_envelope),
        cmocka_unit_test(a_step_over_as_wide_as_the_cutter_leaves_no_rib),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
