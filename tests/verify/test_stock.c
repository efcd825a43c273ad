/* The stock is followed through programs written by hand, for parts that are plain rings, so that
 * what each move meets can be told from the drawing. */
#include "support/cams.h"
#include "support/edits.h"

#include <math.h>

#define CUT "<cut feed='300' spindle='2500' tolerance='0.002'/></cam>"
#define CUTTER "<follower diameter='16'/><cutter diameter='12' flute-length='20' number='1'/>"
#define ROUGH "<rough step-down='3' step-over='6' allowance='0.3' feed='300'/>"
#define START "%\nO1\nG21 G17 G90 G94 G54\nG53 Z0.\nT1 M6\nS2500 M3\n"
#define END "G0 Z60.\nM30\n%\n"

typedef struct part {
    const char *xml, *program;
    const char *into_stock; /* a place for the cutter over uncut stock, before the first cut */
    double top;             /* the Z of the blank there */
} part;

/* A groove from X12 to X28, 6 deep. */
static const part barrel = {
    "<cam version='1' name='Ring' type='barrel' units='mm'><blank r-max='50' r-min='44'/>"
    "<development start-height='20'><dwell angle='360'/></development>" CUTTER ROUGH CUT,
    START
    "G0 X18.3 Y0. A0.\nG43 H1 Z60.\n(FIRST)\nG0 Z51.\nG1 Z47. A90. F300.\nA450.\nX21.7\nA810.\n"
    "(SECOND)\nZ44.1 A900.\nA1260.\nX18.3\nA1620.\n"
    "(FINISH)\nZ44.\nX18.\nA1980.\nX22.\nA2340.\n(DONE)\n" END,
    "X20. Y0.", 50};

/* A tube whose end goes from X20 down to X0. */
static const part face = {
    "<cam version='1' name='Ring' type='face' units='mm'><blank r-max='50' r-min='44.5' top='20'/>"
    "<development><dwell angle='360'/></development>" CUTTER ROUGH CUT,
    START "G0 X30. Y0. A0.\nG43 H1 Z60.\n(FIRST)\nG0 Z47.\nG1 X16. F300.\nA360.\nX6.3\nA720.\n"
          "(SECOND)\nG0 X30.\nZ44.\nG1 X16.\nA1080.\n(INNER)\nX6.3\nA1440.\n"
          "(FINISH)\nX6.\nA1800.\n(DONE)\n" END,
    "X10. Y0.", 50};

/* A circle of radius 30 from one of 50, 5 thick. The cutter breaks through by 1. */
static const part disc = {
    "<cam version='1' name='Ring' type='disc' units='mm'><blank r-max='50' thickness='5'/>"
    "<development base-radius='30'><dwell angle='360'/></development>" CUTTER ROUGH CUT,
    START
    "G0 X60. Y0.\nG43 H1 Z60.\n(FIRST)\nG0 Z-3.\nG1 X46. F300.\nG2 I-46.\nG1 X36.3\nG2 I-36.3\n"
    "(SECOND)\nG0 X60.\nZ-6.\nG1 X46.\nG2 I-46.\n(INNER)\nG1 X36.3\nG2 I-36.3\n"
    "(FINISH)\nG1 X36.\nG2 I-36.\n(DONE)\n" END,
    "X43. Y0.", 0};

enum { PARTS = 3 };
static const part *const parts[PARTS] = {&barrel, &face, &disc};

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

static cw_status check_on(const char *machine, const char *xml, const char *text)
{
    forget(NULL);
    messages = cw_log_new();
    return cw_verify(cam_of(xml, NULL), machine_of(machine), "ring.nc", text, strlen(text),
                     &verdict, messages);
}

static cw_status check(const char *xml, const char *text)
{
    return check_on("fanuc", xml, text);
}

static const cw_finding *finding(const char *words)
{
    require(verdict);
    for (size_t i = 0; i < verdict->finding_count; i++)
        if (strstr(verdict->findings[i].message, words))
            return &verdict->findings[i];
    fail_msg("no finding says \"%s\"; the first is \"%s\"", words,
             verdict->ok ? "" : verdict->findings[0].message);
    abort();
}

