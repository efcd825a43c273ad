/* The check can fail: each test spoils a good program in one way. */
#include "support/cams.h"
#include "support/edits.h"

#include <stdbool.h>

static cw_verdict *verdict;
static cw_log *messages;

static int forget(void **state)
{
    (void)state;
    cw_verdict_free(verdict);
    cw_log_free(messages);
    verdict = NULL;
    messages = NULL;
    return 0;
}

static const char *lock_program(void)
{
    static const char *text;
    if (!text)
        text = posted(sample_cam("lock-cam", NULL), "fanuc", "inverse-time")->text;
    return text;
}

static cw_status check_on(const cw_cam *cam, const char *machine, const char *text)
{
    forget(NULL);
    messages = cw_log_new();
    return cw_verify(cam, machine ? machine_of(machine) : NULL, "lock.nc", text, strlen(text),
                     &verdict, messages);
}

static cw_status check(const char *text)
{
    return check_on(sample_cam("lock-cam", NULL), "fanuc", text);
}

/* The line of the first finding that says this. */
static int finding(const char *part)
{
    require(verdict && !verdict->ok);
    for (size_t i = 0; i < verdict->finding_count; i++)
        if (strstr(verdict->findings[i].message, part))
            return verdict->findings[i].line;
    fail_msg("no finding says \"%s\"; the first is \"%s\"", part, verdict->findings[0].message);
    return -1;
}

static int in_the_valley(void)
{
    return line_with(lock_program(), "VALLEY", 0) + 20;
}

TEST(a_good_program_passes_with_its_language_detected)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    assert_int_equal(check_on(cam, NULL, lock_program()), CW_OK);
    assert_int_equal(verdict->finding_count, 0);
    assert_int_equal(cw_log_count(messages), 0);
    assert_int_equal(check_on(cam, NULL, posted(cam, "sinumerik", "poly")->text), CW_OK);
}

TEST(a_block_too_deep_is_caught_with_its_line)
{
    const int line = line_with(lock_program(), "CREST", 0) + 12;
    assert_int_equal(check(shift_word(lock_program(), line, 'X', -0.05)), CW_FAILED);
    assert_int_equal(finding("gouges the cam"), line);
    assert_int_equal(verdict->finding_count, 1);
    /* The surface leans there by up to 20 degrees, and the gouge is along its normal. */
    assert_between(verdict->max_gouge, 0.05 * cos(20 * CW_DEGREE) - 0.002, 0.053);
}

TEST(two_faults_in_one_section_get_a_finding_each)
{
    const int first = line_with(lock_program(), "CREST", 0) + 5, second = first + 20;
    assert_int_equal(
        check(shift_word(shift_word(lock_program(), first, 'X', -0.05), second, 'X', -0.03)),
        CW_FAILED);
    assert_int_equal(verdict->finding_count, 2);
    assert_int_equal(verdict->findings[0].line, first);
    assert_int_equal(verdict->findings[1].line, second);
}

TEST(a_reversed_table_is_caught)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *text = posted(cam, "fanuc-reversed", NULL)->text;
    assert_int_equal(check_on(cam, "fanuc-reversed", text), CW_OK);
    assert_int_equal(check(text), CW_FAILED);
    assert_true(finding("gouges the cam") > line_with(text, "APPROACH", 0));
    assert_true(verdict->max_gouge > 2);
}

TEST(a_rapid_in_the_cut_is_caught_with_its_line)
{
    const int line = in_the_valley();
    const char *blocks =
        text_of("G0 %s\nG1 %s\n", line_of(lock_program(), line), line_of(lock_program(), line + 1));
    assert_int_equal(check(splice_lines(lock_program(), line, 2, blocks)), CW_FAILED);
    assert_int_equal(finding("rapid move runs through the blank"), line);
}

TEST(a_missing_valley_leaves_stock_at_the_block_that_bridges_it)
{
    const int first = line_with(lock_program(), "VALLEY", 0);
    const int count = line_with(lock_program(), "JOIN", first) - first;
    const char *text = splice_lines(lock_program(), first, count, "");
    assert_int_equal(check(text), CW_FAILED);
    assert_between(finding("of stock is left"), first - 2, line_with(text, "G1", first));
    assert_true(verdict->max_stock > 1);
}

