#include "support/brute_force.h"
#include "support/cams.h"
#include "support/edits.h"

static void compare(const cw_cam *cam, const char *machine, const char *text)
{
    cw_verdict *verdict = NULL;
    cw_verify(cam, machine_of(machine), "program", text, strlen(text), &verdict, NULL);
    require(verdict);
    const brute_result slow = brute_force(
        text, machine, (brute_grid){on_lock_cam, .along = 3600, .across = 12, .cutter_radius = 5});
    assert_near(verdict->max_gouge, slow.gouge, 0.001);
    assert_near(verdict->max_stock, slow.stock, 0.001);
    cw_verdict_free(verdict);
}

TEST(chords_measure_the_same)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    compare(cam, "fanuc", posted(cam, "fanuc", NULL)->text);
}

TEST(cubics_measure_the_same)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    compare(cam, "sinumerik", posted(cam, "sinumerik", "poly")->text);
}

TEST(the_radial_strategy_measures_the_same)
{
    const cw_cam *cam = sample_cam("lock-cam", "cut.strategy=radial", NULL);
    compare(cam, "fanuc", posted(cam, "fanuc", NULL)->text);
}

TEST(a_spoiled_program_measures_the_same)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *text = posted(cam, "fanuc", NULL)->text;
    text = shift_word(text, line_with(text, "CREST", 0) + 9, 'X', -0.05);
    compare(cam, "fanuc",
            shift_word(text, line_with(text, "JOIN", line_with(text, "CREST", 0)) - 1, 'X', 0.2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chords_measure_the_same),
        cmocka_unit_test(cubics_measure_the_same),
        cmocka_unit_test(the_radial_strategy_measures_the_same),
        cmocka_unit_test(a_spoiled_program_measures_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
