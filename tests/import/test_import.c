/* Known cams, rounded as a shop would hold them, through the fit and back. */
#include "import/import.h"
#include "model/part/mechanics.h"
#include "support/testing.h"

typedef cw_state known_cam(double degrees);

static cw_state cycloid(double degrees, double span, double rise)
{
    const double phase = CW_TURN * cw_clamp(degrees / span, 0, 1), rate = 360 / span;
    return (cw_state){.value = rise * (phase - sin(phase)) / CW_TURN,
                      .bend = rise * rate * rate * sin(phase) / CW_TURN};
}

/* Up 15 mm in 120 degrees, a dwell of 60, down in 100, and a dwell of 80. */
static cw_state cycloidal(double degrees)
{
    const cw_state up = cycloid(degrees, 120, 15), down = cycloid(degrees - 180, 100, 15);
    return (cw_state){.value = up.value - down.value, .bend = up.bend - down.bend};
}

static cw_state eccentric(double degrees)
{
    return (cw_state){.value = 5 - 5 * cos(degrees * CW_DEGREE),
                      .bend = 5 * cos(degrees * CW_DEGREE)};
}

/* Half a sine wave from 40.7 to 200.7 degrees, with a corner at each end. */
static cw_state arch(double degrees)
{
    return (cw_state){.value = 8 * sin(CW_PI * cw_clamp((degrees - 40.7) / 160, 0, 1))};
}

static cw_state ramp(double degrees)
{
    return (cw_state){.value = fmin(degrees / 27, 10)};
}

static char *table_of(known_cam *cam, double step, const char *heading)
{
    cw_buffer text = {0};
    cw_buffer_puts(&text, heading);
    for (int i = 0; i <= lround(360 / step); i++)
        cw_buffer_printf(&text, "%g,%.4f\n", i * step, cam(i * step).value);
    return keep(&text);
}

static char *lift_table(known_cam *cam, double step)
{
    write_text(scratch_path("lift.csv"), table_of(cam, step, "angle,lift mm\n"));
    return scratch_path("lift.csv");
}

static char *import_text(const char *path, cw_import_options options, char **messages)
{
    cw_buffer xml = {0};
    cw_log *log = cw_log_new();
    assert_status(cw_import(path, &options, &xml, log), CW_OK, log);
    if (messages)
        *messages = log_text(log);
    cw_log_free(log);
    return keep(&xml);
}

static cw_cam *cam_of(const char *xml)
{
    cw_cam *cam = NULL;
    cw_status status = cw_cam_parse("cam.xml", xml, strlen(xml), NULL, &cam, NULL);
    require(status == CW_OK && cam);
    return cam;
}

static void assert_posts(const char *xml)
{
    write_text(scratch_path("cam.xml"), xml);
    const shell_result posted = shell("camwright post $T/cam.xml -o $T/cam.nc");
    assert_lacks(posted.err, "error");
    assert_int_equal(posted.status, 0);
}

/* The largest errors in height, from `base`, and in bend, between the rows as well as on them. */
static cw_state errors_of(const char *xml, known_cam *known, double base)
{
    cw_cam *cam = cam_of(xml);
    const double offset = base > 0 ? cam->tracks->base_radius - base : 0;
    cw_state worst = {0};
    for (int i = 0; i < 3600; i++) {
        const double degrees = 0.1 * i + 0.05;
        const cw_state got = cw_development_state(&cam->tracks->development, degrees * CW_DEGREE);
        worst.value = fmax(worst.value, fabs(got.value + offset - known(degrees).value));
        worst.bend = fmax(worst.bend, fabs(got.bend - known(degrees).bend));
    }
    cw_cam_free(cam);
    return worst;
}

static const cw_import_options sized = {.base_radius = 40};
static const cw_import_options as_surface = {
    .base_radius = 40, .has_of = true, .of = CW_OF_SURFACE};

TEST(a_rounded_table_of_a_cycloidal_disc_comes_back_with_its_dwells_and_posts)
{
    char *messages;
    const char *xml = import_text(lift_table(cycloidal, 2), (cw_import_options){0}, &messages);
    assert_between(errors_of(xml, cycloidal, 0).value, 0, 0.003);
    assert_contains(xml, "<dwell angle=\"60\"/>");
    assert_contains(xml, "<dwell angle=\"80\"/>");
    assert_contains(xml, "base-radius=\"auto\"");
    assert_contains(xml, "Placeholders to check");
    assert_contains(xml, "largest departure from the data is 0.000");
    assert_contains(messages, "largest departure from the data is 0.000");
    assert_posts(xml);
}

/* The peak is 30.9 mm/rad^2. A spline through rows 0.5 degrees apart would be off by up to 8. */
TEST(the_curvature_does_not_ripple_however_close_the_rows)
{
    static const double steps[] = {2, 0.5, 0.05};
    for (size_t i = 0; i < CW_COUNT(steps); i++) {
        const char *xml = import_text(lift_table(cycloidal, steps[i]), sized, NULL);
        assert_between(errors_of(xml, cycloidal, 0).bend, 0, 0.03 * 30.9);
        assert_between(count_of(xml, "\n      "), 10, 70);
    }
}

