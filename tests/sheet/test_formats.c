/* What holds of every sheet, in every format. */
#include "present/sheet/sheet.h"
#include "support/setups.h"

#include <ctype.h>
#include <strings.h>

static const char *const samples[] = {"thin-lens",    "hinged-arm", "flat-lap",     "rocker-pin",
                                      "slider-crank", "five-bar",   "uneven-polish"};

typedef struct printed {
    const char *text, *csv, *json, *html; /* NULL if the setup was refused */
} printed;

static const char *print_with(void (*put)(cw_buffer *, const cw_sheet *), const cw_sheet *sheet)
{
    cw_buffer out = {0};
    put(&out, sheet);
    return keep(&out);
}

static printed print(const cw_setup *setup, bool wear)
{
    cw_log *log = cw_log_new();
    cw_sheet sheet;
    printed all = {0};
    if (cw_sheet_make(setup, (cw_sheet_options){.wear = wear}, &sheet, log) == CW_OK)
        all =
            (printed){print_with(cw_put_sheet_text, &sheet), print_with(cw_put_sheet_csv, &sheet),
                      print_with(cw_put_sheet_json, &sheet), print_with(cw_put_sheet_page, &sheet)};
    else
        assert_logged(log, ": error: ");
    assert_lacks(log_text(log), "has no value with the crank");
    cw_sheet_clear(&sheet);
    cw_log_free(log);
    return all;
}

static void assert_no_nan(const char *text)
{
    for (const char *at = text + 1; (at = strpbrk(at, "nNiI")); at++)
        if (!isalpha((unsigned char)at[-1]) &&
            (strncasecmp(at, "nan", 3) == 0 || strncmp(at, "inf", 3) == 0) &&
            !isalpha((unsigned char)at[3]))
            fail_msg("not a number: %.40s", at);
}

static void assert_sound(printed all)
{
    assert_no_nan(all.text);
    assert_no_nan(all.csv);
    assert_no_nan(all.json);
    assert_no_nan(all.html);
    /* CSV and JSON would show a NaN as nothing and as null. */
    assert_lacks(all.csv, ",,");
    assert_lacks(all.csv, ",\n");
    assert_int_equal(count_of(all.json, "null"),
                     count_of(all.json, "\"crank_approximate\": null") +
                         2 * count_of(all.json, "\"copier\": {\"angle\": null, \"flat\": null}"));
    assert_lacks(all.text, " \n");
    for (const char *line = all.text; *line; line += strcspn(line, "\n") + 1)
        if (strcspn(line, "\n") > 100)
            fail_msg("too wide: %.130s", line);
}

TEST(every_sample_prints_finite_numbers_within_100_columns)
{
    for (size_t i = 0; i < CW_COUNT(samples); i++) {
        const printed all = print(sample_setup(samples[i], NULL), true);
        require(all.text);
        assert_sound(all);
    }
}

/* Scales each dimension and speed of a sample; what it leaves out stays NaN. */
static void disturb(cw_setup *setup, uint64_t *seed)
{
    cw_side_setup *side = &setup->sides[0];
    double *const sizes[] = {
        &setup->spindle.diameter, &side->surface.radius,  &side->tool.diameter,
        &side->linkage.frame,     &side->linkage.crank,   &side->linkage.coupler,
        &side->linkage.rocker,    &side->linkage.crank2,  &side->linkage.coupler2,
        &side->arm.length,        &side->arm.pin,         &side->arm.along,
        &side->stroke.length,     &side->arm.hinge_height};
    for (size_t i = 0; i < CW_COUNT(sizes); i++)
        *sizes[i] *= random_between(seed, 0.7, 1.3);
    setup->spindle.rate *= random_below(seed, 4) - 1;
    side->tool.rate *= random_below(seed, 4) - 1;
    side->linkage.rate *= random_below(seed, 2) ? 1 : -0.7;
    side->stroke.positions = 1 + random_below(seed, 8);
    if (side->linkage.kind != CW_FIVE_BAR && random_below(seed, 2))
        side->linkage.variation = random_between(seed, 0, 0.9);
    setup->sides[1].linkage.variation = side->linkage.variation; /* the same columns for both */
    if (side->surface.shape == CW_SHAPE_CONVEX && random_below(seed, 3) == 0)
        side->surface.shape = CW_SHAPE_CONCAVE;
    setup->units = random_below(seed, 4) ? CW_MILLIMETRES : CW_INCHES;
}

TEST(a_random_setup_is_refused_or_prints_finite_numbers)
{
    enum { TRIALS = 56 };
    uint64_t seed = 4;
    int made = 0;
    for (size_t i = 0; i < TRIALS; i++) {
        cw_setup setup = *sample_setup(samples[i % CW_COUNT(samples)], NULL);
        disturb(&setup, &seed);
        const printed all = print(&setup, i % 5 == 0);
        if (all.text)
            assert_sound(all);
        made += all.text != NULL;
    }
    assert_between(made, TRIALS * 0.5, TRIALS);
}

TEST(a_users_names_stay_text)
{
    cw_setup setup = *sample_setup("thin-lens", NULL);
    setup.name = text_of("%s", "<b>\"%s\"\033[2J");
    setup.sides[0].name = text_of("=1+1,\"<i>\"");
    const printed all = print(&setup, false);
    require(all.text);
    assert_contains(all.text, "<b>\"%s\" [2J\nSide 1 (=1+1,\"<i>\"): ");
    assert_contains(all.csv, "\n\"'=1+1,\"\"<i>\"\"\",0,");
    assert_contains(all.json, "\"name\": \"<b>\\\"%s\\\"\\u001b[2J\"");
    assert_lacks(all.html, "<i>");
}

TEST(sides_of_different_kinds_share_one_list_and_one_csv)
{
    cw_setup setup = *sample_setup("thin-lens", NULL);
    setup.sides[1] = sample_setup("hinged-arm", "side.name=B", NULL)->sides[0];
    const printed all = print(&setup, false);
    require(all.text);
    assert_contains(all.text, "  Arm length                          -     300.00 mm\n");
    const int commas = count_of(text_of("%.*s", (int)strcspn(all.csv, "\n"), all.csv), ",");
    assert_int_equal(count_of(all.csv, ","), commas * (1 + 2 * 12));
    assert_int_equal(count_of(all.csv, ",\n"), 12); /* side A has no psi_C */
}

TEST(warnings_are_on_the_sheet)
{
    /* A tool half the lens's size is outside the copier's range. */
    const printed all = print(sample_setup("thin-lens", "side[1].tool.diameter=36", NULL), false);
    require(all.text);
    assert_contains(all.text, "\nWarnings\nline ");
    assert_contains(strstr(all.json, "\"warnings\""), "copier");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_sample_prints_finite_numbers_within_100_columns),
        cmocka_unit_test(a_random_setup_is_refused_or_prints_finite_numbers),
        cmocka_unit_test(a_users_names_stay_text),
        cmocka_unit_test(sides_of_different_kinds_share_one_list_and_one_csv),
        cmocka_unit_test(warnings_are_on_the_sheet),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
