#include "nc/diff/diff.h"
#include "support/cams.h"
#include "support/edits.h"

static cw_diff diff;

static void compare_on(const char *old_machine, const char *old, const char *new_machine,
                       const char *new, double radius)
{
    const cw_diff_side sides[] = {{"old", machine_of(old_machine), old, strlen(old)},
                                  {"new", machine_of(new_machine), new, strlen(new)}};
    cw_diff_options options = cw_diff_defaults();
    options.radius = radius;
    cw_log *log = cw_log_new();
    cw_diff_free(&diff);
    assert_status(cw_diff_programs(sides, &options, &diff, log), CW_OK, log);
    cw_log_free(log);
}

static void compare(const char *old, const char *new)
{
    compare_on("fanuc", old, "fanuc", new, 0);
}

/* The kinds of all regions and changes, each followed by a space. */
static const char *found(void)
{
    cw_buffer kinds = {0};
    cw_buffer_puts(&kinds, diff.same ? "same" : "");
    for (size_t i = 0; i < diff.regions.count; i++)
        cw_buffer_printf(&kinds, "%s ", cw_region_kind_name(diff.regions.items[i].kind));
    for (size_t i = 0; i < diff.changes.count; i++)
        cw_buffer_printf(&kinds, "%s ", cw_change_kind_name(diff.changes.items[i].kind));
    return keep(&kinds);
}

/* Its blocks start at line 4, with the cutter at X0 Y0 Z0. */
static char *program(const char *blocks)
{
    return text_of("G21 G90 G54 T1 M6\nG0 G43 H1 X0 Y0 Z0 A0 B0 C0 S900 M3 M8\nG1 F100.\n%sM30\n",
                   blocks);
}

#define SQUARE "X10.\nY10.\nX0\nY0\n"

TEST(the_lock_cam_is_the_same_in_every_dialect_mode_and_frame)
{
    static const char *const others[][2] = {{"fanuc", "inverse-time"}, {"fanuc", "segmented"},
                                            {"fanuc-b", NULL},         {"fanuc-chuck-right", NULL},
                                            {"fanuc-reversed", NULL},  {"fanuc-rollover", NULL},
                                            {"sinumerik", "fpo"},      {"sinumerik-modulo", NULL}};
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *poly = posted(cam, "sinumerik", "poly")->text;
    for (size_t i = 0; i < CW_COUNT(others); i++) {
        const char *text = posted(cam, others[i][0], others[i][1])->text;
        compare_on("sinumerik", poly, others[i][0], text, 50);
        assert_string_equal(found(), "same");
        assert_between(diff.max_distance, 1e-5, 0.01);
        compare_on(others[i][0], text, "sinumerik", poly, 0);
        assert_string_equal(found(), "same");
    }
}

TEST(one_moved_block_gives_one_region_with_its_line_and_distance)
{
    const char *text = posted(sample_cam("lock-cam", NULL), "fanuc", "inverse-time")->text;
    const int first = line_with(text, "G93", 0);
    for (int line = first + 3; line < first + 160; line += 13) {
        line = line_with(text, "X", line - 1);
        compare(text, shift_word(text, line, 'X', 0.05));
        assert_string_equal(found(), "moved ");
        assert_int_equal(diff.regions.items[0].line[CW_OLD], line);
        assert_int_equal(diff.regions.items[0].line[CW_NEW], line);
        assert_near(diff.regions.items[0].distance, 0.05, 1e-4);
    }
}

TEST(a_changed_feed_alone_is_one_change_even_against_polynomials)
{
    const char *fast =
        posted(sample_cam("lock-cam", "cut.axial-feed=110", NULL), "fanuc", "inverse-time")->text;
    compare_on("sinumerik", posted(sample_cam("lock-cam", NULL), "sinumerik", "poly")->text,
               "fanuc", fast, 50);
    assert_string_equal(found(), "feed ");
    compare(program(SQUARE), program("X10.\nY10. F120.\nX0\nY0 F100.\n"));
    assert_string_equal(found(), "feed ");
    assert_contains(diff.changes.items[0].text, "rises by 20 %: at first from 100 to 120 mm/min");
    assert_int_equal(diff.changes.items[0].lines[CW_NEW].first, 5);
    assert_int_equal(diff.changes.items[0].lines[CW_NEW].last, 6);
}

