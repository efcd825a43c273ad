/* Posted programs with one word changed at random. A brute-force sweep of surfaces that are written
 * out here judges each: none that gouges, or leaves too much, may pass. */
#include "plan/barrels.h"
#include "support/brute_force.h"
#include "support/edits.h"
#include "support/envelope.h"

enum { ALONG = 1200, ACROSS = 3, POINTS = (ALONG + 1) * (ACROSS + 1) };

/* The tolerance of 0.002 mm with the rounding. The good program may itself be that much under what
 * must be left, and the limit is 0.0023 mm over it. */
#define GOUGES 0.0033
#define LEAVES_MORE (0.0031 + 0.0023)

/* Once along the lower flank, and once along the upper. */
static cw_vector on_barrel(const void *context, double along, double across)
{
    (void)context;
    const double angle = 2 * along * CW_TURN;
    return sample_flank(along < 0.5 ? -1 : 1, angle, 38.1 + across * (sample_rim(angle) - 38.1));
}

/* A roller of radius 8 on a base circle of 40, in a plate 12 thick. */
static cw_vector on_disc(const void *context, double along, double across)
{
    (void)context;
    const double angle = along * CW_TURN, centre = 48 + sample_lift(cw_wrap_angle(angle));
    const double slope =
        (sample_lift(cw_wrap_angle(angle + 1e-6)) - sample_lift(cw_wrap_angle(angle - 1e-6))) /
        2e-6;
    const double x = centre - 8 * centre / hypot(centre, slope),
                 y = 8 * slope / hypot(centre, slope);
    return (cw_vector){x * cos(angle) - y * sin(angle), x * sin(angle) + y * cos(angle),
                       -12 * across};
}

static bool is_word(const char *line, const char *at)
{
    return strchr("GXYZACIJ", *at) && (at == line || at[-1] == ' ') && at[1] &&
           strchr("-.0123456789", at[1]);
}

static const char *changed_word(const char *word, uint64_t *seed)
{
    static const double slips[] = {0.004, 0.007, 0.01, 0.03, 0.1, 1, 10};
    const double value = strtod(word + 1, NULL);
    const int way = random_below(seed, 10);
    if (way == 0)
        return "";
    if (*word == 'G')
        return text_of("G%d", (int)value ^ 1);
    if (way == 1)
        return text_of("%c%.3f", *word, -value);
    return text_of("%c%.3f", *word,
                   value + (way % 2 ? 1 : -1) * slips[random_below(seed, CW_COUNT(slips))]);
}

/* Every fourth is among the blocks that bring the cutter to the cut, which are few. */
static const char *mutant_of(const char *text, int number, uint64_t *seed, const char **change)
{
    const int first = line_with(text, "M8", 0), lead = line_with(text, "LEAD IN", 0);
    const int last = number % 4 ? count_of(text, "\n") : lead;
    for (;;) {
        const int line = first + random_below(seed, last - first);
        const char *block = line_of(text, line),
                   *at = block + random_below(seed, (int)strlen(block) + 1);
        if (*block == '(' || !*at || !is_word(block, at))
            continue;
        const char *spoilt = text_of("%.*s%s%s\n", (int)(at - block), block, changed_word(at, seed),
                                     at + strcspn(at, " "));
        *change = text_of("line %d, %s, made %s", line, block, spoilt);
        return splice_lines(text, line, 1, spoilt);
    }
}

static void judge_mutants(const cw_cam *cam, const char *machine, brute_grid grid, int count)
{
    static double good[POINTS], left[POINTS];
    const char *text = posted(cam, machine, NULL)->text;
    grid.along = ALONG;
    grid.across = ACROSS;
    grid.cutter_radius = cam->tracks->cutter.diameter / 2;
    grid.distances = good;
    assert_between(brute_force(text, machine, grid).gouge, 0, GOUGES);
    grid.distances = left;
    uint64_t seed = 10;
    int harmful = 0, passed = 0;
    for (int number = 0; number < count; number++) {
        const char *change, *mutant = mutant_of(text, number, &seed, &change);
        const brute_result slow = brute_force(mutant, machine, grid);
        double more = 0;
        for (int i = 0; i < POINTS && !isnan(slow.gouge); i++)
            more = fmax(more, left[i] - good[i]);
        cw_verdict *verdict = NULL;
        const cw_status status =
            cw_verify(cam, machine_of(machine), "mutant", mutant, strlen(mutant), &verdict, NULL);
        cw_verdict_free(verdict);
        const bool harms = slow.gouge > GOUGES || more > LEAVES_MORE;
        if (harms && status == CW_OK)
            fail_msg("a gouge of %g and %g more stock pass, with %s", slow.gouge, more, change);
        harmful += harms;
        passed += status == CW_OK;
    }
    print_message("%d mutants: %d harm the part and are stopped, %d more are stopped, %d harmless "
                  "ones pass\n",
                  count, harmful, count - harmful - passed, passed);
    assert_true(harmful >= 5 && passed >= 5); /* most changes to an arc cannot be read */
}

TEST(of_the_lock_cam)
{
    judge_mutants(sample_cam("lock-cam", NULL), "fanuc", (brute_grid){.point = on_lock_cam}, 80);
}

TEST(of_the_lock_cam_cut_radially)
{
    judge_mutants(sample_cam("lock-cam", "cut.strategy=radial", NULL), "fanuc",
                  (brute_grid){.point = on_lock_cam}, 60);
}

TEST(of_the_barrel)
{
    judge_mutants(cam_of(unroughed_sample(), NULL), "fanuc", (brute_grid){.point = on_barrel}, 40);
}

TEST(of_the_disc_in_arcs)
{
    judge_mutants(sample_cam("disc-cam", NULL), "fanuc",
                  (brute_grid){.point = on_disc, .plate = true}, 60);
}

TEST(of_the_disc_on_a_table)
{
    judge_mutants(sample_cam("disc-cam", "cut.strategy=polar", NULL), "fanuc-c",
                  (brute_grid){.point = on_disc, .plate = true}, 60);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(of_the_lock_cam),        cmocka_unit_test(of_the_lock_cam_cut_radially),
        cmocka_unit_test(of_the_barrel),          cmocka_unit_test(of_the_disc_in_arcs),
        cmocka_unit_test(of_the_disc_on_a_table),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
