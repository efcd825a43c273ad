#include "support/cams.h"

#include "model/part/cam.h"

/* The elements start on line 3. */
static char *drawing(const char *attributes, const char *elements)
{
    return text_of("<cam version='1' name='Test' type='face' units='mm'>"
                   "<blank r-max='50' r-min='35'/>\n<development %s>\n%s\n</development>"
                   "<cutter diameter='6'/><cut feed='100' spindle='3000'/></cam>",
                   attributes, elements);
}

static cw_status read_cam(const char *xml, const char **messages)
{
    cw_log *log = cw_log_new();
    cw_cam *cam = NULL;
    const cw_status status = cw_cam_parse("cam.xml", xml, strlen(xml), NULL, &cam, log);
    *messages = log_text(log);
    cw_cam_free(cam);
    cw_log_free(log);
    return status;
}

static const char *refusal(const char *attributes, const char *elements)
{
    const char *messages;
    assert_int_equal(read_cam(drawing(attributes, elements), &messages), CW_ERROR);
    return messages;
}

static double height_at(const cw_cam *cam, double degrees)
{
    return cw_development_state(&cam->tracks->development, degrees * CW_DEGREE).value;
}

static cw_section section_over(const cw_cam *cam, double degrees)
{
    return cw_section_at(&cam->tracks->development,
                         cw_section_index(&cam->tracks->development, degrees * CW_DEGREE));
}

static void assert_straight(cw_section section, double from, double to, double pitch)
{
    assert_near(section.from / CW_DEGREE, from, 1e-6);
    assert_near(section.to / CW_DEGREE, to, 1e-6);
    assert_near(section.slope * CW_TURN, pitch, 1e-6);
}

/* Expected values from SciPy's fsolve, on the two points of tangency. */
TEST(placed_radii_get_their_common_tangent_however_they_are_listed)
{
    static const char *const listings[] = {
        "<radius r='15' at='10' height='2'/><helicoid/><radius r='25' at='130' height='30'/>"
        "<helicoid/>",
        "<helicoid/><radius r='15' at='10' height='2'/><helicoid/>"
        "<radius r='25' at='130' height='30'/>",
        "<radius r='25' at='130' height='30'/><helicoid/><radius r='15' at='190' height='2'/>"
        "<helicoid/>"};
    for (size_t i = 0; i < CW_COUNT(listings); i++) {
        const cw_cam *cam = cam_of(drawing("repeat='2'", listings[i]), NULL);
        assert_straight(section_over(cam, 60), 14.6909879, 122.1211964, 88.7147672);
        assert_straight(section_over(cam, 160), 147.4058021, 179.8696390, -223.8228142);
        assert_near(height_at(cam, 14.6909879), 2.5681129, 1e-6);
        assert_near(height_at(cam, 310), 30, 1e-12);
    }
}

TEST(placed_arcs_get_their_common_tangent)
{
    const cw_cam *cam =
        cam_of(drawing("repeat='2'", "<arc r='15' at='10' height='2'/><helicoid/>"
                                     "<arc r='25' at='130' height='30'/><helicoid/>"),
               NULL);
    assert_straight(section_over(cam, 60), 14.6700193, 122.2166345, 88.6902719);
}

TEST(a_placed_radius_starts_a_dwell_at_its_crest)
{
    const cw_cam *cam = cam_of(drawing("", "<radius r='15' at='0' height='0'/><helicoid/>"
                                           "<radius r='15' at='90' height='20'/><dwell angle='60'/>"
                                           "<radius r='15' at='150' height='20'/><helicoid/>"),
                               NULL);
    assert_straight(section_over(cam, 120), 90, 150, 0);
    assert_near(height_at(cam, 45), 10, 1e-9); /* by symmetry */
}

TEST(an_arc_is_the_draughtsmans_fillet_at_the_rim)
{
    const cw_cam *cam = cam_of(drawing("", "<dwell angle='90'/><arc r='30'/>"
                                           "<helicoid angle='45' rise='20'/>"
                                           "<helicoid angle='225' rise='auto'/>"),
                               NULL);
    const double lean = atan(20 / (50 * CW_PI / 4)), tangent = 30 * tan(lean / 2);
    const cw_section arc = section_over(cam, 90);
    assert_near(arc.from * 50, 50 * CW_PI / 2 - tangent, 1e-9);
    assert_near(arc.to * 50, 50 * CW_PI / 2 + tangent * cos(lean), 1e-9);
    assert_near(height_at(cam, 90), 30 - sqrt(30 * 30 - tangent * tangent), 1e-9);
}