TEST(a_missing_crest_is_a_gouge_at_the_block_that_cuts_across_it)
{
    const int first = line_with(lock_program(), "CREST", 0);
    const int count = line_with(lock_program(), "JOIN", first) - first;
    const char *text = splice_lines(lock_program(), first, count, "");
    assert_int_equal(check(text), CW_FAILED);
    assert_int_equal(finding("gouges the cam"), line_with(text, "G1", first));
}

TEST(an_axis_that_would_overspeed_is_caught)
{
    const int line = in_the_valley();
    assert_int_equal(check(shift_word(lock_program(),
                                      line_with(lock_program(), "HELICOID", line) + 1, 'F', 9000)),
                     CW_FAILED);
    assert_int_equal(finding("would run at"), line_with(lock_program(), "HELICOID", line) + 1);
}

TEST(cutting_with_the_spindle_stopped_or_backwards_is_caught)
{
    const int line = in_the_valley();
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "M5\n")), CW_FAILED);
    assert_int_equal(finding("spindle stopped"), line + 1);
    assert_int_equal(verdict->finding_count, 1);
    assert_int_equal(check(replace_once(lock_program(), " M3", " M4")), CW_FAILED);
    assert_true(finding("running backwards") > 0);
}

TEST(z_may_not_move_once_the_length_is_cancelled)
{
    const int line = line_with(lock_program(), "M30", 0);
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "G0 Z100.\n")), CW_FAILED);
    assert_int_equal(finding("length cancelled"), line);
}

TEST(a_program_that_is_cut_off_does_not_pass)
{
    assert_int_equal(check(replace_once(lock_program(), "M30", "")), CW_FAILED);
    assert_true(finding("without M30") > 0);
}

TEST(cutter_compensation_is_never_passed)
{
    const int line = in_the_valley();
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "G41 D1\n")), CW_FAILED);
    assert_int_equal(finding("not modelled"), line);
}

TEST(going_home_sideways_from_the_cut_is_caught)
{
    const int line = line_with(lock_program(), "RETREAT", 0);
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "G91 G28 X0.\nG90\n")), CW_FAILED);
    assert_int_equal(finding("raise Z first"), line);
}

TEST(drilling_into_the_side_of_the_cam_is_caught)
{
    const int line = line_with(lock_program(), "RETREAT", 0) + 2;
    const char *hole = "G0 X-20. Y0.\nG94 G1 Z47. F100.\nG0 Z60.\n";
    assert_int_equal(check(splice_lines(lock_program(), line, 0, hole)), CW_FAILED);
    assert_int_equal(finding("body of the cam"), line + 1);
    assert_between(verdict->max_gouge, 2.4, 3.001);
}

TEST(going_deeper_than_the_flutes_is_caught)
{
    const int line = line_with(lock_program(), "APPROACH", 0) + 1;
    assert_int_equal(check(shift_word(lock_program(), line, 'Z', -10)), CW_FAILED);
    assert_int_equal(finding("flutes are 22 mm"), line + 1);
}

TEST(a_cutter_that_stops_short_of_the_inner_edge_leaves_stock)
{
    const int line = line_with(lock_program(), "APPROACH", 0) + 1;
    assert_int_equal(check(shift_word(lock_program(), line, 'Z', 2)), CW_FAILED);
    assert_true(finding("at r-min") > line);
}

TEST(a_table_whose_place_is_not_stated_is_caught)
{
    const int line = line_with(lock_program(), "G0 A", 0);
    assert_int_equal(check(splice_lines(lock_program(), line, 1, "G0\n")), CW_FAILED);
    assert_true(finding("has not said where A is") > line);
}

TEST(a_second_work_offset_is_caught)
{
    const int line = in_the_valley();
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "G55\n")), CW_FAILED);
    assert_int_equal(finding("goes on in G55"), line + 1);
}

TEST(a_program_that_sets_its_own_zero_does_not_pass)
{
    assert_int_equal(check(replace_once(lock_program(), "G90 G54", "G90 G10 L2 P1 X5.\nG54")),
                     CW_FAILED);
    assert_true(finding("sets the work zero") > 0);
}

TEST(haas_programs_use_no_code_that_the_reader_lacks)
{
    const cw_cam *cam = sample_cam("lock-cam", "cut.coolant=mist", NULL);
    assert_int_equal(check_on(cam, NULL, posted(cam, "haas", NULL)->text), CW_OK);
    assert_int_equal(cw_log_count(messages), 0);
}

