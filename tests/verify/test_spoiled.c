/* The check can fail for barrels and discs: each test spoils a posted program in one way. */
#include "support/cams.h"
#include "support/edits.h"

static cw_verdict *verdict;

static int forget(void **state)
{
    (void)state;
    cw_verdict_free(verdict);
    verdict = NULL;
    return 0;
}

typedef struct job {
    const cw_cam *cam;
    const char *machine, *text;
} job;

static job job_of(const cw_cam *cam, const char *machine)
{
    return (job){cam, machine, posted(cam, machine, NULL)->text};
}

/* The sample at a third of its size, which is quicker to check. */
static job barrel(void)
{
    static job made;
    if (!made.cam)
        made = job_of(cam_of("<cam version='1' name='Small' type='barrel' units='mm'>"
                             "<blank r-max='18' r-min='14'/><development start-height='20'>"
                             "<move law='cycloidal' angle='100' rise='8'/><dwell angle='60'/>"
                             "<move law='cycloidal' angle='140' rise='-8'/><dwell angle='60'/>"
                             "</development><follower diameter='12'/>"
                             "<cutter diameter='8' flute-length='20' number='1'/>"
                             "<rough step-down='2' step-over='4' allowance='0.3' feed='400'/>"
                             "<cut feed='300' spindle='2500' tolerance='0.002'/></cam>",
                             NULL),
                      "fanuc");
    return made;
}

static void check(job of, const char *text, cw_status expected, cw_log *log)
{
    forget(NULL);
    assert_int_equal(
        cw_verify(of.cam, machine_of(of.machine), "cam.nc", text, strlen(text), &verdict, log),
        expected);
}

/* The line of the first finding that says this. */
static int fails(job of, const char *text, const char *words)
{
    check(of, text, CW_FAILED, NULL);
    require(verdict);
    for (size_t i = 0; i < verdict->finding_count; i++)
        if (strstr(verdict->findings[i].message, words))
            return verdict->findings[i].line;
    fail_msg("no finding says \"%s\"; the first is \"%s\"", words, verdict->findings[0].message);
    return -1;
}

static const char *without(const char *text, const char *from, const char *to)
{
    const int first = line_with(text, from, 0);
    return splice_lines(text, first, line_with(text, to, first) - first, "");
}

/* With the sign of every word for this axis turned round. */
static const char *reversed(const char *text, char letter)
{
    cw_buffer out = {0};
    for (const char *at = text; *at; at++) {
        cw_buffer_putc(&out, *at);
        if (*at == letter && at[1] == '-')
            at++;
        else if (*at == letter && at[1] >= '0' && at[1] <= '9')
            cw_buffer_putc(&out, '-');
    }
    return keep(&out);
}

TEST(a_block_too_deep_in_a_flank_is_caught_with_its_line)
{
    const job of = barrel();
    const int line = line_with(of.text, "(RISE", line_with(of.text, "LOWER FLANK", 0)) + 5;
    assert_int_equal(fails(of, shift_word(of.text, line, 'X', -0.05), "gouges the cam"), line);
    assert_between(verdict->max_gouge, 0.04, 0.053);
}

TEST(a_floor_too_low_is_a_gouge)
{
    const job of = barrel();
    const int line = line_with(of.text, "Z14. ", 0);
    assert_true(fails(of, shift_word(of.text, line, 'Z', -0.05), "gouges the cam") >= line);
    assert_near(verdict->max_gouge, 0.05, 0.001);
}

TEST(a_missing_level_of_a_groove_gets_a_warning)
{
    const job of = barrel();
    cw_log *log = cw_log_new();
    const int first = line_with(of.text, "LEVEL 1 OF", 0),
              next = line_with(of.text, "LEVEL 2 OF", 0);
    const char *text = of.text;
    /* The first level is run at the rim, where it cuts nothing. */
    for (int line = first + 1; line < next; line++)
        if (strchr(line_of(text, line), 'Z'))
            text = shift_word(text, line, 'Z', 2);
    forget(NULL);
    (void)cw_verify(of.cam, machine_of(of.machine), "cam.nc", text, strlen(text), &verdict, log);
    assert_logged(log, "step-down is 2 mm");
    require(verdict);
    assert_between(verdict->deepest_cut, 3.7, 4);
    cw_log_free(log);
}