TEST(auto_closes_each_lobe_and_the_lobes_repeat)
{
    const cw_cam *cam = cam_of(drawing("repeat='3' start-height='5'",
                                       "<helicoid angle='60' pitch='72'/>"
                                       "<helicoid angle='20' rise='auto'/><dwell angle='40'/>"),
                               NULL);
    for (int lobe = -3; lobe < 6; lobe++) {
        assert_near(height_at(cam, 120 * lobe + 60), 17, 1e-9);
        assert_near(height_at(cam, 120 * lobe + 75), 8, 1e-9);
        assert_near(height_at(cam, 120 * lobe + 100), 5, 1e-9);
    }
}

TEST(a_step_has_an_outside_corner_at_its_head_and_an_inside_one_at_its_foot)
{
    const cw_cam *cam = cam_of(
        drawing("repeat='7'", "<helicoid angle='51.4286' rise='8'/><step rise='auto'/>"), NULL);
    assert_int_equal(cam->tracks->development.sections.count, 14);
    for (long tooth = -7; tooth < 14; tooth++) {
        const double wall = 360.0 / 7 * (double)tooth;
        assert_near(height_at(cam, wall - 1e-7), 8, 1e-6);
        assert_near(height_at(cam, wall + 1e-7), 0, 1e-6);
        const long ramp = cw_section_index(&cam->tracks->development, (wall + 1) * CW_DEGREE);
        assert_int_equal(cw_corner_before(&cam->tracks->development, ramp - 1), CW_OUTSIDE_CORNER);
        assert_int_equal(cw_corner_before(&cam->tracks->development, ramp), CW_INSIDE_CORNER);
    }
}

TEST(inches_scale_lengths_and_leave_angles)
{
    const char *xml = drawing("repeat='2'", "<helicoid angle='120' pitch='120'/><radius r='20'/>"
                                            "<helicoid angle='60' rise='-40'/><radius r='20'/>");
    const cw_cam *cam = cam_of(replace_once(xml, "'mm'", "'inch'"), NULL);
    assert_near(section_over(cam, 116).from / CW_DEGREE, 107.872260, 1e-6);
    assert_near(section_over(cam, 116).height / 25.4, 37.299159, 1e-6);
}

TEST(a_development_that_does_not_close_says_by_how_much)
{
    assert_contains(refusal("repeat='2'", "<helicoid angle='100' rise='5'/>"
                                          "<helicoid angle='70' rise='-5'/>"),
                    "cam.xml:2: error: the development does not close: its angles add up to 170 "
                    "degrees, and repeat=\"2\" needs 180; add 10 degrees");
    assert_contains(refusal("", "<helicoid angle='180' pitch='10'/>"
                                "<helicoid angle='180' rise='-4.25'/>"),
                    "it ends 0.75 mm above its start; change a rise by -0.75 mm");
}

/* The slope is 200 / 2 pi, so the largest radius is (50^2 + slope^2) / (2 slope) = 55.19, and a
 * radius of 80 reaches a pitch of 2 pi (80 - sqrt(80^2 - 50^2)) = 110.27. */
TEST(a_radius_without_a_join_names_the_largest_that_has_one)
{
    const char *elements = "<helicoid angle='180' pitch='200'/>\n<radius r='80'/>\n"
                           "<helicoid angle='180' rise='auto'/>";
    const char *message = refusal("", elements);
    assert_contains(message, "cam.xml:4: error: a radius of 80 mm has no smooth join");
    assert_contains(message, "never steeper than a pitch of 110.27");
    assert_contains(message, "use a radius of 55.1 mm or less");
    cam_of(drawing("", replace_once(elements, "'80'", "'55.1'")), NULL);
}

