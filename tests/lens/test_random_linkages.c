#include "lens/machines.h"

enum { MACHINES = 240 };
static const double STEP = 1e-5;

static cw_setup random_machine(uint64_t *seed, int index)
{
    const double stroke = random_between(seed, 5, 50);
    const cw_setup kinds[] = {thin_lens(stroke),  hinged_arm(stroke),   flat_lap(stroke),
                              planar_arm(stroke), slider_crank(stroke), five_bar(-15)};
    cw_setup setup = kinds[index % 6];
    cw_side_setup *side = setup.sides;
    cw_linkage_setup *linkage = &side->linkage;
    linkage->frame *= random_between(seed, 0.99, 1.01);
    linkage->rocker *= random_between(seed, 0.99, 1.01);
    linkage->coupler *= random_between(seed, 0.99, 1.01);
    linkage->rate *= random_below(seed, 2) ? 1 : -1;
    side->stroke.offset = random_below(seed, 2) ? random_between(seed, -10, 10) : NAN;
    if (linkage->kind == CW_FOUR_BAR && random_below(seed, 2))
        linkage->coupler = NAN;
    if (linkage->kind == CW_FIVE_BAR) {
        linkage->start1 = random_between(seed, 0, 6);
        linkage->pin_right = random_below(seed, 2);
    } else {
        linkage->variation = random_between(seed, 0, 0.6);
        linkage->fastest_at = random_between(seed, -6, 6);
    }
    if (side->arm.kind == CW_ARM_PLANAR && random_below(seed, 2)) {
        side->surface = (cw_surface_setup){4, CW_SHAPE_CONVEX, 400, NAN};
        side->tool.shank = 20;
    }
    if (side->surface.shape == CW_SHAPE_CONVEX && random_below(seed, 2)) {
        side->surface.shape = CW_SHAPE_CONCAVE;
        side->surface.radius *= 2;
        side->arm.hinge_height -= 240;
    }
    return setup;
}

static void check_rate(cw_vector before, cw_vector after, cw_vector rate)
{
    const cw_vector change = cw_vector_minus(after, before);
    const double miss = cw_vector_length(cw_vector_plus(rate, -0.5 / STEP, change));
    assert_near(miss, 0, 1e-6 * (1 + cw_vector_length(rate)));
}

static void check_angle(cw_state before, cw_state after, cw_state now)
{
    check_rate((cw_vector){before.value, before.slope, 0}, (cw_vector){after.value, after.slope, 0},
               (cw_vector){now.slope, now.bend, 0});
}

static void check_instant(const cw_side *side, double time)
{
    const cw_instant a = cw_side_at_time(side, time - STEP), b = cw_side_at_time(side, time + STEP);
    const cw_instant now = cw_side_at_time(side, time);
    assert_near((b.crank_angle - a.crank_angle) / (2 * STEP), now.crank_rate, 1e-6);
    assert_near(cw_side_time(side, now.crank_angle), time, 1e-12);
    check_rate(a.tool.centre, b.tool.centre, now.tool.velocity);
    check_rate(a.tool.velocity, b.tool.velocity, now.tool.acceleration);
    check_rate(a.joints[CW_JOINT_PIN], b.joints[CW_JOINT_PIN], now.pin_velocity);
    check_rate(a.pin_velocity, b.pin_velocity, now.pin_acceleration);
    assert_between(now.speed, 0, side->max_speed * (1 + 1e-9));
    for (const cw_bar *bar = cw_side_bars(side); bar->name; bar++)
        assert_near(apart(now.joints[bar->from], now.joints[bar->to]),
                    apart(a.joints[bar->from], a.joints[bar->to]), 1e-9);
    if (side->setup.arm.kind != CW_ARM_HINGED)
        return;
    assert_near(apart(now.joints[CW_JOINT_ARM_END], now.joints[CW_JOINT_PIN]), 90, 1e-9);
    check_angle(a.theta5, b.theta5, now.theta5);
    check_angle(a.theta_b, b.theta_b, now.theta_b);
    check_angle(a.theta_c, b.theta_c, now.theta_c);
    check_angle(a.psi_c, b.psi_c, now.psi_c);
}

static void check_trace(const cw_side *side, double time)
{
    const cw_trace_point a = cw_side_point(side, time - STEP), now = cw_side_point(side, time);
    const cw_trace_point b = cw_side_point(side, time + STEP);
    check_rate(a.position, b.position, now.velocity);
    check_rate(a.velocity, b.velocity, now.acceleration);

    const double c = cos(side->spindle.rate * time), s = sin(side->spindle.rate * time);
    const cw_vector seen = now.position,
                    p = {c * seen.x - s * seen.y, s * seen.x + c * seen.y, seen.z};
    assert_near(side->curvature * cw_vector_dot(p, p) + 2 * p.z, 0, 1e-9);
    const cw_tool_state tool = cw_side_tool(side, time);
    const cw_vector turning = cw_vector_cross(tool.spin, cw_vector_minus(p, tool.centre));
    const cw_vector work = cw_vector_cross((cw_vector){0, 0, side->spindle.rate}, p);
    assert_near(apart(cw_vector_plus(tool.velocity, 1, turning), work), now.sliding_speed, 1e-8);
}

TEST(every_rate_agrees_with_finite_differences)
{
    uint64_t seed = 2014;
    for (int i = 0; i < MACHINES; i++) {
        const cw_side side = solved(random_machine(&seed, i));
        for (int k = 0; k < 5; k++) {
            const double time = random_between(&seed, -3, 9);
            check_instant(&side, time);
            check_trace(&side, time);
        }
    }
}

TEST(the_solved_crank_gives_the_stroke_back)
{
    uint64_t seed = 2025;
    for (int i = 0; i < MACHINES; i++) {
        cw_setup setup = random_machine(&seed, i % 5);
        const cw_stroke_setup asked = setup.sides->stroke;
        setup.sides->linkage.crank = solved(setup).setup.linkage.crank;
        setup.sides->stroke.length = NAN;
        const cw_side side = solved(setup);
        const cw_instant a = cw_side_at_angle(&side, side.reversals[0]);
        const cw_instant b = cw_side_at_angle(&side, side.reversals[1]);
        assert_near(a.speed + b.speed, 0, 1e-8);
        assert_near(apart(a.tool.centre, b.tool.centre), asked.length, 1e-9);
        assert_near(apart(a.joints[CW_JOINT_PIN], b.joints[CW_JOINT_PIN]), side.pin_stroke, 1e-9);
        if (!isnan(asked.offset))
            assert_near(side.offset, asked.offset, 1e-9);
    }
}

TEST(a_five_bars_stroke_is_its_longest_chord)
{
    enum { POINTS = 1500 };
    static cw_vector path[POINTS];
    const cw_side side = solved(five_bar(13));
    double longest = 0;
    for (int i = 0; i < POINTS; i++) {
        path[i] = cw_side_tool(&side, side.cycle * i / POINTS).centre;
        for (int j = 0; j < i; j++)
            longest = fmax(longest, apart(path[i], path[j]));
    }
    assert_between(side.stroke, longest, longest * 1.001);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_rate_agrees_with_finite_differences),
        cmocka_unit_test(the_solved_crank_gives_the_stroke_back),
        cmocka_unit_test(a_five_bars_stroke_is_its_longest_chord),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