static void assert_passes(cw_status status)
{
    if (status == CW_FAILED)
        fail_msg("line %d: %s", verdict->findings[0].line, verdict->findings[0].message);
    assert_status(status, CW_OK, messages);
}

static double number_after(const char *text, const char *words)
{
    const char *found = strstr(text, words);
    require(found);
    return strtod(found + strlen(words), NULL);
}

static int line_in(const part *of, const char *words)
{
    return line_with(of->program, words, 0);
}

static const char *without(const part *of, const char *from, const char *to, const char *instead)
{
    return splice_lines(of->program, line_in(of, from), line_in(of, to) - line_in(of, from),
                        instead);
}

TEST(a_sound_program_passes_with_rapids_through_cleared_space)
{
    for (size_t i = 0; i < PARTS; i++) {
        assert_passes(check(parts[i]->xml, parts[i]->program));
        assert_string_equal(log_text(messages), "");
        assert_between(verdict->deepest_cut, 2.85, 3);
        assert_between(verdict->air_share, 0, 0.02);
    }
}

TEST(without_roughing_no_rapid_may_enter_the_blanks_space)
{
    assert_int_equal(check(replace_once(disc.xml, ROUGH, ""), disc.program), CW_FAILED);
    assert_int_equal(finding("through the blank")->line, line_in(&disc, "SECOND") + 1);
    assert_true(isnan(verdict->deepest_cut) && isnan(verdict->air_share));
}

TEST(a_rapid_or_a_plunge_into_stock_is_caught_with_its_depth)
{
    static const char *const ways[][2] = {{"G0", "rapid move runs through uncut stock, "},
                                          {"G1 F100.", "plunges straight into stock, "}};
    for (size_t i = 0; i < (size_t)2 * PARTS; i++) {
        const part *of = parts[i / 2];
        const int line = line_in(of, "FIRST");
        const char *blocks =
            text_of("G0 %s\n%s Z%.1f\nG0 Z60.\n", of->into_stock, ways[i % 2][0], of->top - 2);
        assert_int_equal(check(of->xml, splice_lines(of->program, line, 0, blocks)), CW_FAILED);
        const cw_finding *found = finding(ways[i % 2][1]);
        assert_int_equal(found->line, line + 1);
        assert_between(number_after(found->message, ways[i % 2][1]), 1.85, 2);
    }
}

TEST(a_plunge_in_short_blocks_is_a_plunge)
{
    const char *blocks = "G0 X43. Y0.\nZ0.\n";
    for (int i = 1; i <= 20; i++)
        blocks = text_of("%sG1 Z%.1f F100.\n", blocks, -0.1 * i);
    const int line = line_in(&disc, "FIRST");
    assert_int_equal(check(disc.xml, splice_lines(disc.program, line, 0, blocks)), CW_FAILED);
    assert_between(finding("plunges straight")->line, line + 4, line + 7);
}

TEST(a_rapid_through_the_finishing_allowance_is_caught)
{
    assert_int_equal(check(barrel.xml, replace_once(barrel.program, "A1980.\n", "G0 A1980.\nG1\n")),
                     CW_FAILED);
    assert_int_equal(finding("uncut stock")->line, line_in(&barrel, "A1980."));
}

TEST(the_shank_may_go_where_stock_has_been_cleared_but_not_into_stock)
{
    const char *xml = replace_once(disc.xml, "flute-length='20'", "flute-length='7'");
    const int line = line_in(&disc, "SECOND") + 2;
    check(xml, splice_lines(disc.program, line_in(&disc, "DONE"), 0, "G1 X40.\nZ-12.\nG2 I-40.\n"));
    assert_non_null(finding("whatever holds the disc"));
    assert_int_equal(verdict->finding_count, 1);
    assert_int_equal(check(xml, shift_word(disc.program, line, 'Z', -6)), CW_FAILED);
    assert_int_equal(finding("its flutes are 7 mm long")->line, line + 1);
    assert_between(number_after(finding("flutes")->message, "meets stock "),
                   9 - 6.0 / 64 - 5.0 / 64, 9);

    xml = replace_once(face.xml, "flute-length='20'", "flute-length='8'");
    assert_int_equal(check(xml, replace_once(face.program, "Z47.", "Z41.")), CW_FAILED);
    assert_int_equal(finding("its flutes are 8 mm long")->line, line_in(&face, "G1 X16."));
}

