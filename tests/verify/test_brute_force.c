#include "support/brute_force.h"
#include "support/cams.h"
#include "support/edits.h"

/* The lock cam from its published figures, not from the library's development. */
static cw_vector lock_point(const void *context, double along, double across)
{
    (void)context;
    const double angle = 360 * along, radius = 35 + 15 * across;
    const double at = fmod(angle + 360 - 12.127740, 180) + 12.127740;
    double height = at < 107.872260 ? at / 3 : 40 - (at - 120) * 2 / 3;
    if (at >= 107.872260 && at < 130.493746)
        height = 37.299159 - 20 + sqrt(400 - pow(50 * sin((at - 116.153993) * CW_DEGREE), 2));
    if (at >= 169.506254)
        height = 2.700841 + 20 - sqrt(400 - pow(50 * sin((at - 183.846007) * CW_DEGREE), 2));
    return (cw_vector){height, -radius * sin(angle * CW_DEGREE), radius * cos(angle * CW_DEGREE)};
}

static void compare(const cw_cam *cam, const char *machine, const char *text)
{
    cw_verdict *verdict = NULL;
    cw_verify(cam, machine_of(machine), "program", text, strlen(text), &verdict, NULL);
    require(verdict);
    const brute_result slow =
        brute_force(text, machine, (brute_grid){lock_point, NULL, 3600, 12, 5});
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
