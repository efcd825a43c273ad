#include "support/testing.h"

#include "geom/spline.h"
#include "model/motion/section.h"

TEST(each_law_has_its_published_peak_factors)
{
    static const struct {
        const char *name;
        double velocity, speeding, braking;
    } peaks[] = {
        {"parabolic", 2, 4, 4},
        {"harmonic", 1.5708, 4.9348, 4.9348},
        {"cycloidal", 2, 6.2832, 6.2832},
        {"modified-trapezoid", 2, 4.88812, 4.88812},
        {"modified-sine", 1.75960, 5.52796, 5.52796},
        {"modified-constant-velocity", 1.27526, 8.01268, 8.01268},
        {"polynomial-345", 1.875, 5.7735, 5.7735},
        {"polynomial-4567", 2.1875, 7.5132, 7.5132},
        {"double-harmonic", 2.0405, 5.5517, 9.8696},
    };
    for (size_t i = 0; i < CW_COUNT(peaks); i++) {
        const cw_law *law = cw_law_named(peaks[i].name);
        require(law);
        double velocity = 0, speeding = 0, braking = 0;
        for (int step = 0; step <= 8000; step++) {
            const cw_state at = cw_law_state(law, 1, 1, step / 8000.0);
            velocity = fmax(velocity, at.slope);
            speeding = fmax(speeding, at.bend);
            braking = fmax(braking, -at.bend);
        }
        assert_near(velocity, peaks[i].velocity, 5e-5);
        assert_near(speeding, peaks[i].speeding, 5e-5);
        assert_near(braking, peaks[i].braking, 5e-5);
    }
}

TEST(each_law_goes_from_rest_to_rest_as_the_integral_of_its_acceleration)
{
    enum { STEPS = 8000 };
    const double span = 2, step = span / STEPS;
    for (const cw_law *law = cw_laws; law->name; law++) {
        for (int rise = -3; rise <= 3; rise += 6) {
            double height = 0, slope = 0;
            for (int i = 1; i <= STEPS; i++) {
                const double bend = cw_law_state(law, rise, span, (i - 0.5) * step).bend;
                height += step * (slope + step * bend / 2);
                slope += step * bend;
                assert_near(cw_law_state(law, rise, span, i * step).value, height, 1e-5);
                assert_near(cw_law_state(law, rise, span, i * step).slope, slope, 1e-5);
            }
            assert_near(cw_law_state(law, rise, span, span).value, rise, 1e-12);
            assert_near(cw_law_state(law, rise, span, span).slope, 0, 1e-12);
        }
    }
}

TEST(a_double_harmonic_fall_takes_up_the_acceleration_of_its_rise)
{
    const cw_law *law = cw_law_named("Double-Harmonic");
    assert_near(cw_law_state(law, -1, 1, 0).bend, -CW_PI * CW_PI, 1e-12);
    assert_near(cw_law_state(law, -1, 1, 1).bend, 0, 1e-12);
}

TEST(a_spline_through_a_cubic_is_that_cubic)
{
    cw_node nodes[] = {{-1, -1, 0}, {0, 0, 0}, {0.5, 0.125, 0}, {2, 8, 0}, {3, 27, 0}};
    cw_spline spline = {nodes, CW_COUNT(nodes), 0};
    assert_near(cw_spline_free_slope(&spline, false), 3, 1e-12);
    assert_near(cw_spline_free_slope(&spline, true), 27, 1e-12);
    require(cw_spline_fit(&spline, 3, 27));
    for (int i = -10; i <= 30; i++) {
        const double x = i / 10.0;
        assert_near(cw_spline_state(&spline, x).value, x * x * x, 1e-12);
        assert_near(cw_spline_state(&spline, x).slope, 3 * x * x, 1e-12);
        assert_near(cw_spline_state(&spline, x).bend, 6 * x, 1e-11);
    }
}

TEST(a_periodic_spline_has_no_jump_at_any_node_or_at_its_seam)
{
    uint64_t seed = 5;
    cw_node nodes[12] = {{0, 0, 0}};
    for (size_t count = 2; count <= CW_COUNT(nodes); count++) {
        for (size_t i = 1; i < count; i++)
            nodes[i] = (cw_node){nodes[i - 1].angle + random_between(&seed, 0.2, 1),
                                 i + 1 < count ? random_between(&seed, -1, 1) : 0, 0};
        cw_spline spline = {nodes, count, 0};
        require(cw_spline_fit_periodic(&spline));
        for (size_t i = 1; i < count; i++) {
            const cw_state in = cw_spline_state(&spline, nodes[i].angle - 1e-10);
            const cw_state out = cw_spline_state(&spline, i + 1 < count ? nodes[i].angle : 0);
            assert_near(in.value, nodes[i].value, 1e-8);
            assert_near(in.slope, out.slope, 1e-7);
            assert_near(in.bend, out.bend, 1e-6);
        }
    }
}

TEST(samples_follow_the_shape_and_not_the_number_of_nodes)
{
    static cw_node nodes[10001];
    cw_spline spline = {nodes, CW_COUNT(nodes), 0};
    for (size_t i = 0; i < spline.count; i++)
        nodes[i] = (cw_node){(double)i / 1e4, sin(CW_TURN * (double)i / 1e4), 0};
    require(cw_spline_fit_periodic(&spline));
    assert_between(spline.samples, 32, 128);
    nodes[4321].value += 0.01;
    require(cw_spline_fit_periodic(&spline));
    assert_between(spline.samples, 10000, 40000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_law_has_its_published_peak_factors),
        cmocka_unit_test(each_law_goes_from_rest_to_rest_as_the_integral_of_its_acceleration),
        cmocka_unit_test(a_double_harmonic_fall_takes_up_the_acceleration_of_its_rise),
        cmocka_unit_test(a_spline_through_a_cubic_is_that_cubic),
        cmocka_unit_test(a_periodic_spline_has_no_jump_at_any_node_or_at_its_seam),
        cmocka_unit_test(samples_follow_the_shape_and_not_the_number_of_nodes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