TEST(each_kind_of_difference_is_reported_alone)
{
    static const char *const cases[][3] = {
        {SQUARE, "Y10.\nX10.\nY0\nX0\n", "direction "},
        {SQUARE "X-9.\nY-9.\nX0 Y0\n", "X-9.\nY-9.\nX0 Y0\n" SQUARE, "order "},
        {SQUARE, SQUARE SQUARE, "passes "},
        {SQUARE, SQUARE "Z-3.\n", "added "},
        {SQUARE "Z-3.\n", SQUARE, "removed "},
        {SQUARE, "M4\n" SQUARE, "spindle "},
        {SQUARE, "M9\n" SQUARE, "coolant "},
        {SQUARE, "G43 H2\n" SQUARE, "length-offset "},
        {SQUARE "G0 Z5.\n", SQUARE "G0 Z6.\n", "rapid "},
        {SQUARE, SQUARE "G91 G28 Z0\n", "rapid "},
        {SQUARE, "G4 X2.\n" SQUARE, "dwell "},
        {"G41 D1\n" SQUARE, "G42 D1\n" SQUARE, "unmodelled "},
        {"G41 D1\n" SQUARE, "G41 D1\n" SQUARE, "same"},
        {"X25.4\n", "G20 X1. F3.937\n", "same"},
        {"X10.\n", "G93 X10. F10.\n", "same"},
        {"Z-1.\n", "Z-1.\nC90.\n", "table "},
        {"X10.\nG3 X0 Y10. R10.\n", "X10.\nG3 X6. Y8. R10.\nX0 Y10. R10.\n", "same"},
        {SQUARE SQUARE SQUARE, SQUARE "X10.\nY10.05\nX0 Y10.\nY0\n" SQUARE, "added "},
        {SQUARE "Z-2.\n" SQUARE, SQUARE "Z-1.\n" SQUARE "Z-2.\n" SQUARE, "added "}};
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        compare(program(cases[i][0]), program(cases[i][1]));
        assert_string_equal(found(), cases[i][2]);
    }
    compare(program(SQUARE), replace_once(program(SQUARE), "G54", "G55"));
    assert_string_equal(found(), "work-offset ");
    compare(program(SQUARE), replace_once(replace_once(program(SQUARE), "T1", "T2"), "H1", "H2"));
    assert_string_equal(found(), "tool ");
}

TEST(what_happens_between_moves_is_compared_by_place_and_value)
{
    static const char *const cases[][3] = {
        {"G4 X2.\nX9.\n", "X9.\nG4 X2.\n", "a dwell (2 s) comes at another place"},
        {"G4 X2.\nX9.\n", "G4 X3.\nX9.\n", "a dwell (2 s) gives way to another (3 s)"},
        {"X9.\n", "X9. M0\n", "a program stop (M0) is added"},
        {"M1\nX9.\n", "X9.\nM1\n", "a program stop (M1) comes at another place"},
        {"M0\n", "M1\n", "a program stop (M0) gives way to another (M1)"},
        {"G10 L2 P2 X5.\n", "G10 L2 P2 X6.\n",
         "a G10 setting (G55 to X5) gives way to another (G55 to X6)"},
        {"G53 X-5. Y0\n", "G53 X-5. Y-7.\n", "a home move (X-5 Y0) gives way to another (X-5 Y-7)"},
        {"M51\nX9.\n", "M52\nX9.\n", "a machine code (M51) gives way to another (M52)"},
        {"G53 Z-1.\n", "G53 Z-2.\n", "a home move (Z-1) gives way to another (Z-2)"}};
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        compare(program(cases[i][0]), program(cases[i][1]));
        assert_int_equal(diff.region_count + diff.change_count, 1);
        assert_string_equal(diff.changes.items[0].text, cases[i][2]);
        assert_between(diff.changes.items[0].lines[CW_NEW].first, 4, 5);
    }
    compare(program(""), program("G53 Z0\nG53 X0\n"));
    assert_string_equal(diff.changes.items[0].text,
                        "2 home moves are added; first, a home move (Z0)");
}

