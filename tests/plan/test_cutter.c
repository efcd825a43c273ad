/* Where the cutter stands. The lock cam's figures were computed with NumPy and SciPy. */
#include "plan/planning.h"

#include "plan/drop.h"
#include "support/brute_force.h"

enum { POSES_IN_A_SPAN = 1000 };

/* What the nearest of all the poses leaves on one point of the surface. */
static double stock_at(const cw_cam *cam, const cw_pose *poses, size_t count, double angle,
                       double radius)
{
    const double height = cw_development_state(&cam->tracks->development, angle).value;
    double nearest = INFINITY;
    for (const cw_pose *pose = poses; pose < poses + count; pose++) {
        const double aside = cw_hand(cam->tracks) * angle - pose->a;
        if (fabs(aside) < 0.15)
            nearest = fmin(nearest, hypot(pose->x - height, pose->y + radius * sin(aside)));
    }
    return nearest - cam->tracks->cutter.diameter / 2;
}

/* Over one lobe of the lock cam, right across: the least room that any pose has, and the most
 * stock that they leave between them. */
static cw_range gaps_of(const cw_cam *cam)
{
    job made = planned(cam, mill(false));
    assert_int_equal(made.status, CW_OK);
    CW_ARRAY(cw_pose) poses = {0};
    for (size_t i = 0; i < 5; i++)
        for (int along = 0; along < POSES_IN_A_SPAN; along++)
            require(CW_PUSH(
                &poses,
                cw_span_at(&made.contour.spans.items[i], (double)along / POSES_IN_A_SPAN).pose));
    cw_range gaps = {INFINITY, -INFINITY};
    for (int across = 0; across <= 6; across++) {
        const double radius = 35 + 2.5 * across;
        for (size_t i = 0; i < poses.count; i += 50)
            gaps.least = fmin(gaps.least, gap_at(cam, poses.items[i], radius));
        for (int quarters = 4 * 100; quarters < 4 * 200; quarters++)
            gaps.most = fmax(gaps.most, stock_at(cam, poses.items, poses.count,
                                                 quarters * CW_DEGREE / 4, radius));
    }
    free(poses.items);
    job_free(&made);
    return gaps;
}

/* The most is in the valley, just past its join with the steep helicoid, at a radius of 42. */
TEST(the_offset_cutter_gouges_nowhere_and_leaves_three_hundredths)
{
    const cw_range gaps = gaps_of(sample_cam("lock-cam", NULL));
    assert_near(gaps.least, 0, 1e-7);
    assert_near(gaps.most, 0.0309, 0.0001);
}

TEST(the_radial_cutter_gouges_nowhere_and_leaves_most_of_a_millimetre)
{
    const cw_range gaps = gaps_of(sample_cam("lock-cam", "cut.strategy=radial", NULL));
    assert_near(gaps.least, 0, 1e-7);
    assert_near(gaps.most, 0.885, 0.0005);
}

TEST(the_radial_cutter_that_touches_at_the_rim_gouges_the_inner_edge)
{
    const cw_range gaps = gaps_of(sample_cam(
        "lock-cam", "cut.strategy=radial", "cut.contact-radius=50", "cut.form-tolerance=1", NULL));
    assert_near(gaps.least, -0.751, 0.0005);
    assert_near(gaps.most, 0, 0.0005);
}

TEST(an_allowance_is_left_everywhere)
{
    assert_near(gaps_of(sample_cam("lock-cam", "cut.allowance=0.3", NULL)).least, 0.3, 1e-7);
    assert_near(
        gaps_of(sample_cam("lock-cam", "cut.allowance=0.3", "cut.strategy=radial", NULL)).least,
        0.3, 1e-7);
}

TEST(a_clockwise_cam_is_cut_as_well)
{
    const cw_range gaps = gaps_of(sample_cam("lock-cam", "development.sense=cw", NULL));
    assert_near(gaps.least, 0, 1e-7);
    assert_near(gaps.most, 0.0309, 0.0001);
}

static const char *lock_cam_says(const char *setting, cw_status expected)
{
    return messages_of(sample_cam("lock-cam", setting, NULL), mill(false), expected);
}

TEST(a_cutter_too_large_for_the_valley_is_refused_with_the_size_that_fits)
{
    assert_contains(lock_cam_says("cutter.diameter=25", CW_ERROR),
                    ":9: error: a 25 mm cutter does not fit this radius (9.80 mm at r-min); use "
                    "19.6 mm or less");
    lock_cam_says("cutter.diameter=19.6", CW_OK);
    assert_contains(lock_cam_says("cut.allowance=5", CW_ERROR), "use 9.6 mm or less");
}

/* The cutter's side meets the inner edge as low as sqrt(35^2 - 5^2) = 34.64. */
TEST(the_flutes_must_reach_the_inner_edge)
{
    assert_contains(lock_cam_says("cutter.flute-length=15", CW_ERROR), "use 15.4 mm or more");
    lock_cam_says("cutter.flute-length=15.4", CW_OK);
}

/* The slot's walls are radial, so it is 2 * 28 * sin(5 degrees) = 4.88 wide at r-min. */
TEST(a_slot_too_narrow_for_the_cutter_is_refused_with_the_size_that_fits)
{
    const char *slot = replace_once(RATCHET, "<helicoid angle='90' rise='9'/>",
                                    "<dwell angle='80'/><step rise='-9'/><dwell angle='10'/>");
    const char *message = messages_of(cam_of(slot, NULL), mill(false), CW_ERROR);
    assert_contains(message, "a 6 mm cutter does not fit the neck at 80 degrees");
    assert_between(strtod(strstr(message, "use ") + 4, NULL), 4.85, 4.89);
}

