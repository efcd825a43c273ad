/* Values computed apart from the library, from geometry and finite differences. */
#include "lens/machines.h"

static void check_speeds(const cw_side *side, double at_0, double at_90, double top)
{
    assert_near(cw_side_row(side, 0).speed, at_0, 5e-6);
    assert_near(cw_side_row(side, 3).speed, at_90, 5e-6);
    assert_near(side->max_speed, top, 5e-5);
}

TEST(a_concentric_arm_has_the_reference_values)
{
    const cw_side side = solved(thin_lens(40)), wide = solved(thin_lens(120));
    assert_near(side.setup.linkage.crank, 18.066574, 5e-7);
    assert_near(side.crank_approximate, 17.457331, 5e-7);
    assert_near(side.stroke_approximate, 38.651, 5e-4);
    /* At 0° the speed is R w l2 / (l1 + l2) = 46.100345002, which five decimals may round either
     * way. */
    assert_near(cw_side_row(&side, 0).speed, 46.100345002, 1e-9);
    check_speeds(&side, 46.100345, 70.98250, 89.3453);
    assert_near(side.reversals[0] / CW_DEGREE, 146.44672, 5e-6);
    assert_near(side.reversals[1] / CW_DEGREE, 320.21627, 5e-6);
    assert_near(wide.setup.linkage.crank, 54.119353, 5e-7);
    assert_near(wide.crank_approximate, 49.333044, 5e-7);
    assert_near(wide.stroke_approximate, 109.33, 5e-3);
}

TEST(a_hinged_arm_has_the_reference_values)
{
    const cw_side side = solved(hinged_arm(40));
    assert_near(side.setup.linkage.crank, 11.039476, 5e-7);
    assert_near(side.crank_approximate, 28.388, 5e-4);
    assert_near(side.stroke_approximate, 100.24, 5e-3);
    check_speeds(&side, 48.72980, 70.56241, 87.2398);
    assert_near(side.reversals[0] / CW_DEGREE, 145.10461, 5e-6);
    assert_near(side.reversals[1] / CW_DEGREE, 321.30509, 5e-6);
    assert_near(side.pin_stroke, 55, 1e-9);
}

TEST(a_flat_lap_has_the_reference_values)
{
    const cw_side side = solved(flat_lap(80));
    assert_near(side.setup.linkage.crank, 16.353930, 5e-7);
    assert_near(side.crank_approximate, 15.851552, 5e-7);
    assert_near(side.stroke_approximate, 77.542, 5e-4);
    check_speeds(&side, 92.93101, 141.31741, 177.4362);
    assert_near(side.reach, 293.504457, 5e-7);
    assert_near(side.arm_tilt / CW_DEGREE, -0.92634, 5e-6);
    assert_near(cw_side_row(&side, 5).theta5.value / CW_DEGREE, -0.92634, 5e-6);
}

TEST(the_planar_linkages_have_the_reference_values)
{
    assert_near(solved(slider_crank(80)).setup.linkage.crank, 39.791121, 5e-7);
    const cw_side side = solved(five_bar(13));
    const cw_instant now = cw_side_at_angle(&side, CW_PI / 2);
    assert_near(now.joints[CW_JOINT_PIN].x + side.axis_x, 272.526358, 5e-7);
    assert_near(now.joints[CW_JOINT_PIN].y + side.axis_y, 352.795807, 5e-7);
    assert_near(now.speed, 45.93188, 5e-6);
    assert_near(now.acceleration, 81.2535, 5e-5);
    assert_near(side.cycle, 60, 1e-9);
}

TEST(contact_areas_have_the_reference_values)
{
    const double areas[] = {2864.4341, 2631.6647, 1948.3413}, radius = 132.84;
    for (int i = 0; i < 3; i++)
        assert_near(cw_contact_area(1 / radius, 72, 60, radius * 5 * i * CW_DEGREE), areas[i],
                    5e-5);
    /* Equal flat circles, each through the other's centre. */
    assert_near(cw_contact_area(0, 20, 20, 10), 100 * (2 * CW_PI / 3 - sqrt(3) / 2), 1e-9);
    assert_near(cw_contact_area(0, 20, 20, 21), 0, 0);
    const cw_side side = solved(thin_lens(40));
    const cw_instant end = cw_side_at_angle(&side, side.reversals[0]);
    assert_between(end.contact_area, 1948, 2631);
    assert_near(end.force / end.contact_area, 20 / 2864.4341, 1e-9);
}

/* The mean slope of S/S0 against the offset over the lens's radius, from where the rims touch until
 * the tool's centre is at the lens's edge. */
