/* The expected figures were computed apart from the library, with NumPy and SciPy. */
#include "support/cams.h"

#include "model/part/mechanics.h"

static cw_join join_before(const cw_cam *cam, long index)
{
    cw_join join;
    require(cw_join_before(&cam->tracks->development, index, &join));
    return join;
}

static long section_over(const cw_cam *cam, double degrees)
{
    return cw_section_index(&cam->tracks->development, degrees * CW_DEGREE);
}

TEST(u0_is_the_root_before_the_inflection)
{
    assert_near(cw_join_angle(120, 60, 50), 118.602834496, 1e-9);
    assert_near(cw_join_angle(200, 20, 50), 102.624374369, 1e-9);
    assert_near(cw_join_angle(100, 30, 60), 97.423788698, 1e-9);
    assert_near(cw_join_angle(240, 50, 50), 139.813112602, 1e-9);
    assert_near(cw_join_angle(-200, 20, 50), 102.624374369, 1e-9);
    assert_near(cw_join_angle(120e100, 60e100, 50e100), 118.602834496, 1e-9);
}

TEST(a_helicoid_steeper_than_the_radius_has_no_u0)
{
    const double steepest = CW_TURN * (80 - sqrt(80 * 80 - 50 * 50));
    assert_true(isnan(cw_join_angle(200, 80, 50)));
    assert_true(isnan(cw_join_angle(steepest * 1.0001, 80, 50)));
    assert_false(isnan(cw_join_angle(steepest * 0.9999, 80, 50)));
    assert_true(isnan(cw_join_angle(5000, 80, 50)));
}

TEST(a_tiny_pitch_keeps_its_digits)
{
    assert_near(cw_join_sine(1e-9, 20, 50), 1e-9 * 20 / 2500, 1e-25);
    assert_near(cw_join_angle(0, 20, 50), 90, 0);
}

TEST(the_crest_joins_both_helicoids)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    for (int lobe = 0; lobe < 2; lobe++) {
        const long index = section_over(cam, 116 + 180 * lobe);
        const cw_section crest = cw_section_at(&cam->tracks->development, index);
        assert_near(crest.angle / CW_DEGREE, 116.153993 + 180 * lobe, 1e-6);
        assert_near(crest.height, 37.299159, 1e-6);
        const cw_join in = join_before(cam, index), out = join_before(cam, index + 1);
        assert_near(in.angle / CW_DEGREE, 107.872260 + 180 * lobe, 1e-6);
        assert_near(out.angle / CW_DEGREE, 130.493746 + 180 * lobe, 1e-6);
        assert_near(in.u0 / CW_DEGREE, 98.281732, 1e-6);
        assert_near(out.u0 / CW_DEGREE, 104.339754, 1e-6);
        assert_near(in.height, 35.957420, 1e-6);
        assert_near(out.height, 33.004169, 1e-6);
    }
}

TEST(the_valley_lies_past_its_drawn_corner)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const cw_section valley = cw_section_at(&cam->tracks->development, section_over(cam, 180));
    assert_near(valley.from / CW_DEGREE, 169.506254, 1e-6);
    assert_near(valley.to / CW_DEGREE, 192.127740, 1e-6);
    assert_near(valley.angle / CW_DEGREE, 183.846007, 1e-6);
    assert_near(valley.height, 2.700841, 1e-6);
    assert_int_equal(cam->tracks->development.sections.count, 8);
}

static double crest_height(double past)
{
    return sqrt(20 * 20 - pow(50 * sin(past), 2));
}

TEST(the_curvature_jumps_at_a_join)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const double past = 8.281732 * CW_DEGREE, step = 1e-4;
    const double bend =
        (crest_height(past + step) - 2 * crest_height(past) + crest_height(past - step)) /
        (step * step);
    assert_near(join_before(cam, section_over(cam, 116)).bend_jump, bend, 1e-4);
}

TEST(the_follower_has_it_hardest_at_the_inner_edge)
{
    const cw_mechanics found = cw_mechanics_of(track_of(sample_cam("lock-cam", NULL)));
    assert_near(found.lift, 34.598318, 1e-6);
    assert_near(found.pressure_angle.value / CW_DEGREE, 47.501038, 1e-6);
    assert_near(found.pressure_angle.radius, 35, 0);
    assert_near(found.concave.value, 9.8, 1e-9);
    assert_near(found.concave.radius, 35, 0);
    assert_near(found.convex.value, 9.8, 1e-9);
    assert_near(found.convex.angle / CW_DEGREE, 116.153993, 1e-4);
}

static const char *follower_warnings(const char *setting)
{
    cw_log *log = cw_log_new();
    assert_int_equal(cw_bar_mounting.check(track_of(sample_cam("lock-cam", setting, NULL)), log),
                     CW_OK);
    const char *text = log_text(log);
    cw_log_free(log);
    return text;
}

TEST(a_roller_too_large_for_the_valley_is_warned_of_once)
{
    const char *text = follower_warnings("follower.diameter=20");
    assert_contains(text,
                    ":9: warning: a 20 mm roller does not fit this radius (9.80 mm at r-min)");
    assert_contains(text, "19.6 mm or less");
    assert_int_equal(count_of(text, "\n"), 1);
    assert_string_equal(follower_warnings("follower.diameter=19.6"), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(u0_is_the_root_before_the_inflection),
        cmocka_unit_test(a_helicoid_steeper_than_the_radius_has_no_u0),
        cmocka_unit_test(a_tiny_pitch_keeps_its_digits),
        cmocka_unit_test(the_crest_joins_both_helicoids),
        cmocka_unit_test(the_valley_lies_past_its_drawn_corner),
        cmocka_unit_test(the_curvature_jumps_at_a_join),
        cmocka_unit_test(the_follower_has_it_hardest_at_the_inner_edge),
        cmocka_unit_test(a_roller_too_large_for_the_valley_is_warned_of_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
