#include "plan/planning.h"

#include "plan/feed.h"

static cw_feed_row row_at(const cw_cam *cam, double degrees)
{
    job made = planned(cam, mill(false));
    cw_feed_law law;
    assert_int_equal(cw_feed_law_of(cam->tracks, mill(false).most, &law, NULL), CW_OK);
    const cw_feed_row row = cw_feed_at(&law, &made.contour, degrees * CW_DEGREE);
    job_free(&made);
    return row;
}

static cw_cam *lock_cam_fed(const char *feed)
{
    return cam_of(replace_once(read_text("samples/lock-cam.xml"), "axial-feed=\"100\"", feed),
                  NULL);
}

TEST(an_axial_feed_turns_the_table_steadily)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    for (int degrees = 0; degrees <= 360; degrees += 24)
        assert_near(row_at(cam, degrees).rotation / CW_DEGREE * 60, 300, 1e-6);
    assert_near(row_at(cam, 60).axial * 60, 100, 1e-4);
    assert_near(row_at(cam, 150).axial * 60, -200, 1e-4);
}

TEST(the_closed_form_is_the_papers_equation_15)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const cw_feed_row crest = row_at(cam, 116.153993 + 5), valley = row_at(cam, 183.846007 + 5);
    assert_near(crest.closed_form / crest.rotation, -8.817398, 2e-6);
    const double past = 5 * CW_DEGREE;
    assert_near(valley.closed_form / valley.rotation,
                2500 * sin(past) * cos(past) / sqrt(15 * 15 - pow(50 * sin(past), 2)), 1e-5);
}

TEST(the_true_axial_feed_is_the_rate_of_x)
{
    const cw_cam *cam = lock_cam_fed("rotation=\"120\"");
    const double rise = row_at(cam, 121.01).pose.x - row_at(cam, 120.99).pose.x;
    assert_near(row_at(cam, 121).axial * 60, rise / 0.02 * 120, 1e-3);
}

TEST(a_surface_feed_is_steady_at_the_rim)
{
    const cw_cam *cam = lock_cam_fed("feed=\"250\"");
    assert_near(row_at(cam, 60).rotation * hypot(50, 120 / CW_TURN) * 60, 250, 1e-4);
    assert_near(row_at(cam, 150).rotation * hypot(50, 240 / CW_TURN) * 60, 250, 1e-4);
    assert_near(row_at(cam, 116.153993).rotation * 50 * 60, 250, 1e-3);
}

TEST(a_turn_of_the_lock_cam_takes_72_seconds)
{
    for (int cubics = 0; cubics < 2; cubics++) {
        job made = planned(sample_cam("lock-cam", NULL), mill(cubics));
        double seconds = 0, turn = 0;
        for (size_t i = 0; i < made.toolpath.steps.count; i++) {
            const cw_step *step = &made.toolpath.steps.items[i];
            seconds += step->kind == CW_STEP_CUT ? step->timing.seconds : 0;
            turn += step->kind == CW_STEP_CUT ? step->path.to.a - step->path.from.a : 0;
        }
        assert_near(seconds / turn * CW_TURN, 72, 1e-6);
        assert_string_equal(made.messages, "");
        job_free(&made);
    }
}

TEST(a_slow_axis_caps_the_feed_with_a_note_of_where)
{
    cw_machine_limits slow = mill(false);
    slow.most.x = 150.0 / 60;
    job made = planned(sample_cam("lock-cam", NULL), slow);
    double fastest = 0;
    for (size_t i = 0; i < made.toolpath.steps.count; i++) {
        const cw_step *step = &made.toolpath.steps.items[i];
        if (step->kind == CW_STEP_CUT)
            fastest =
                fmax(fastest, fabs(step->path.to.x - step->path.from.x) / step->timing.seconds);
    }
    assert_near(fastest * 60, 150, 1e-6);
    assert_contains(made.messages,
                    "note: the feed is capped by the X axis's 150 mm a minute from 1");
    job_free(&made);

    slow = mill(true);
    slow.most.a = 150 * CW_DEGREE / 60;
    assert_contains(messages_of(sample_cam("lock-cam", NULL), slow, CW_OK),
                    "A axis's 150 degrees a minute all the way round, to as little as 50%");
}

TEST(an_axial_feed_needs_a_helicoid)
{
    const char *clutch = replace_once(RATCHET, "<helicoid angle='90' rise='9'/>",
                                      "<dwell angle='45'/><step rise='9'/><dwell angle='45'/>");
    assert_contains(messages_of(cam_of(replace_once(clutch, "feed=", "axial-feed="), NULL),
                                mill(false), CW_ERROR),
                    "use feed or rotation");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_axial_feed_turns_the_table_steadily),
        cmocka_unit_test(the_closed_form_is_the_papers_equation_15),
        cmocka_unit_test(the_true_axial_feed_is_the_rate_of_x),
        cmocka_unit_test(a_surface_feed_is_steady_at_the_rim),
        cmocka_unit_test(a_turn_of_the_lock_cam_takes_72_seconds),
        cmocka_unit_test(a_slow_axis_caps_the_feed_with_a_note_of_where),
        cmocka_unit_test(an_axial_feed_needs_a_helicoid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
