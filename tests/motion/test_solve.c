#include "support/testing.h"

#include "geom/cubic.h"
#include "geom/solve.h"

static double cosine_less_x(const void *context, double x)
{
    (void)context;
    return cos(x) - x;
}

static double sign_after(const void *edge, double x)
{
    return x < *(const double *)edge ? -1 : 1;
}

static double sign_before(const void *edge, double x)
{
    return -sign_after(edge, x);
}

static double growing_wave(const void *context, double x)
{
    (void)context;
    return x * sin(x);
}

static double roof(const void *ridge, double x)
{
    return -fabs(x - *(const double *)ridge);
}

static double hump(const void *top, double x)
{
    return cos(x - *(const double *)top);
}

static double sinusoid(const void *context, double angle)
{
    (void)context;
    return 1 + 3 * sin(angle) + 4 * cos(angle);
}

TEST(a_root_is_found_to_the_last_digits_from_either_end)
{
    const double dottie = 0.7390851332151607;
    assert_near(cw_root((cw_function){cosine_less_x, NULL}, 0, 3), dottie, 1e-14);
    assert_near(cw_root((cw_function){cosine_less_x, NULL}, 3, 0), dottie, 1e-14);
}

TEST(a_jump_across_zero_counts_as_a_root)
{
    assert_near(cw_root((cw_function){sign_after, &(double){0.3}}, -1, 1), 0.3, 1e-13);
}

TEST(without_a_root_the_end_nearer_to_zero_is_given)
{
    assert_near(cw_root((cw_function){cosine_less_x, NULL}, 2, 1), 1, 0);
}

TEST(the_largest_size_that_passes_does_pass)
{
    assert_between(cw_largest_that_passes((cw_function){sign_before, &(double){7}}, 100), 6.99, 7);
    assert_near(cw_largest_that_passes((cw_function){sign_before, &(double){0}}, 100), 0, 0);
}

/* x sin x turns where tan x = -x. */
TEST(the_highest_of_several_humps_is_found)
{
    const cw_function wave = {growing_wave, NULL};
    const double top = 7.978665712413241, bottom = 4.913180439434884;
    assert_near(cw_maximum(wave, 0, 10, 10).at, top, 1e-5);
    assert_near(cw_maximum(wave, 10, 0, 10).value, top * sin(top), 1e-11);
    assert_near(cw_minimum(wave, 0, 9, 10).value, bottom * sin(bottom), 1e-11);
}

TEST(a_top_is_found_wherever_it_lies_and_however_sharp)
{
    uint64_t seed = 1;
    for (int i = 0; i < 500; i++) {
        const double top = random_between(&seed, -0.2, 1.2), within = cw_clamp(top, 0, 1);
        assert_near(cw_maximum((cw_function){hump, &top}, 0, 1, 3).value, cos(within - top), 1e-11);
        assert_near(cw_maximum((cw_function){roof, &top}, 0, 1, 3).at, within, 2e-6);
    }
}

TEST(an_interval_without_width_gives_its_one_point)
{
    assert_near(cw_maximum((cw_function){growing_wave, NULL}, 2, 2, 3).value, 2 * sin(2), 0);
}

TEST(a_wave_has_its_least_and_most)
{
    assert_near(cw_minimum((cw_function){sinusoid, NULL}, 0, CW_TURN, 8).value, -4, 1e-10);
    assert_near(cw_maximum((cw_function){sinusoid, NULL}, 0, CW_TURN, 8).value, 6, 1e-10);
}

TEST(four_points_give_back_their_cubic)
{
    /* 2 - 3x + x^2 / 2 + 4x^3 */
    const cw_cubic cubic = cw_cubic_through((double[]){2, -1, 0, 1}, (double[]){30, 1.5, 2, 3.5});
    assert_near(cubic.constant, 2, 1e-13);
    assert_near(cubic.linear, -3, 1e-13);
    assert_near(cubic.square, 0.5, 1e-13);
    assert_near(cubic.cube, 4, 1e-13);
    assert_near(cw_cubic_at(cubic, 3), 105.5, 1e-12);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_root_is_found_to_the_last_digits_from_either_end),
        cmocka_unit_test(a_jump_across_zero_counts_as_a_root),
        cmocka_unit_test(without_a_root_the_end_nearer_to_zero_is_given),
        cmocka_unit_test(the_largest_size_that_passes_does_pass),
        cmocka_unit_test(the_highest_of_several_humps_is_found),
        cmocka_unit_test(a_top_is_found_wherever_it_lies_and_however_sharp),
        cmocka_unit_test(an_interval_without_width_gives_its_one_point),
        cmocka_unit_test(a_wave_has_its_least_and_most),
        cmocka_unit_test(four_points_give_back_their_cubic),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