TEST(a_program_for_another_rotary_axis_names_the_remedy)
{
    assert_int_equal(check(posted(sample_cam("lock-cam", NULL), "fanuc-b", NULL)->text), CW_FAILED);
    assert_true(finding("name the machine's own profile") > 0);
}

TEST(the_allowance_must_be_left)
{
    const cw_cam *cam = sample_cam("lock-cam", "cut.allowance=0.2", NULL);
    assert_int_equal(check_on(cam, "fanuc", posted(cam, "fanuc", NULL)->text), CW_OK);
    assert_between(verdict->max_stock, 0.2, 0.235);
    assert_int_equal(check_on(cam, "fanuc", lock_program()), CW_FAILED);
    assert_true(finding("gouges the allowance 0.20") > 0);
}

TEST(a_program_that_cuts_nothing_says_so_once)
{
    assert_int_equal(check("%\nO1\nM30\n%\n"), CW_FAILED);
    assert_int_equal(finding("never comes down"), 0);
    assert_int_equal(verdict->finding_count, 1);
    assert_near(verdict->max_stock, 40 - 2.700841, 1e-3);
}

TEST(an_endless_turn_in_the_cut_is_refused)
{
    assert_int_equal(check(splice_lines(lock_program(), in_the_valley(), 0, "A9999999. F1.\n")),
                     CW_ERROR);
    assert_logged(messages, "too long to check");
}

TEST(another_tools_length_offset_is_caught)
{
    assert_int_equal(check(replace_once(lock_program(), "G43 H1", "G43 H2")), CW_FAILED);
    assert_int_equal(finding("length offset H2"), line_with(lock_program(), "G43", 0));
    assert_int_equal(check(replace_once(lock_program(), "G43 H1", "")), CW_FAILED);
    assert_int_equal(finding("no length offset"), line_with(lock_program(), "G43", 0));
}

TEST(the_cutter_must_leave_the_blank_before_a_tool_change_or_the_end)
{
    const int line = line_with(lock_program(), "LEAD OUT", 0);
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "T2 M6\nM30\n")), CW_FAILED);
    assert_int_equal(finding("changed while it is in the blank"), line);
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "M30\n")), CW_FAILED);
    assert_int_equal(finding("ends with the cutter in the blank"), line);
}

TEST(an_empty_spindle_is_caught)
{
    assert_int_equal(check(replace_once(lock_program(), "T1 M6", "T0 M6")), CW_FAILED);
    assert_true(finding("leaves the spindle empty") > 0);
}

TEST(a_block_that_may_be_skipped_does_not_pass)
{
    assert_int_equal(check(replace_once(lock_program(), "G43", "/G43")), CW_FAILED);
    assert_int_equal(finding("block-delete"), line_with(lock_program(), "G43", 0));
}

TEST(a_retract_below_the_profiles_is_caught)
{
    const int line = line_with(lock_program(), "M30", 0);
    assert_int_equal(check(splice_lines(lock_program(), line, 0, "G53 Z-900.\n")), CW_FAILED);
    assert_int_equal(finding("Z goes to -900 mm in machine coordinates"), line);
}

TEST(what_depends_on_the_setup_gets_a_warning)
{
    static const struct {
        const char *old, *new, *warning;
    } cases[] = {{"G21\n", "", "does not state its units"},
                 {"G90 G54", "G90", "whichever work offset"},
                 {"G90 G54", "G90 G55", "the profile has G54"},
                 {"T1 M6", "", "changes no tool"},
                 {"S3000", "S30", "runs at 30 rpm"},
                 {"(LEAD OUT)", "M0", "give M3 again"},
                 {"F6.267", "F62.67", "10 times as fast"}};
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        assert_int_equal(check(replace_once(lock_program(), cases[i].old, cases[i].new)), CW_OK);
        assert_logged(messages, cases[i].warning);
    }
}

TEST(without_a_machine_the_header_names_the_profile)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *text = posted(cam, "fanuc-reversed", NULL)->text;
    assert_int_equal(check_on(cam, NULL, text), CW_OK);
    assert_int_equal(check_on(cam, NULL, replace_once(text, "FANUC-REVERSED", "MINE")), CW_FAILED);
    assert_logged(messages, "checked with the built-in profile fanuc;");
}