TEST(a_polyline_with_a_bore_comes_back_and_posts)
{
    cw_buffer dxf = {0};
    cw_buffer_puts(&dxf, "0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n4\n0\nENDSEC\n0\nSECTION\n2\n"
                         "ENTITIES\n0\nCIRCLE\n8\n0\n10\n100\n20\n50\n40\n8\n"
                         "0\nLWPOLYLINE\n8\n0\n90\n720\n70\n1\n");
    for (int i = 0; i < 720; i++) {
        const double radius = 40 + cycloidal(0.5 * i).value, angle = 0.5 * i * CW_DEGREE;
        cw_buffer_printf(&dxf, "10\n%.4f\n20\n%.4f\n", 100 + radius * cos(angle),
                         50 + radius * sin(angle));
    }
    cw_buffer_puts(&dxf, "0\nENDSEC\n0\nEOF\n");
    write_text(scratch_path("disc.dxf"), keep(&dxf));
    const char *xml = import_text(scratch_path("disc.dxf"), (cw_import_options){0}, NULL);
    assert_between(errors_of(xml, cycloidal, 40).value, 0, 0.003);
    assert_between(errors_of(xml, cycloidal, 40).bend, 0, 0.05 * 30.9);
    assert_int_equal(count_of(xml, "<dwell"), 2);
    assert_posts(xml);
}

TEST(other_spellings_of_a_table_give_the_same_cam)
{
    static const char *const spellings[] = {
        "tr , ';'", "tr ,. ';,'",
        "{ printf '\\312\\363\\353\\340\\367\\356\\352\\r\\n'; tr ,. ';,'; }",
        "iconv -f UTF-8 -t UTF-16"};
    const char *expected = import_text(lift_table(cycloidal, 2), sized, NULL);
    for (size_t i = 0; i < CW_COUNT(spellings); i++) {
        assert_int_equal(shell("%s <$T/lift.csv >$T/lift.txt", spellings[i]).status, 0);
        assert_string_equal(import_text(scratch_path("lift.txt"), sized, NULL), expected);
    }
}

TEST(a_cam_without_dwell_or_corner_is_one_periodic_table)
{
    const char *xml = import_text(lift_table(eccentric, 0.25), sized, NULL);
    assert_int_equal(count_of(xml, "<table>"), 1);
    assert_lacks(xml, "<dwell");
    assert_between(errors_of(xml, eccentric, 0).bend, 0, 0.03 * 5);
}

TEST(a_surface_keeps_corners_that_lie_between_rows)
{
    static const double steps[] = {2, 0.02};
    for (size_t i = 0; i < CW_COUNT(steps); i++) {
        const char *xml = import_text(lift_table(arch, steps[i]), as_surface, NULL);
        assert_between(errors_of(xml, arch, 0).value, 0, 0.001);
        assert_contains(xml, "start-slope=\"0.157"); /* 8 pi / 160 */
        assert_contains(xml, "end-slope=\"-0.157");
    }
}

TEST(a_ratchet_is_a_helicoid_a_dwell_and_a_step)
{
    const cw_import_options face = {.kind = &cw_kinds[CW_FACE_CAM]};
    const char *xml = import_text(lift_table(ramp, 2), face, NULL);
    assert_contains(xml, "<helicoid angle=\"270\" rise=\"10\"/>");
    assert_contains(xml, "<dwell angle=\"90\"/>");
    assert_contains(xml, "<step rise=\"-10\"/>");
    assert_posts(xml);
    const shell_result follower = shell("camwright import $T/lift.csv --of follower");
    assert_int_equal(follower.status, 2);
    assert_contains(follower.err, "--of surface");
}

TEST(the_corners_of_a_followers_motion_are_smoothed_with_a_warning)
{
    char *messages;
    const char *xml = import_text(lift_table(arch, 1), sized, &messages);
    assert_contains(messages, "corner or step at 40.7 degrees, so it is smoothed");
    cw_cam *cam = cam_of(xml);
    for (long i = 0; i < (long)cam->tracks->development.sections.count; i++)
        assert_int_equal(cw_corner_before(&cam->tracks->development, i), CW_SMOOTH);
    cw_cam_free(cam);
    assert_posts(xml);
}

