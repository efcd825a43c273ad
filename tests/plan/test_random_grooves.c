/* GROOVES in the environment asks for more cams than the usual few. */
#include "support/cams.h"

static const char *either(uint64_t *seed, const char *one, const char *other)
{
    return random_below(seed, 2) ? one : other;
}

static const char *random_motion(uint64_t *seed, double rim)
{
    static const char *const laws[] = {"cycloidal",      "harmonic",        "modified-sine",
                                       "polynomial-345", "double-harmonic", "parabolic"};
    const int repeat = 1 + (random_below(seed, 4) == 0), turn = 360 / repeat;
    const int up = turn / 6 + random_below(seed, turn / 4);
    const int down = turn / 6 + random_below(seed, turn / 4);
    const double rise = random_between(seed, 0.05, 0.7) * rim / repeat;
    const char *first = laws[random_below(seed, CW_COUNT(laws))];
    const char *second = laws[random_below(seed, CW_COUNT(laws))];
    return text_of("<development of='follower' start-height='20' repeat='%d' sense='%s'>\n"
                   "<move law='%s' angle='%d' rise='%.2f'/>\n<dwell angle='%d'/>\n"
                   "<move law='%s' angle='%d' rise='-%.2f'/>\n</development>\n",
                   repeat, either(seed, "cw", "ccw"), first, up, rise, turn - up - down, second,
                   down, rise);
}

static const char *random_cut(uint64_t *seed)
{
    static const char *const extras[] = {"", "", "allowance='0.1'", "form-tolerance='0.01'",
                                         "strategy='radial'"};
    const char *direction = either(seed, "climb", "conventional");
    return text_of("<cut feed='300' spindle='3000' tolerance='0.004' direction='%s' %s/>\n",
                   direction, extras[random_below(seed, CW_COUNT(extras))]);
}

static const char *random_groove(uint64_t *seed, bool barrel)
{
    const double rim = random_between(seed, 12, 25), depth = random_between(seed, 0.1, 0.3) * rim;
    const double roller = random_between(seed, 0.2, 0.5) * rim;
    const double cutter = random_between(seed, 0.3, barrel ? 1.02 : 1.8) * roller;
    const char *core = barrel ? "" : either(seed, "core='solid'", "");
    const char *motion = random_motion(seed, rim), *cut = random_cut(seed);
    const char *rough = text_of("<rough step-down='%.2f' step-over='%.2f' allowance='0.2' "
                                "feed='400'/>\n",
                                0.6 * depth, random_between(seed, 0.4, 0.9) * cutter);
    return text_of("<cam version='1' name='Random' type='%s'>\n"
                   "<blank r-max='%.2f' r-min='%.2f' %s/>\n%s<follower diameter='%.2f' %s/>\n"
                   "<cutter diameter='%.2f'/>\n%s%s</cam>\n",
                   barrel ? "barrel" : "face", rim, rim - depth, core, motion, roller,
                   barrel ? "clearance='0.04'" : "", cutter, either(seed, rough, ""), cut);
}

/* False if it is refused, which must be with a line and a size that would work. */
static bool passes(const char *xml, const char *machine, const char *mode)
{
    cw_log *log = cw_log_new();
    cw_cam *cam = NULL;
    cw_program *program = NULL;
    cw_status status = cw_cam_parse("cam.xml", xml, strlen(xml), NULL, &cam, log);
    if (status == CW_OK)
        status = cw_post(cam, machine_of(machine), mode, &program, log);
    const char *messages = log_text(log);
    const bool too_fine = strstr(messages, "over the form-tolerance") && strstr(xml, "'face'") &&
                          !strstr(messages, "gouges");
    if (status != CW_OK && !too_fine && !(status == CW_ERROR && strstr(messages, " or less")))
        fail_msg("%s%s", xml, messages);
    cw_program_free(program);
    cw_cam_free(cam);
    cw_log_free(log);
    return status == CW_OK;
}

static void try_many(uint64_t seed, bool barrel)
{
    const char *asked = getenv("GROOVES");
    const long count = asked ? strtol(asked, NULL, 10) : 6;
    long passed = 0;
    for (long i = 0; i < count; i++)
        passed += passes(random_groove(&seed, barrel), i % 2 ? "fanuc" : "sinumerik",
                         i % 4 == 2 ? "poly" : NULL);
    if (asked)
        print_message("%ld of %ld passed, and the rest were refused\n", passed, count);
    assert_true(2 * passed >= count);
}

TEST(barrels_pass_or_are_refused_with_a_reason)
{
    try_many(1, true);
}

TEST(face_cams_of_a_follower_pass_or_are_refused_with_a_reason)
{
    try_many(2, false);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(barrels_pass_or_are_refused_with_a_reason),
        cmocka_unit_test(face_cams_of_a_follower_pass_or_are_refused_with_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