TEST(a_spindle_change_over_a_moved_block_is_one_change)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *text = posted(cam, "fanuc", "inverse-time")->text;
    const char *slower = shift_word(text, line_with(text, " M3", 0), 'S', -500);
    for (int line = 100; line < 140; line += 3) {
        line = line_with(text, "X", line - 1);
        compare_on("sinumerik", posted(cam, "sinumerik", "poly")->text, "fanuc",
                   shift_word(slower, line, 'X', 0.05), 50);
        assert_string_equal(found(), "moved spindle ");
    }
}

TEST(a_region_holds_its_line_of_greatest_distance)
{
    for (uint64_t seed = 1; seed <= 200; seed++) {
        uint64_t state = seed;
        cw_buffer blocks[CW_SIDES] = {{0}, {0}};
        for (int i = 0; i < 24; i++)
            cw_buffer_printf(&blocks[i % 2], "X%d. Y%d.\n", random_below(&state, 4),
                             random_below(&state, 4));
        compare(program(keep(&blocks[CW_OLD])), program(keep(&blocks[CW_NEW])));
        for (size_t i = 0; i < diff.regions.count; i++)
            for (int side = CW_OLD; side < CW_SIDES; side++) {
                const cw_diff_region *region = &diff.regions.items[i];
                assert_between(region->line[side], region->lines[side].first,
                               region->lines[side].last);
            }
    }
}

TEST(a_turn_of_any_table_counts_at_the_working_radius)
{
    for (const char *axis = "ABC"; *axis; axis++) {
        const char *at = "G21 G90 G0 X50. Y0 Z0 %c%s\nG1 Z-1. F100.\nM30\n";
        compare_on("fanuc", text_of(at, *axis, "10."), "fanuc", text_of(at, *axis, "10.1"), 50);
        assert_near(diff.max_distance, 50 * 0.1 * CW_DEGREE, 1e-6);
        compare_on("fanuc", text_of(at, *axis, "10."), "fanuc", text_of(at, *axis, "730."), 50);
        assert_string_equal(found(), "same");
    }
}

/* A walk on a small grid, which goes over the same places again and again at different feeds. */
static char *wander(uint64_t seed, int pieces)
{
    cw_buffer text = {0};
    double x = 0, a = 0;
    for (int block = 0; block < 200; block++) {
        const double dx = 4 * random_below(&seed, 4) - x, da = 30 * random_below(&seed, 4) - a;
        const int feed = 100 * (1 + random_below(&seed, 3));
        for (int i = 1; i <= pieces; i++)
            cw_buffer_printf(&text, "N%d X%.4f A%.4f F%d.\n", block * pieces + i,
                             x + dx * i / pieces, a + da * i / pieces, feed);
        x += dx;
        a += da;
    }
    return program(keep(&text));
}

TEST(dividing_and_renumbering_blocks_changes_nothing)
{
    for (uint64_t seed = 1; seed <= 20; seed++) {
        compare(wander(seed, 1 + (int)seed % 3), wander(seed, 1 + (int)seed % 7));
        assert_string_equal(found(), "same");
    }
}