/* A lobe of 8 mm from 100 to 220 degrees that opens and closes with a step of 0.2 mm. */
TEST(a_valve_lift_is_smoothed_where_it_opens_and_rests_on_its_seat_elsewhere)
{
    cw_tracing tracing = {.file = "valve", .tolerance = 5e-5};
    CW_PUSH(&tracing.rows, (cw_traced_row){0});
    CW_PUSH(&tracing.rows, (cw_traced_row){.angle = 99.5 * CW_DEGREE});
    for (int i = 0; i <= 240; i++)
        CW_PUSH(&tracing.rows, (cw_traced_row){.angle = (100 + 0.5 * i) * CW_DEGREE,
                                               .height = 4.2 - 4 * cos(CW_TURN * i / 240)});
    cw_buffer xml = {0};
    cw_log *log = cw_log_new();
    assert_status(cw_import_tracing(&tracing, &sized, &xml, log), CW_OK, log);
    assert_int_equal(count_of(log_text(log), "so it is smoothed"), 2);
    assert_logged(log, "largest departure from the data is 0.");
    cw_cam *cam = cam_of(keep(&xml));
    assert_near(cw_development_state(&cam->tracks->development, 240 * CW_DEGREE).value, 0, 1e-6);
    assert_near(cw_development_state(&cam->tracks->development, 160 * CW_DEGREE).value, 8.2,
                0.0002);
    cw_cam_free(cam);
    cw_log_free(log);
    cw_tracing_free(&tracing);
}

TEST(a_template_gives_its_units_and_tools_and_its_blank_is_enlarged)
{
    write_text(scratch_path("shop.xml"),
               "<cam type='disc' units='inch'><blank r-max='1' thickness='0.5'/>"
               "<development base-radius='2' repeat='2'><dwell angle='180'/></development>"
               "<follower diameter='0.75'/><cutter diameter='0.25' number='7'/>"
               "<cut feed='10' spindle='2000'/></cam>");
    const char *const settings[] = {"cut.spindle=1500", "cam.name=<a> & \"b\" -->"};
    const cw_import_options options = {
        .template_path = scratch_path("shop.xml"), .settings = settings, .setting_count = 2};
    char *messages;
    const char *xml = import_text(lift_table(cycloidal, 2), options, &messages);
    assert_contains(messages, "r-max is enlarged from 1 in to 2.65 in");
    assert_lacks(xml, "Placeholders");
    assert_between(errors_of(xml, cycloidal, 0).value, 0, 0.003);
    cw_cam *cam = cam_of(xml);
    assert_string_equal(cam->name, "<a> & \"b\" -->");
    assert_int_equal(cam->tracks->cutter.number, 7);
    assert_near(cam->tracks->cut.spindle, 1500, 0);
    assert_near(cam->tracks->base_radius, 50.8, 1e-9);
    cw_cam_free(cam);
}

TEST(a_barrel_cam_posts_with_its_placeholders)
{
    const cw_import_options barrel = {.kind = &cw_kinds[CW_BARREL_CAM]};
    assert_posts(import_text(lift_table(cycloidal, 2), barrel, NULL));
}

TEST(bad_usage_names_its_cause_and_no_input_is_overwritten)
{
    static const char *const cases[][2] = {
        {"-o $T/lift.csv", "would overwrite this input"},
        {"--template $T/typo.xml -o $T/typo.xml", "would overwrite this template"},
        {"--template $T/typo.xml", "typo.xml:2: error"},
        {"--kind disk", "did you mean disc?"},
        {"--pick 2,2", "does not name two columns"},
        {"--centre 1,5,2", "is not two numbers"},
        {"--kind face --template samples/disc-cam.xml", "the template is for a disc cam"}};
    const char *before = read_text(lift_table(cycloidal, 2));
    write_text(scratch_path("typo.xml"), "<cam>\n<cutter diametre='10'/></cam>");
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        const shell_result result = shell("camwright import $T/lift.csv %s", cases[i][0]);
        assert_int_equal(result.status, 2);
        assert_contains(result.err, cases[i][1]);
    }
    assert_string_equal(read_text(scratch_path("lift.csv")), before);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rounded_table_of_a_cycloidal_disc_comes_back_with_its_dwells_and_posts),
        cmocka_unit_test(the_curvature_does_not_ripple_however_close_the_rows),
        cmocka_unit_test(a_polyline_with_a_bore_comes_back_and_posts),
        cmocka_unit_test(other_spellings_of_a_table_give_the_same_cam),
        cmocka_unit_test(a_cam_without_dwell_or_corner_is_one_periodic_table),
        cmocka_unit_test(a_surface_keeps_corners_that_lie_between_rows),
        cmocka_unit_test(a_ratchet_is_a_helicoid_a_dwell_and_a_step),
        cmocka_unit_test(the_corners_of_a_followers_motion_are_smoothed_with_a_warning),
        cmocka_unit_test(a_valve_lift_is_smoothed_where_it_opens_and_rests_on_its_seat_elsewhere),
        cmocka_unit_test(a_template_gives_its_units_and_tools_and_its_blank_is_enlarged),
        cmocka_unit_test(a_barrel_cam_posts_with_its_placeholders),
        cmocka_unit_test(bad_usage_names_its_cause_and_no_input_is_overwritten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
