/* Arcs and ramps, fitted to curves whose equations are known. */
#include "plan/feed.h"
#include "support/cams.h"

#define TOLERANCE 0.002

static cw_track still, upright;
static const cw_cam cams[] = {{.blank.plate = true, .tracks = &still},
                              {.blank.plate = true, .tracks = &upright}};
static cw_track still = {.cam = &cams[0], .cut.strategy = CW_XY};
static cw_track upright = {.cam = &cams[1], .cut.strategy = CW_POLAR};
static const cw_fit_rules rules = {.tolerance = TOLERANCE,
                                   .length_step = 0.001,
                                   .angle_step = 0.001 * CW_DEGREE,
                                   .most_turn = 2,
                                   .arcs = true};

/* Its first end holds its two half axes, and its descent for each radian. */
static cw_place on_ellipse(const cw_span *span, double s)
{
    const cw_pose size = span->ends[0].pose;
    return (cw_place){.pose = {size.x * cos(s), size.y * sin(s), -size.z * s, 0}};
}

/* A circle of radius 30 about the table's axis, down a wavy ramp. */
static cw_place on_table(const cw_span *span, double s)
{
    return (cw_place){.pose = {30, 0, span->lift * sin(s), s}};
}

static cw_span ellipse(double a, double b, double descent, double to)
{
    return (cw_span){.at = on_ellipse,
                     .track = &still,
                     .role = CW_SPAN_CLEARING,
                     .to = to,
                     .ends = {{.pose = {a, b, descent, 0}}}};
}

static cw_pieces fitted(cw_span span, cw_fit_rules by)
{
    cw_pieces pieces = {0};
    cw_fit(&span, cw_rounded(cw_span_at(&span, span.from).pose, &by), &by, &pieces);
    require(pieces.count > 0);
    return pieces;
}

static double seconds_at_10(cw_span span, cw_pieces pieces)
{
    const cw_feed_law law = {.track = span.track, .feed = 10, .most = {1e3, 1e3, 1e3, 1e3}};
    double seconds = 0;
    for (size_t i = 0; i < pieces.count; i++)
        seconds += cw_time_piece(&law, &span, &pieces.items[i]).seconds;
    return seconds;
}

static double bearing(const cw_path *path, double p)
{
    const cw_pose heading = cw_path_heading(path, p);
    return atan2(heading.y, heading.x);
}

TEST(arcs_follow_an_ellipse_either_way_without_a_kink)
{
    for (int way = -1; way <= 1; way += 2) {
        const cw_pieces arcs = fitted(ellipse(60, 25, 0, way * CW_TURN), rules);
        for (size_t i = 0; i < arcs.count; i++) {
            const cw_path *path = &arcs.items[i].path;
            const cw_path *next = &arcs.items[(i + 1) % arcs.count].path;
            assert_between(way * path->arc.sweep, 1e-3, CW_PI);
            assert_near(remainder(bearing(path, 1) - bearing(next, 0), CW_TURN), 0, 0.002);
            for (int step = 0; step <= 50; step++) {
                /* The equation's residual over its gradient is the distance. */
                const cw_pose at = cw_path_at(path, step / 50.0);
                assert_near(at.x * at.x / 3600 + at.y * at.y / 625, 1,
                            TOLERANCE * 2 * hypot(at.x / 3600, at.y / 625));
            }
        }
        free(arcs.items);
    }
}

TEST(a_helix_takes_three_arcs_a_turn_and_its_length_in_time)
{
    const cw_span helix = ellipse(4, 4, 0.5, 5 * CW_TURN);
    const cw_pieces arcs = fitted(helix, rules);
    assert_in_range(arcs.count, 15, 17);
    for (size_t i = 0; i < arcs.count; i++)
        assert_near(hypot(arcs.items[i].path.arc.x, arcs.items[i].path.arc.y), 0, 0.002);
    assert_near(seconds_at_10(helix, arcs), 5 * CW_TURN * hypot(4, 0.5) / 10, 0.01);
    free(arcs.items);
}

TEST(what_is_straight_nearly_so_or_tiny_has_no_arc)
{
    const cw_span spans[] = {ellipse(50, 0, 0, 2), ellipse(9000, 9000, 0, 0.01),
                             ellipse(0.01, 0.01, 0, CW_TURN), ellipse(0, 0, 1, 3)};
    for (size_t i = 0; i < CW_COUNT(spans); i++) {
        const cw_pieces lines = fitted(spans[i], rules);
        for (size_t j = 0; j < lines.count; j++) {
            assert_true(lines.items[j].path.arc.sweep == 0);
            assert_between(lines.items[j].error, 0, TOLERANCE);
        }
        free(lines.items);
    }
}

TEST(coarse_decimals_leave_the_two_radii_in_agreement)
{
    const cw_pieces arcs =
        fitted(ellipse(60, 25, 0, CW_TURN),
               (cw_fit_rules){.tolerance = 0.03, .length_step = 0.0254, .arcs = true});
    for (size_t i = 0; i < arcs.count; i++) {
        const cw_path *path = &arcs.items[i].path;
        if (path->arc.sweep != 0)
            assert_near(hypot(path->from.x - path->arc.x, path->from.y - path->arc.y),
                        hypot(path->to.x - path->arc.x, path->to.y - path->arc.y), 0.005);
    }
    free(arcs.items);
}

TEST(an_upright_table_carries_the_cutter_at_its_own_radius)
{
    const cw_span circle = {.at = on_table, .track = &upright, .role = CW_SPAN_CLEARING, .to = 6};
    cw_fit_rules by = rules;
    by.arcs = false;
    const cw_pieces pieces = fitted(circle, by);
    assert_near(seconds_at_10(circle, pieces), 30 * 6 / 10.0, 1e-3);
    free(pieces.items);
}

TEST(cubics_bend_in_z_too)
{
    const cw_span ramp = {
        .at = on_table, .track = &upright, .role = CW_SPAN_CLEARING, .to = 6, .lift = 2};
    cw_fit_rules by = rules;
    by.arcs = false;
    by.cubics = true;
    const cw_pieces cubics = fitted(ramp, by);
    assert_in_range(cubics.count, 3, 8);
    for (size_t i = 0; i < cubics.count; i++)
        for (int step = 0; step <= 20; step++) {
            const cw_pose at = cw_path_at(&cubics.items[i].path, step / 20.0);
            assert_near(at.z, 2 * sin(at.a), TOLERANCE);
        }
    free(cubics.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(arcs_follow_an_ellipse_either_way_without_a_kink),
        cmocka_unit_test(a_helix_takes_three_arcs_a_turn_and_its_length_in_time),
        cmocka_unit_test(what_is_straight_nearly_so_or_tiny_has_no_arc),
        cmocka_unit_test(coarse_decimals_leave_the_two_radii_in_agreement),
        cmocka_unit_test(an_upright_table_carries_the_cutter_at_its_own_radius),
        cmocka_unit_test(cubics_bend_in_z_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
