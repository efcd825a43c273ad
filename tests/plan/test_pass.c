/* The order of the pass, and the blocks that it is cut into. */
#include "plan/planning.h"

#include "plan/contour.h"
#include "plan/drop.h"

static cw_pose heading(const cw_span *span, double s)
{
    const double step = copysign(1e-6, span->to - span->from);
    const cw_pose move =
        cw_pose_minus(cw_span_at(span, s + step).pose, cw_span_at(span, s - step).pose);
    return cw_pose_plus((cw_pose){0}, 1 / fabs(move.a), move);
}

static void assert_same_pose(cw_pose a, cw_pose b, double within)
{
    assert_near(a.x, b.x, within);
    assert_near(a.y, b.y, within);
    assert_near(a.a, b.a, within);
}

TEST(the_leads_meet_the_cut_at_a_tangent_and_overlap)
{
    static const char *const directions[] = {"cut.direction=climb", "cut.direction=conventional"};
    for (size_t i = 0; i < CW_COUNT(directions); i++) {
        const cw_cam *cam = sample_cam("lock-cam", directions[i], NULL);
        job made = planned(cam, mill(false));
        cw_pass pass = {0};
        cw_pass_round(&made.contour, made.contour.rings.items[0], &pass);
        const cw_span *in = &pass.items[0], *out = &pass.items[pass.count - 1];
        assert_same_pose(heading(in, in->to), heading(in + 1, in[1].from), 1e-4);
        assert_same_pose(heading(out, out->from), heading(out - 1, out[-1].to), 1e-4);
        assert_between(gap_at(cam, cw_span_at(in, in->from).pose, 50), 0.8, 1);
        assert_between(gap_at(cam, cw_span_at(out, out->to).pose, 50), 0.8, 1);
        const double turn = fabs(cw_span_at(out, out->from).pose.a - cw_span_at(in, in->to).pose.a);
        assert_near((turn - CW_TURN) * 50, 2, 1e-9);
        free(pass.items);
        job_free(&made);
    }
}

TEST(each_span_of_a_random_cam_starts_where_the_last_one_ended)
{
    uint64_t seed = 7;
    for (int i = 0; i < 60; i++) {
        cw_contour contour;
        assert_int_equal(
            cw_contour_of(track_of(cam_of(random_face_cam(&seed), NULL)), &contour, NULL), CW_OK);
        cw_pass pass = {0};
        cw_pass_round(&contour, contour.rings.items[0], &pass);
        for (const cw_span *span = pass.items + 1; span < pass.items + pass.count; span++)
            assert_same_pose(cw_span_at(span - 1, span[-1].to).pose,
                             cw_span_at(span, span->from).pose, 1e-5);
        free(pass.items);
        cw_contour_free(&contour);
    }
}

static double turn_of(const char *direction, const char *sense)
{
    job made = planned(sample_cam("lock-cam", direction, sense, NULL), mill(true));
    double turn = 0;
    for (size_t i = 0; i < made.toolpath.steps.count; i++) {
        const cw_step *step = &made.toolpath.steps.items[i];
        turn += step->kind == CW_STEP_CUT ? step->path.to.a - step->path.from.a : 0;
    }
    job_free(&made);
    return turn / CW_TURN;
}

/* Under M3 the teeth on the cutter's -X side move towards +Y. In climb milling the work moves with
 * them, and its top moves towards +Y as A rises, whichever way the drawing counts its angles. */
TEST(a_climbing_cut_turns_the_table_forwards)
{
    assert_between(turn_of("cut.direction=climb", "development.sense=ccw"), 1, 1.1);
    assert_between(turn_of("cut.direction=climb", "development.sense=cw"), 1, 1.1);
    assert_between(turn_of("cut.direction=conventional", "development.sense=ccw"), -1.1, -1);
    assert_between(turn_of("cut.direction=conventional", "development.sense=cw"), -1.1, -1);
}

TEST(rounded_blocks_stay_within_the_tolerance)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    for (int cubics = 0; cubics < 2; cubics++) {
        job made = planned(cam, mill(cubics));
        double least = INFINITY;
        for (size_t i = 0; i < made.toolpath.steps.count; i++) {
            const cw_step *step = &made.toolpath.steps.items[i];
            if (step->kind != CW_STEP_CUT)
                continue;
            assert_near(remainder(step->path.to.x, 0.001), 0, 1e-9);
            assert_near(remainder(step->path.to.a / CW_DEGREE, 0.001), 0, 1e-9);
            for (int part = 0, parts = cubics ? 16 : 4; part < parts; part++) {
                const cw_pose pose = cw_path_at(&step->path, (double)part / parts);
                least = fmin(least, fmin(gap_at(cam, pose, 35), gap_at(cam, pose, 50)));
            }
        }
        assert_between(least, -0.002, 0);
        job_free(&made);
    }
}

