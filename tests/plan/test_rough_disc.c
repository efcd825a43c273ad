#include "roughing.h"

TEST(a_disc_is_roughed_through_its_thickness_with_or_without_a_table)
{
    static const char *const strategies[] = {"xy", "polar"};
    for (size_t i = 0; i < CW_COUNT(strategies); i++) {
        const cw_cam *cam = cam_of(DISC, text_of("cut.strategy=%s", strategies[i]), NULL);
        const outcome seen = roughed(cam, 20000);
        assert_between(seen.thickest, 0.25, 0.4);
        assert_near(seen.lowest, -8.5, 1e-9);
        assert_true(seen.with > 2 * seen.against);
        assert_little_air(strategies[i], seen);
        checked(cam, i ? "linuxcnc-c" : "linuxcnc");
    }
}

TEST(conventional_milling_has_the_stock_on_the_other_side_in_either_sense)
{
    static const char *const cams[] = {LOCK, DISC};
    /* On the lock cam's slope of 38.2 mm a radian, a cutter that keeps 5.35 mm from r = 34 stands
     * 5.35 hypot(1, 38.2 / 34) / hypot(1, 38.2 / 42.5) = 5.99 mm from the top of its level. */
    static const double thickest[] = {0.99, 0.4};
    for (size_t i = 0; i < CW_COUNT(cams); i++) {
        const outcome seen = roughed(
            cam_of(cams[i], DEEP, "cut.direction=conventional", "development.sense=cw", NULL),
            2000);
        assert_true(seen.against > 2 * seen.with);
        assert_between(seen.thickest, 0.25, thickest[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disc_is_roughed_through_its_thickness_with_or_without_a_table),
        cmocka_unit_test(conventional_milling_has_the_stock_on_the_other_side_in_either_sense),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