TEST(a_missing_level_makes_the_next_cut_too_deep)
{
    const double depths[] = {5.9, 6, 6};
    const char *const starts[] = {"G0 X21.7 Z51. A810.\nG1 F300.\n", "F300.\n", "F300.\n"};
    for (size_t i = 0; i < PARTS; i++) {
        assert_passes(check(parts[i]->xml, without(parts[i], "FIRST", "SECOND", starts[i])));
        assert_logged(messages, "deep, and step-down is 3 mm");
        assert_between(verdict->deepest_cut, depths[i] - 0.15, depths[i]);
    }
}

TEST(a_cut_in_very_short_blocks_is_as_deep_as_one_in_long_ones)
{
    const char *blocks = "G0 Z-6.\nG1 X56. F300.\n";
    for (int i = 1; i <= 200; i++)
        blocks = text_of("%sX%.2f\n", blocks, 56 - 0.01 * i);
    assert_passes(check(disc.xml, splice_lines(disc.program, line_in(&disc, "FIRST"), 0, blocks)));
    assert_between(verdict->deepest_cut, 5.85, 6);
}

TEST(a_missing_pass_leaves_an_island_of_its_size)
{
    /* From X12.3 to X20, and from a radius of 44.5 to 47. */
    const char *text = without(&face, "SECOND", "INNER", "Z44. A1080.\n");
    assert_int_equal(check(face.xml, text), CW_FAILED);
    assert_int_equal(verdict->finding_count, 1);
    const double ring = CW_PI * (47 * 47 - 44.5 * 44.5) * 7.7;
    assert_between(number_after(finding("island")->message, "about "), 0.9 * ring, ring);
    assert_between(number_after(finding("island")->message, "up to "), 19.5, 20);

    /* From a radius of 42.3 to 50, and 2 thick; a slot of 12 is missing where the cutter came in.
     */
    text = splice_lines(disc.program, line_in(&disc, "INNER") - 1, 1, "");
    assert_int_equal(check(disc.xml, text), CW_FAILED);
    assert_int_equal(verdict->finding_count, 1);
    const double rim = (CW_PI * (50 * 50 - 42.3 * 42.3) - 12 * 7.7) * 2;
    assert_between(number_after(finding("island")->message, "about "), 0.9 * rim, 1.02 * rim);
}

TEST(a_small_island_is_found_at_its_place)
{
    /* The outer pass of the last level stops 25 degrees short. */
    const char *text = replace_once(face.program, "A1080.\n", "A1055.\n");
    assert_int_equal(check(face.xml, replace_once(text, "A1440.", "A1415.")), CW_FAILED);
    assert_between(number_after(finding("island")->message, "part, at "), 335, 360);
    assert_true(finding("island")->line >= line_in(&face, "FIRST"));
}

TEST(a_rib_left_in_a_groove_is_an_island)
{
    /* A cutter of 6 along each flank leaves the middle 4. */
    const char *xml = replace_once(barrel.xml, "diameter='12'", "diameter='6'");
    xml = replace_once(xml, "step-over='6'", "step-over='3'");
    const char *text = START "G0 X15. Y0. A0.\nG43 H1 Z51.\nG1 Z44. A90. F300.\nA450.\nG0 Z51.\n"
                             "X25.\nG1 Z44. A540.\nA900.\n" END;
    assert_int_equal(check(xml, text), CW_FAILED);
    const double rib = CW_PI * (50 * 50 - 44 * 44) * 4;
    assert_between(number_after(finding("island")->message, "about "), 0.9 * rib, rib);
    assert_near(verdict->max_wall_stock, 0, 3e-4);
    assert_between(verdict->max_stock, 1.99, 6);
}

TEST(a_pass_that_is_run_again_in_the_open_is_in_the_air)
{
    const char *text = splice_lines(disc.program, line_in(&disc, "DONE"), 0, "G1 X46.\nG2 I-46.\n");
    assert_passes(check(disc.xml, text));
    const double cutting = 2 * CW_PI * (2 * 46 + 2 * 36.3 + 36) + 2 * 19.7;
    const double air = 2 * CW_PI * 46 + 10 + 2 * 4;
    assert_near(verdict->air_share, air / (air + cutting), 0.01);
}