/* On these cams the error peaks sharply, on an edge or near the end of a helicoid. */
TEST(a_sharp_peak_of_error_is_not_missed)
{
    static const uint64_t numbers[] = {119, 919, 1187, 1600, 1740, 1824, 2707, 2944};
    for (size_t n = 0; n < CW_COUNT(numbers); n++) {
        const cw_cam *cam = cam_of(random_face_cam(&(uint64_t){7919 * numbers[n] + 1}), NULL);
        cw_machine_limits machine = mill(numbers[n] % 2);
        machine.rounding = hypot(0.001, 0.001 + cam->blank.outer * machine.angle_step) / 2;
        const double tolerance =
            fmax(cam->tracks->cut.tolerance, machine.rounding + cam->tracks->cut.tolerance / 3);
        job made = planned(cam, machine);
        for (size_t i = 0; i < made.toolpath.steps.count; i++) {
            const cw_step *step = &made.toolpath.steps.items[i];
            const int parts = 16 + (int)(200 * fabs(step->path.to.a - step->path.from.a));
            for (int part = 0; step->kind == CW_STEP_CUT && part < parts; part++) {
                const cw_pose pose = cw_path_at(&step->path, (double)part / parts);
                assert_between(cw_clearance(cam->tracks, cw_mirrored(cam->tracks, pose), -999, 999),
                               -tolerance, INFINITY);
            }
        }
        job_free(&made);
    }
}

static double blocks_in_a_turn(bool cubics)
{
    cw_contour contour;
    assert_int_equal(cw_contour_of(track_of(sample_cam("lock-cam", NULL)), &contour, NULL), CW_OK);
    const cw_fit_rules rules = {.tolerance = 0.0015, .most_turn = CW_PI, .cubics = cubics};
    cw_pieces pieces = {0};
    size_t count = 0;
    for (const cw_span *span = contour.spans.items;
         span < contour.spans.items + contour.spans.count; span++) {
        cw_fit(span, cw_span_at(span, span->from).pose, &rules, &pieces);
        count += pieces.count;
    }
    free(pieces.items);
    cw_contour_free(&contour);
    return (double)count;
}

/* A fit made apart from the library, with SciPy, needs about 190 chords or 28 cubics. */
TEST(a_turn_takes_no_more_blocks_than_it_needs)
{
    assert_between(blocks_in_a_turn(false), 170, 200);
    assert_between(blocks_in_a_turn(true), 8, 28);
}

/* A lobe of 120 degrees is a whole number of the table's steps, and one of 360/7 is not. */
TEST(a_lobe_takes_the_blocks_of_the_one_before_where_rounding_allows)
{
    static const struct {
        int lobes;
        bool alike;
    } cases[] = {{3, true}, {7, false}};
    for (size_t n = 0; n < CW_COUNT(cases); n++) {
        const int lobes = cases[n].lobes;
        const cw_cam *cam = cam_of(
            text_of(
                "<cam version='1' name='Lobes' type='face' units='mm'>"
                "<blank r-max='50' r-min='35' top='40'/><development repeat='%d'>"
                "<move law='harmonic' angle='%.12f' rise='2'/>"
                "<move law='harmonic' angle='%.12f' rise='-2'/></development>"
                "<cutter diameter='10' flute-length='22'/><cut feed='100' spindle='3000'/></cam>",
                lobes, 180.0 / lobes, 180.0 / lobes),
            NULL);
        cw_contour contour;
        assert_int_equal(cw_contour_of(cam->tracks, &contour, NULL), CW_OK);
        const cw_span *span = contour.spans.items, *later = span + contour.spans.count / lobes;
        const cw_fit_rules rules = {.tolerance = 0.002,
                                    .most_turn = CW_PI,
                                    .length_step = 0.001,
                                    .angle_step = 0.001 * CW_DEGREE};
        cw_pieces first = {0}, again = {0};
        cw_fit(span, cw_rounded(cw_span_at(span, span->from).pose, &rules), &rules, &first);
        const cw_pose start = cw_rounded(cw_span_at(later, later->from).pose, &rules);
        assert_int_equal(cw_fit_again(later, start, &rules, &first, &again), cases[n].alike);
        assert_int_equal(again.count, cases[n].alike ? first.count : 0);
        assert_true(first.count > 5);
        for (size_t i = 0; i < again.count; i++) {
            const cw_pose from = first.items[i].path.to, to = again.items[i].path.to;
            assert_near(to.x, from.x, 1e-12);
            assert_near(fabs(to.a - from.a), 120 * CW_DEGREE, 1e-12);
            assert_between(cw_piece_error(later, &again.items[i]), 0, 0.002);
        }
        free(first.items);
        free(again.items);
        cw_contour_free(&contour);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_leads_meet_the_cut_at_a_tangent_and_overlap),
        cmocka_unit_test(each_span_of_a_random_cam_starts_where_the_last_one_ended),
        cmocka_unit_test(a_climbing_cut_turns_the_table_forwards),
        cmocka_unit_test(rounded_blocks_stay_within_the_tolerance),
        cmocka_unit_test(a_sharp_peak_of_error_is_not_missed),
        cmocka_unit_test(a_turn_takes_no_more_blocks_than_it_needs),
        cmocka_unit_test(a_lobe_takes_the_blocks_of_the_one_before_where_rounding_allows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