TEST(a_missing_pass_leaves_the_allowance_on_its_flank)
{
    const job of = barrel();
    assert_true(fails(of, without(of.text, "UPPER FLANK", "(RETREAT"), "of stock is left") > 0);
    assert_between(verdict->max_wall_stock, 0.29, 0.35);
}

TEST(a_barrel_on_a_reversed_table_is_caught)
{
    assert_true(fails(barrel(), reversed(barrel().text, 'A'), "gouges the cam") > 0);
    assert_true(verdict->max_gouge > 0.5);
}

TEST(a_disc_cut_too_deep_is_caught_with_its_line)
{
    const job of = job_of(sample_cam("disc-cam", "cut.strategy=polar", NULL), "fanuc-c");
    const int line = line_with(of.text, "(RISE", 0) + 10;
    assert_int_equal(fails(of, shift_word(of.text, line, 'X', -0.05), "gouges the cam"), line);
    assert_between(verdict->max_gouge, 0.045, 0.053);
}

TEST(a_disc_whose_cutter_stops_short_of_its_underside_keeps_stock)
{
    const job of = job_of(sample_cam("disc-cam", NULL), "fanuc");
    const int line = line_with(of.text, "(APPROACH", 0) + 1;
    assert_true(fails(of, replace_once(of.text, line_of(of.text, line), "G1 Z-11.95 F400."),
                      "of stock is left") > line);
    assert_near(verdict->max_stock, 0.05, 0.001);
}

TEST(a_roughed_disc_on_a_reversed_table_is_caught)
{
    const job of = job_of(sample_cam("swinging-disc", "cut.strategy=polar", NULL), "fanuc-c");
    assert_true(fails(of, reversed(of.text, 'C'), "gouges the cam") > 0);
    assert_true(verdict->max_gouge > 1);
}

TEST(finishing_a_sharp_corner_is_no_heavy_cut)
{
    const char *xml =
        replace_once(read_text("samples/ratchet.xml"), "<cut ",
                     "<rough step-down='3' step-over='2' allowance='0.2' feed='500'/><cut ");
    const job of = job_of(cam_of(xml, NULL), "fanuc");
    check(of, of.text, CW_OK, NULL);
    assert_between(verdict->deepest_cut, 1.5, 3);
}

TEST(a_tip_that_goes_into_a_discs_fixture_is_caught)
{
    const job disc = job_of(sample_cam("disc-cam", NULL), "fanuc");
    const int line = line_with(disc.text, "Z-12", line_with(disc.text, "G43", 0));
    assert_int_equal(fails(disc, shift_word(disc.text, line, 'Z', -5), "whatever holds the disc"),
                     line);
}

TEST(a_tool_change_with_no_retract_gets_a_warning)
{
    const job disc = job_of(sample_cam("disc-cam", NULL), "fanuc");
    cw_log *log = cw_log_new();
    check(disc, splice_lines(disc.text, line_with(disc.text, "M9", 0), 0, "T2 M6\n"), CW_OK, log);
    assert_logged(log, "with Z still at the work");
    cw_log_free(log);
}

TEST(limits_that_cannot_be_met_name_their_cause)
{
    assert_contains(shell("camwright post samples/disc-cam.xml --set cut.form-tolerance=0.001").err,
                    "alone uses up");
    assert_contains(shell("camwright analyze samples/disc-cam.xml --set follower.shape=flat --set "
                          "follower.diameter= --set development.base-radius=auto 2>&1")
                        .out,
                    "almost to an edge");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_block_too_deep_in_a_flank_is_caught_with_its_line),
        cmocka_unit_test(a_floor_too_low_is_a_gouge),
        cmocka_unit_test(a_missing_level_of_a_groove_gets_a_warning),
        cmocka_unit_test(a_missing_pass_leaves_the_allowance_on_its_flank),
        cmocka_unit_test(a_barrel_on_a_reversed_table_is_caught),
        cmocka_unit_test(a_disc_cut_too_deep_is_caught_with_its_line),
        cmocka_unit_test(a_disc_whose_cutter_stops_short_of_its_underside_keeps_stock),
        cmocka_unit_test(a_roughed_disc_on_a_reversed_table_is_caught),
        cmocka_unit_test(finishing_a_sharp_corner_is_no_heavy_cut),
        cmocka_unit_test(a_tip_that_goes_into_a_discs_fixture_is_caught),
        cmocka_unit_test(a_tool_change_with_no_retract_gets_a_warning),
        cmocka_unit_test(limits_that_cannot_be_met_name_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
