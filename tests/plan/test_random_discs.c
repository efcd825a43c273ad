/* Seeded discs either pass their check, or are refused for a reason that their drawing gives. */
#include "support/brute_force.h"
#include "support/discs.h"

enum { ROUNDS = 28 };

static char *random_follower(uint64_t *seed, int kind, double base)
{
    const double roller = random_between(seed, 6, 30), arm = random_between(seed, 50, 120);
    const double pivot = (random_below(seed, 2) ? 1 : -1) * hypot(arm, base + roller / 2);
    char *kinds[] = {
        text_of("diameter='%.1f'", roller),
        text_of("diameter='%.1f' offset='%.1f'", roller, random_between(seed, -15, 15)),
        text_of("diameter='%.1f' arm='%.1f' pivot='%.1f'", roller, arm, pivot), "shape='flat'",
        text_of("shape='flat' arm='%.1f' pivot='%.1f'", arm, pivot)};
    return kind < (int)CW_COUNT(kinds) ? kinds[kind] : NULL;
}

/* A drawn outline has helicoids and steps as well. */
static char *random_slope(uint64_t *seed, bool drawn, int angle, int rise)
{
    static const char *const laws[] = {"cycloidal",     "harmonic",           "parabolic",
                                       "modified-sine", "modified-trapezoid", "polynomial-4567"};
    const int kind = drawn ? random_below(seed, 3) : 0;
    if (kind == 1)
        return text_of("<helicoid angle='%d' rise='%d'/>", angle, rise);
    if (kind == 2)
        return text_of("<step rise='%d'/><dwell angle='%d'/>", rise, angle);
    return text_of("<move law='%s' angle='%d' rise='%d'/>",
                   laws[random_below(seed, CW_COUNT(laws))], angle, rise);
}

static char *random_disc(uint64_t *seed, int kind)
{
    const double base = random_between(seed, 18, 55);
    const char *follower = random_follower(seed, kind, base);
    const int repeat = 1 + random_below(seed, follower ? 2 : 6), period = 360 / repeat;
    const int up = period / 6 + random_below(seed, period / 4),
              top = 1 + random_below(seed, period / 8);
    const int down = period / 6 + random_below(seed, period / 4), lift = 1 + random_below(seed, 14);
    const char *rise = random_slope(seed, !follower, up, lift);
    const char *fall = random_slope(seed, !follower, down, -lift);
    return disc_xml(text_of("base-radius='%.1f' repeat='%d' sense='%s'", base, repeat,
                            random_below(seed, 2) ? "cw" : "ccw"),
                    text_of("%s<dwell angle='%d'/>%s<dwell angle='%d'/>", rise, top, fall,
                            period - up - top - down),
                    follower);
}

/* A cutter that is named in place of the cam's must post. */
static bool passes(const char *xml, bool polar, const char *direction)
{
    const char *settings[] = {polar ? "cut.strategy=polar" : "cut.strategy=xy", direction, NULL};
    const char *machine = polar ? "sinumerik-c" : "fanuc";
    cw_log *log = cw_log_new();
    cw_cam *cam = NULL;
    cw_program *program = NULL;
    cw_status status = cw_cam_parse("cam.xml", xml, strlen(xml), settings, &cam, log);
    if (status == CW_OK)
        status = cw_post(cam, machine_of(machine), NULL, &program, log);
    const char *said = log_text(log);
    cw_program_free(program);
    cw_cam_free(cam);
    cw_log_free(log);
    if (strstr(said, "cutter does not fit")) {
        const char *cutter =
            setting_from(strstr(said, "cutter does not fit"), "; use ", "cutter.diameter");
        posted_and_swept(cam_of(xml, settings[0], direction, cutter, NULL), machine, NULL);
    } else if (status != CW_OK &&
               !(status == CW_ERROR && (strstr(said, "undercuts") || strstr(said, "overhangs")))) {
        fail_msg("%s\n%s %s\n%s", xml, settings[0], direction, said);
    }
    return status == CW_OK;
}

TEST(random_discs_of_each_follower_pass_or_are_refused_with_a_reason)
{
    uint64_t seed = 5;
    int passed[7] = {0};
    for (int i = 0; i < ROUNDS; i++)
        passed[i % 7] += passes(random_disc(&seed, i % 7), i % 2,
                                i % 3 ? "cut.direction=climb" : "cut.direction=conventional");
    for (size_t kind = 0; kind < CW_COUNT(passed); kind++)
        assert_true(passed[kind] > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(random_discs_of_each_follower_pass_or_are_refused_with_a_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