TEST(thinned_samples_keep_the_peak)
{
    cw_buffer blocks = {0};
    for (int i = 1; i <= 20000; i++)
        cw_buffer_printf(&blocks, "X%.1f Y0.\n", i / 10.0);
    const char *text = program(keep(&blocks));
    compare(text, shift_word(text, 12345, 'Y', 0.05));
    const cw_diff_program *new = &diff.programs[CW_NEW];
    assert_between((double)new->samples.count, 1000, CW_DIFF_MOST_SAMPLES);
    double most = 0;
    for (size_t i = 0; i < new->samples.count; i++)
        most = fmax(most, new->samples.items[i].distance);
    assert_near(most, 0.05, 1e-6);
}

TEST(a_walk_ends_where_one_cut_stops_just_short_of_the_other)
{
    compare(program("X10.\n"), program("X10.005\n"));
    assert_string_equal(found(), "same");
    assert_near(diff.max_distance, 0.005, 1e-9);
    compare(program("X10.005\nG0 Z5.\n"), program("X10.\nG0 Z5.\n"));
    assert_string_equal(found(), "same");
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    compare_on("sinumerik", posted(cam, "sinumerik", "macro")->text, "linuxcnc",
               posted(cam, "linuxcnc", "macro")->text, 0);
    assert_string_equal(found(), "same");
}

TEST(a_taps_feed_and_a_boring_cycles_stop_count)
{
    static const char *const cases[][3] = {
        {"G84 Z-10. R2. F1000.\n", "G84 Z-10. R2. F1015.\n", "rises by 1.5 %"},
        {"G74 Z-10. R2. F1000.\n", "G74 Z-10. R2. F999.9\n", "from 1000 to 999.9 mm/min"},
        {"G81 Z-10. R2.\n", "G86 Z-10. R2.\n", "from 900 rpm (M3) to stopped"}};
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        compare(program(cases[i][0]), program(cases[i][1]));
        assert_int_equal(diff.region_count + diff.change_count, 1);
        assert_contains(diff.changes.items[0].text, cases[i][2]);
    }
    compare(program("G81 Z-10. R2. F1000.\n"), program("G81 Z-10. R2. F1015.\n"));
    assert_string_equal(found(), "same");
}

TEST(the_brake_and_a_stated_blending_tolerance_are_compared)
{
    static const char *const cases[][3] = {{"M11\nG0 A9.\n", "M10\nG0 A9.\n", "brake "},
                                           {"M10\nX9.\n", "X9.\n", "brake "},
                                           {"G187 E.01\nX9.\n", "G187 P1 E2.\nX9.\n", "blending "},
                                           {"G187 E.002\nX9.\n", "G187 E.003\nX9.\n", "same"},
                                           {"X9.\n", "G187 E2.\nX9.\n", "same"}};
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        compare_on("haas", program(cases[i][0]), "haas", program(cases[i][1]), 0);
        assert_string_equal(found(), cases[i][2]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lock_cam_is_the_same_in_every_dialect_mode_and_frame),
        cmocka_unit_test(one_moved_block_gives_one_region_with_its_line_and_distance),
        cmocka_unit_test(a_changed_feed_alone_is_one_change_even_against_polynomials),
        cmocka_unit_test(each_kind_of_difference_is_reported_alone),
        cmocka_unit_test(what_happens_between_moves_is_compared_by_place_and_value),
        cmocka_unit_test(a_spindle_change_over_a_moved_block_is_one_change),
        cmocka_unit_test(a_region_holds_its_line_of_greatest_distance),
        cmocka_unit_test(a_turn_of_any_table_counts_at_the_working_radius),
        cmocka_unit_test(dividing_and_renumbering_blocks_changes_nothing),
        cmocka_unit_test(a_walk_ends_where_one_cut_stops_just_short_of_the_other),
        cmocka_unit_test(a_taps_feed_and_a_boring_cycles_stop_count),
        cmocka_unit_test(the_brake_and_a_stated_blending_tolerance_are_compared),
        cmocka_unit_test(thinned_samples_keep_the_peak)};
    const int failed = cmocka_run_group_tests(tests, NULL, NULL);
    cw_diff_free(&diff);
    return failed;
}