TEST(the_cutter_must_leave_the_part_before_a_tool_change_or_the_end)
{
    for (size_t i = 0; i < PARTS; i++) {
        const part *of = parts[i];
        const int line = line_in(of, "DONE");
        assert_int_equal(check(of->xml, splice_lines(of->program, line, 0, "T2 M6\nM30\n")),
                         CW_FAILED);
        assert_int_equal(finding("changed while it is in the blank")->line, line);
        assert_int_equal(check(of->xml, splice_lines(of->program, line, 0, "M30\n")), CW_FAILED);
        assert_int_equal(finding("ends with the cutter in the blank")->line, line);
    }
}

TEST(a_disc_that_stands_still_may_not_be_turned)
{
    const int line = line_in(&disc, "FIRST");
    assert_int_equal(check(disc.xml, splice_lines(disc.program, line, 0, "G0 A10.\n")), CW_FAILED);
    assert_int_equal(finding("the disc stands still")->line, line);
}

TEST(a_roughing_cutter_has_its_own_size_and_speed_and_must_leave_its_allowance)
{
    const char *xml = replace_once(disc.xml, "feed='300'/>",
                                   "feed='900' spindle='1000'>"
                                   "<cutter diameter='20' flute-length='30' number='2'/></rough>");
    const char *text =
        "%\nO1\nG21 G17 G90 G94 G54\nG53 Z0.\nT2 M6\nS1000 M3\nG0 X65. Y0.\nG43 H2 Z-3.\nG1 X40.3 "
        "F900.\n"
        "G2 I-40.3\nG0 X65.\nZ-6.\nG1 X40.3\n(LAST)\nG2 I-40.3\nG0 Z60.\nG53 Z0.\nT1 M6\nS2500 M3\n"
        "G0 X45. Y0.\nG43 H1 Z-6.\nG1 X36. F300.\nG2 I-36.\n" END;
    assert_passes(check(xml, text));
    assert_string_equal(log_text(messages), "");
    assert_passes(check(xml, replace_once(text, "S1000", "S2500")));
    assert_logged(messages, "asks for 1000");
    assert_passes(check(xml, replace_once(text, "F300.", "F900.")));
    assert_logged(messages, "3 times as fast");
    assert_int_equal(check(xml, replace_once(text, "(LAST)\nG2 I-40.3", "X40.1\nG2 I-40.1")),
                     CW_FAILED);
    assert_between(finding("leaves 0.1")->line, line_with(text, "LAST", 0),
                   line_with(text, "LAST", 0) + 1);
}

TEST(an_endless_turn_in_the_stock_is_refused)
{
    assert_int_equal(check(barrel.xml, replace_once(barrel.program, "A450.", "A9999999.")),
                     CW_ERROR);
    assert_logged(messages, "too long to check");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sound_program_passes_with_rapids_through_cleared_space),
        cmocka_unit_test(without_roughing_no_rapid_may_enter_the_blanks_space),
        cmocka_unit_test(a_rapid_or_a_plunge_into_stock_is_caught_with_its_depth),
        cmocka_unit_test(a_plunge_in_short_blocks_is_a_plunge),
        cmocka_unit_test(a_rapid_through_the_finishing_allowance_is_caught),
        cmocka_unit_test(the_shank_may_go_where_stock_has_been_cleared_but_not_into_stock),
        cmocka_unit_test(a_missing_level_makes_the_next_cut_too_deep),
        cmocka_unit_test(a_cut_in_very_short_blocks_is_as_deep_as_one_in_long_ones),
        cmocka_unit_test(a_missing_pass_leaves_an_island_of_its_size),
        cmocka_unit_test(a_small_island_is_found_at_its_place),
        cmocka_unit_test(a_rib_left_in_a_groove_is_an_island),
        cmocka_unit_test(a_pass_that_is_run_again_in_the_open_is_in_the_air),
        cmocka_unit_test(the_cutter_must_leave_the_part_before_a_tool_change_or_the_end),
        cmocka_unit_test(a_disc_that_stands_still_may_not_be_turned),
        cmocka_unit_test(a_roughing_cutter_has_its_own_size_and_speed_and_must_leave_its_allowance),
        cmocka_unit_test(an_endless_turn_in_the_stock_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