static double area_slope(const cw_side *side)
{
    const double k = side->curvature, lens = side->spindle.diameter;
    const double tool = side->setup.tool.diameter;
    const double lost =
        1 - cw_contact_area(k, lens, tool, cw_rim_distance(k, lens)) / side->full_area;
    return atan(lost / (cw_rim_distance(k, tool) / (lens / 2)));
}

TEST(the_copier_is_within_two_degrees_of_kozeruks_table)
{
    const double table[4][5] = {{48, 43.5, 39.4, 35.9, 32.9},
                                {47.5, 42.7, 38.7, 35.4, 32.5},
                                {47.6, 42.7, 38.8, 35.6, 32.8},
                                {46.8, 42.1, 38.2, 35.0, 32.3}};
    double worst = 0, worst_in_range = 0;
    for (int row = 0; row < 4; row++) {
        for (int column = 0; column < 5; column++) {
            cw_setup setup = thin_lens(40);
            setup.spindle.diameter = 100;
            setup.sides->surface.radius = 80 + 20 * row;
            setup.sides->tool.diameter = 50 + 10 * column;
            const cw_side side = solved(setup);
            const double miss = fabs(side.copier_angle / CW_DEGREE - table[row][column]);
            worst = fmax(worst, miss);
            worst_in_range = fmax(worst_in_range, column >= 2 ? miss : 0);
            assert_near(side.copier_flat, 50 - 10 * column, 1e-12);
            assert_near(area_slope(&side) / CW_DEGREE, table[row][column], 2.2);
            if (column == 3)
                assert_near(side.copier_angle / CW_DEGREE, 35.27, 1e-9);
        }
    }
    assert_near(worst, 1.90, 1e-9);
    assert_near(worst_in_range, 1.24, 1e-9);
}

TEST(a_missing_coupler_centres_the_stroke)
{
    cw_setup setup = flat_lap(80);
    setup.sides->linkage.coupler = NAN;
    const cw_side side = solved(setup);
    const double half = asin(40 / 293.504457);
    const double far = sqrt(62500 + 60000 * sin(half)), near = sqrt(62500 - 60000 * sin(half));
    assert_near(side.setup.linkage.coupler, (far + near) / 2, 1e-7);
    assert_near(side.setup.linkage.crank, (far - near) / 2, 1e-7);
    assert_near(side.ends[0].y, -40, 1e-9);
    assert_near(solved(flat_lap(80)).centring_coupler, (far + near) / 2, 1e-7);
}

TEST(equal_speeds_slide_at_omega_e_and_a_cone_adds_its_own)
{
    cw_setup setup = slider_crank(1e-7);
    setup.sides->stroke.offset = 30;
    setup.spindle.rate = setup.sides->tool.rate = 2;
    setup.sides->point = (cw_point_setup){9, 50, 0, 10, 3};
    const cw_side side = solved(setup);
    for (int i = 0; i < 9; i++)
        assert_near(cw_side_trace(&side, 10 * i, i, 0.3 * i).sliding_speed, 60, 1e-5);
    assert_near(cw_side_point(&side, 0).sliding_speed, 60 - 15, 1e-5);
}

TEST(of_nguyens_speeds_only_the_pair_near_two_repeats)
{
    const double ratios[3][2] = {
        {2.009940361, 1.607952288}, {1.045662108, 0.836529687}, {0.532467532, 0.425974026}};
    for (int i = 0; i < 3; i++) {
        cw_setup setup = planar_arm(80);
        setup.spindle.rate = ratios[i][0] * 40 * CW_RPM;
        setup.sides->tool.rate = ratios[i][1] * 40 * CW_RPM;
        cw_side side;
        const char *said = solve_saying(setup, CW_OK, &side);
        assert_int_equal(side.repeats_after, i == 0);
        assert_int_equal(count_of(said, "nearly 2:1, so the trace repeats"), i == 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_concentric_arm_has_the_reference_values),
        cmocka_unit_test(a_hinged_arm_has_the_reference_values),
        cmocka_unit_test(a_flat_lap_has_the_reference_values),
        cmocka_unit_test(the_planar_linkages_have_the_reference_values),
        cmocka_unit_test(contact_areas_have_the_reference_values),
        cmocka_unit_test(the_copier_is_within_two_degrees_of_kozeruks_table),
        cmocka_unit_test(a_missing_coupler_centres_the_stroke),
        cmocka_unit_test(equal_speeds_slide_at_omega_e_and_a_cone_adds_its_own),
        cmocka_unit_test(of_nguyens_speeds_only_the_pair_near_two_repeats),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