TEST(a_wall_is_cut_from_the_side_with_the_table_at_rest)
{
    job made = planned(cam_of(RATCHET, NULL), mill(false));
    int walls = 0;
    for (size_t i = 0; i < made.contour.spans.count; i++) {
        const cw_span *span = &made.contour.spans.items[i];
        if (span->role != CW_SPAN_WALL)
            continue;
        walls++;
        const cw_pose head = cw_span_at(span, span->from).pose;
        const cw_pose foot = cw_span_at(span, span->to).pose;
        assert_near(head.a / CW_DEGREE, 90.0 * walls, 1e-9);
        assert_near(foot.a, head.a, 0);
        assert_near(foot.y, -3, 1e-12);
        assert_near(head.x, 9, 1e-9);
        assert_between(foot.x, 3, 4);
    }
    assert_int_equal(walls, 4);
    assert_contains(made.messages,
                    "cam.xml:4: warning: the sharp inside corner at the foot of this "
                    "step keeps a fillet of radius 3 mm");
    job_free(&made);
}

static cw_cam *cam_with(const char *blank, const char *sections, double cutter)
{
    return cam_of(
        text_of("<cam version='1' name='Test' type='face'><blank %s/><development>%s"
                "</development><cutter diameter='%g'/><cut feed='200' spindle='3000'/></cam>",
                blank, sections, cutter),
        NULL);
}

static double fillet_thickness(double step)
{
    const char *sections = text_of("<dwell angle='180'/><step rise='%g'/><dwell angle='180'/>"
                                   "<step rise='auto'/>",
                                   step);
    const char *message =
        messages_of(cam_with("r-max='40' r-min='28'", sections, 6), mill(false), CW_OK);
    assert_contains(message, "about ");
    return strtod(strstr(message, "about ") + 6, NULL);
}

/* A circle of radius c that rests on the floor and on the head of a step of height h has its
 * middle sqrt(2ch - h^2) from the wall, or c if the step is higher than that. */
TEST(a_fillet_is_as_thick_as_its_step_allows)
{
    assert_near(fillet_thickness(9), hypot(3, 3) - 3, 0.005);
    assert_near(fillet_thickness(0.2), sqrt(3 * 3 + 2 * 3 * 0.2 - 0.2 * 0.2) - 3, 0.005);
}

TEST(a_low_step_is_not_caught_at_the_inner_edge_once_the_cutter_is_past_it)
{
    const cw_cam *cam = cam_with("r-max='43' r-min='11.6'",
                                 "<helicoid angle='316' rise='auto'/><step rise='-0.0165'/>"
                                 "<helicoid angle='44' rise='-13.4'/>",
                                 0.71);
    job made = planned(cam, mill(false));
    assert_int_equal(made.status, CW_OK);
    for (size_t i = 0; i < made.contour.spans.count; i++) {
        const cw_span *span = &made.contour.spans.items[i];
        for (int part = 0; part <= 2000; part++) {
            const cw_place place =
                cw_span_at(span, span->from + (span->to - span->from) * part / 2000);
            assert_between(cw_clearance(cam->tracks, cw_mirrored(cam->tracks, place.pose), -99, 99),
                           -1e-6, INFINITY);
        }
    }
    job_free(&made);
}

TEST(a_cutter_that_would_strike_a_wall_while_it_turns_in_a_corner_is_refused)
{
    const char *blank = "r-max='53.867' r-min='14.258'";
    const char *sections = "<helicoid angle='198' rise='auto'/><step rise='-0.283'/>"
                           "<helicoid angle='31.66' rise='0.1'/><step rise='6.7'/>"
                           "<dwell angle='130.34'/>";
    const char *message = messages_of(cam_with(blank, sections, 11.78), mill(false), CW_ERROR);
    assert_contains(message, "does not fit the neck at 198 degrees");
    const double offered = strtod(strstr(message, "use ") + 4, NULL);
    posted_and_swept(cam_with(blank, sections, offered), "fanuc", NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_offset_cutter_gouges_nowhere_and_leaves_three_hundredths),
        cmocka_unit_test(the_radial_cutter_gouges_nowhere_and_leaves_most_of_a_millimetre),
        cmocka_unit_test(the_radial_cutter_that_touches_at_the_rim_gouges_the_inner_edge),
        cmocka_unit_test(an_allowance_is_left_everywhere),
        cmocka_unit_test(a_clockwise_cam_is_cut_as_well),
        cmocka_unit_test(a_cutter_too_large_for_the_valley_is_refused_with_the_size_that_fits),
        cmocka_unit_test(the_flutes_must_reach_the_inner_edge),
        cmocka_unit_test(a_slot_too_narrow_for_the_cutter_is_refused_with_the_size_that_fits),
        cmocka_unit_test(a_wall_is_cut_from_the_side_with_the_table_at_rest),
        cmocka_unit_test(a_fillet_is_as_thick_as_its_step_allows),
        cmocka_unit_test(a_low_step_is_not_caught_at_the_inner_edge_once_the_cutter_is_past_it),
        cmocka_unit_test(a_cutter_that_would_strike_a_wall_while_it_turns_in_a_corner_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