/* The dwell is 8.727 mm long at the rim, and an arc takes r tan(lean / 2) = 0.13131 r of it. */
TEST(radii_that_overlap_name_the_largest_that_fit)
{
    const char *elements =
        "<helicoid angle='175' rise='40.814'/>\n<arc r='40'/>\n"
        "<dwell angle='10'/>\n<arc r='40'/>\n<helicoid angle='175' rise='auto'/>";
    const char *message = refusal("", elements);
    assert_contains(message, "cam.xml:6: error: this radius and the one on line 4 overlap");
    assert_contains(message, "take 12.03");
    assert_contains(message, "which has 10; use 33.2 mm here and 33.2 mm there");
    const char *one = replace_once(replace_once(elements, "<arc r='40'/>", ""), "'40'", "'70'");
    assert_contains(refusal("", one), "overlaps the far end of the dwell on line 5");
    assert_contains(refusal("", one), "use 66.4 mm or less");
}

TEST(a_drawing_that_cannot_be_is_refused_with_its_cause)
{
    static const char *const cases[][2] = {
        {"<dwell angle='180'/><radius r='5'/><dwell angle='180'/>", "no corner to round"},
        {"<helicoid angle='360' rise='5'/><radius r='5'/><step rise='-5'/>", "join a <step>"},
        {"<helicoid angle='360' rise='auto'/><step rise='auto'/>", "rise=\"auto\" already"},
        {"<dwell angle='360'/><step rise='auto'/>", "this step has no height"},
        {"<dwell angle='360'/><helicoid/>", "common tangent of two placed radii"},
        {"<arc r='9' at='90' height='0'/><helicoid/><arc r='9' at='40' height='5'/><helicoid/>",
         "backwards, from 90 to 40 degrees"},
        {"<arc r='40' at='0' height='0'/><helicoid/><arc r='40' at='10' height='9'/><helicoid/>",
         "40 mm and 40 mm cannot cover a height of 9 mm in 10 degrees"}};
    for (size_t i = 0; i < CW_COUNT(cases); i++)
        assert_contains(refusal("", cases[i][0]), cases[i][1]);
}

/* By differences of heights alone, so that a wrong derivative cannot agree with itself. */
static double slope_beside(const cw_development *development, double angle, double step)
{
    const double near = cw_development_state(development, angle + step).value;
    const double far = cw_development_state(development, angle + 2 * step).value;
    return (4 * near - far - 3 * cw_development_state(development, angle).value) / (2 * step);
}

TEST(random_cams_keep_height_and_slope_across_each_join)
{
    uint64_t seed = 2018;
    int joins = 0;
    for (int i = 0; i < 300; i++) {
        const cw_cam *cam = cam_of(random_face_cam(&seed), NULL);
        const cw_development *development = &cam->tracks->development;
        for (long index = 0; index < (long)development->sections.count; index++) {
            const cw_section before = cw_section_at(development, index - 1);
            const cw_section after = cw_section_at(development, index);
            assert_near(before.to, after.from, 1e-12);
            assert_near(cw_section_state_along(&before, 1).value,
                        cw_section_state_along(&after, 0).value, 1e-9);
            if (!cw_is_round(before.kind) && !cw_is_round(after.kind))
                continue;
            joins++;
            assert_near(slope_beside(development, after.from, -1e-6),
                        slope_beside(development, after.from, 1e-6), 1e-5);
        }
    }
    assert_true(joins > 2000);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(placed_radii_get_their_common_tangent_however_they_are_listed),
        cmocka_unit_test(placed_arcs_get_their_common_tangent),
        cmocka_unit_test(a_placed_radius_starts_a_dwell_at_its_crest),
        cmocka_unit_test(an_arc_is_the_draughtsmans_fillet_at_the_rim),
        cmocka_unit_test(auto_closes_each_lobe_and_the_lobes_repeat),
        cmocka_unit_test(a_step_has_an_outside_corner_at_its_head_and_an_inside_one_at_its_foot),
        cmocka_unit_test(inches_scale_lengths_and_leave_angles),
        cmocka_unit_test(a_development_that_does_not_close_says_by_how_much),
        cmocka_unit_test(a_radius_without_a_join_names_the_largest_that_has_one),
        cmocka_unit_test(radii_that_overlap_name_the_largest_that_fit),
        cmocka_unit_test(a_drawing_that_cannot_be_is_refused_with_its_cause),
        cmocka_unit_test(random_cams_keep_height_and_slope_across_each_join),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