TEST(a_turn_with_the_brake_clamped_is_caught)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const char *text = posted(cam, "haas", NULL)->text;
    const int line = line_with(text, "VALLEY", 0) + 5;
    assert_int_equal(check_on(cam, "haas", splice_lines(text, line, 0, "M10\n")), CW_FAILED);
    assert_int_equal(finding("clamped its brake"), line + 1);
    assert_int_equal(check_on(cam, "haas", replace_once(text, "M11", "M10")), CW_FAILED);
    assert_int_equal(finding("clamped its brake"), line_with(text, "G0 A", 0));
}

TEST(a_coarse_blending_tolerance_is_caught)
{
    static const char *const cases[][3] = {{"linuxcnc", "G64 P5\n", "G64 P0.004\n"},
                                           {"haas", "G187 P1 E2.\n", "G187 E0.004\n"},
                                           {"sinumerik", "CTOL=0.1\n", "CTOL=0.004\n"}};
    const cw_cam *cam = sample_cam("lock-cam", "cut.tolerance=0.002", NULL);
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        const char *machine = cases[i][0], *text = posted(cam, machine, NULL)->text;
        const int line = line_with(text, "169.506", line_with(text, "G1", 0)) + 1;
        assert_int_equal(check_on(cam, machine, splice_lines(text, line, 0, cases[i][1])),
                         CW_FAILED);
        assert_int_equal(finding("round corners by"), line + 1);
        assert_int_equal(check_on(cam, machine, splice_lines(text, line, 0, cases[i][2])), CW_OK);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_good_program_passes_with_its_language_detected),
        cmocka_unit_test(a_block_too_deep_is_caught_with_its_line),
        cmocka_unit_test(two_faults_in_one_section_get_a_finding_each),
        cmocka_unit_test(a_reversed_table_is_caught),
        cmocka_unit_test(a_rapid_in_the_cut_is_caught_with_its_line),
        cmocka_unit_test(a_missing_valley_leaves_stock_at_the_block_that_bridges_it),
        cmocka_unit_test(a_missing_crest_is_a_gouge_at_the_block_that_cuts_across_it),
        cmocka_unit_test(an_axis_that_would_overspeed_is_caught),
        cmocka_unit_test(cutting_with_the_spindle_stopped_or_backwards_is_caught),
        cmocka_unit_test(z_may_not_move_once_the_length_is_cancelled),
        cmocka_unit_test(a_program_that_is_cut_off_does_not_pass),
        cmocka_unit_test(cutter_compensation_is_never_passed),
        cmocka_unit_test(going_home_sideways_from_the_cut_is_caught),
        cmocka_unit_test(drilling_into_the_side_of_the_cam_is_caught),
        cmocka_unit_test(going_deeper_than_the_flutes_is_caught),
        cmocka_unit_test(a_cutter_that_stops_short_of_the_inner_edge_leaves_stock),
        cmocka_unit_test(a_table_whose_place_is_not_stated_is_caught),
        cmocka_unit_test(a_second_work_offset_is_caught),
        cmocka_unit_test(a_program_that_sets_its_own_zero_does_not_pass),
        cmocka_unit_test(haas_programs_use_no_code_that_the_reader_lacks),
        cmocka_unit_test(a_program_for_another_rotary_axis_names_the_remedy),
        cmocka_unit_test(the_allowance_must_be_left),
        cmocka_unit_test(a_program_that_cuts_nothing_says_so_once),
        cmocka_unit_test(an_endless_turn_in_the_cut_is_refused),
        cmocka_unit_test(another_tools_length_offset_is_caught),
        cmocka_unit_test(the_cutter_must_leave_the_blank_before_a_tool_change_or_the_end),
        cmocka_unit_test(a_turn_with_the_brake_clamped_is_caught),
        cmocka_unit_test(a_coarse_blending_tolerance_is_caught),
        cmocka_unit_test(an_empty_spindle_is_caught),
        cmocka_unit_test(a_block_that_may_be_skipped_does_not_pass),
        cmocka_unit_test(a_retract_below_the_profiles_is_caught),
        cmocka_unit_test(what_depends_on_the_setup_gets_a_warning),
        cmocka_unit_test(without_a_machine_the_header_names_the_profile),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
