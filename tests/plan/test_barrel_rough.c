#include "barrels.h"
#include "planning.h"
#include "support/brute_force.h"

/* The middle of the groove, just over the roughed floor. */
static cw_vector floor_point(const void *context, double along, double across)
{
    (void)context;
    const double angle = CW_TURN * along, x = sample_motion(angle).value + 14 * (across - 0.5);
    return (cw_vector){x, -38.4 * sin(angle), 38.4 * cos(angle)};
}

/* Once round each flank, above the roughed floor. */
static cw_vector flank_point(const void *context, double along, double across)
{
    (void)context;
    return sample_flank(along < 0.5 ? -1 : 1, 2 * CW_TURN * along, 38.5 + 11 * across);
}

static const char *roughing_with(const char *cutter)
{
    const cw_cam *cam = sample_cam("barrel-cam", cutter, "rough.step-down=12", NULL);
    const char *text = posted(cam, "fanuc", NULL)->text, *finishing = strstr(text, "(RAMP DOWN");
    require(finishing);
    return text_of("%.*sM30\n%%\n", (int)(finishing - text), text);
}

TEST(a_small_cutter_leaves_no_island)
{
    const brute_grid floor = {floor_point, .along = 180, .across = 14, .cutter_radius = 2.5};
    assert_between(brute_force(roughing_with("cutter.diameter=5"), "fanuc", floor).stock, 0, 0);
}

/* A cutter that is larger by the allowance would just touch, but for the path's 0.03 mm. */
TEST(the_allowance_stays_on_both_flanks)
{
    const brute_result flanks =
        brute_force(roughing_with("cutter.diameter=12"), "fanuc",
                    (brute_grid){flank_point, .along = 360, .across = 2, .cutter_radius = 6 + 0.3});
    assert_between(flanks.gouge, 0, 0.031);
    assert_between(flanks.stock, 0, 0.035);
}

TEST(roughing_only_ramps_and_keeps_to_its_step_down)
{
    job made = planned(sample_cam("barrel-cam", "rough.step-down=2.5", NULL), mill(false));
    double level = 50;
    int levels = 0;
    for (size_t i = 0; i < made.toolpath.steps.count; i++) {
        const cw_step *step = &made.toolpath.steps.items[i];
        const cw_pose to = step->path.to, move = cw_pose_minus(to, step->path.from);
        if (step->kind != CW_STEP_CUT && step->kind != CW_STEP_LINK)
            continue;
        if (to.z < level)
            assert_between(-move.z, 0, 0.1 * to.z * fabs(move.a) + 0.002);
        if (move.z == 0 && to.z < level && fabs(move.a) > CW_DEGREE) {
            assert_between(level - to.z, 0, 2.5);
            level = to.z;
            levels++;
        }
    }
    assert_int_equal(levels, 5 + 1);
    assert_near(level, 38, 1e-9);
    job_free(&made);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_small_cutter_leaves_no_island),
        cmocka_unit_test(the_allowance_stays_on_both_flanks),
        cmocka_unit_test(roughing_only_ramps_and_keeps_to_its_step_down),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
