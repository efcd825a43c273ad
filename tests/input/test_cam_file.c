#include "reading.h"

static const char plainest[] = "<cam><blank r-max='2' r-min='1'/>"
                               "<development><helicoid angle='360' rise='0.5'/><step rise='auto'/>"
                               "</development><cutter diameter='0.25'/>"
                               "<cut feed='12' spindle='900'/></cam>";

TEST(the_lock_cam_arrives_in_millimetres_radians_and_seconds)
{
    accept_cam(lock_text(), NULL);
    assert_string_equal(cam->name, "Lock cam");
    assert_near(cam->blank.outer, 50, 0);
    assert_near(cam->blank.inner, 35, 0);
    assert_near(cam->blank.top, 40, 0);
    assert_near(cam->tracks->follower.diameter, 16, 0);
    assert_near(cam->tracks->cutter.flute_length, 22, 0);
    assert_near(cam->tracks->cut.axial_feed, 100.0 / 60, 1e-15);
    assert_near(cam->tracks->cut.spindle, 3000, 0);
    assert_near(cam->tracks->development.heights.most, 37.299159, 1e-6);
    assert_true(isnan(cam->tracks->cut.feed) && isnan(cam->tracks->cut.rotation));
    assert_int_equal(cam->blank.line, 4);
    assert_int_equal(cam->tracks->follower.line, 11);
    assert_int_equal(cam->tracks->cutter.line, 12);
    assert_int_equal(cam->tracks->cut.line, 13);
    assert_int_equal(cw_log_count(messages), 0);
}

TEST(what_is_left_out_takes_its_default)
{
    accept_cam(plainest, NULL);
    assert_string_equal(cam->name, "Cam");
    assert_int_equal(cam->program, 1000);
    assert_int_equal(cam->units, CW_MILLIMETRES);
    assert_int_equal(cam->tracks->sense, CW_COUNTER_CLOCKWISE);
    assert_int_equal(cam->blank.core, CW_HOLLOW);
    assert_int_equal(cam->tracks->cutter.number, 1);
    assert_int_equal(cam->tracks->cut.coolant, CW_COOLANT_FLOOD);
    assert_int_equal(cam->tracks->cut.direction, CW_CLIMB);
    assert_int_equal(cam->tracks->cut.strategy, CW_OFFSET);
    assert_near(cam->blank.top, 0.5, 1e-12);
    assert_near(cam->tracks->cut.tolerance, 0.002, 0);
    assert_near(cam->tracks->cut.allowance, 0, 0);
    assert_true(isnan(cam->tracks->follower.diameter) && isnan(cam->tracks->follower.width));
    assert_true(isnan(cam->tracks->cutter.flute_length) && isnan(cam->tracks->cut.form_tolerance));
}

TEST(inches_scale_lengths_and_feeds_but_not_angles_or_defaults)
{
    accept_cam(plainest, SETTINGS("cam.units=inch"));
    assert_near(cam->blank.outer, 50.8, 1e-12);
    assert_near(cam->tracks->development.heights.most, 12.7, 1e-12);
    assert_near(cam->tracks->cut.feed, 5.08, 1e-12);
    assert_near(cam->tracks->cut.tolerance, 0.002, 0);
    accept_cam(plainest, SETTINGS("cam.units=inch", "cut.rotation=180"));
    assert_near(cam->tracks->cut.rotation, CW_PI / 60, 1e-15);
}

TEST(a_limit_is_given_in_the_files_units_and_can_be_used)
{
    refuse_cam(plainest, SETTINGS("cam.units=inch", "cut.allowance=2"), "use 0 to 1.968504 in");
    accept_cam(plainest, SETTINGS("cam.units=inch", "cut.allowance=1.968504"));
}

TEST(each_choice_reaches_its_member)
{
    accept_cam(plainest, SETTINGS("blank.core=solid", "development.sense=cw", "cut.coolant=mist",
                                  "cut.direction=conventional", "cut.strategy=radial",
                                  "cut.contact-radius=2", "development.of=surface"));
    assert_int_equal(cam->blank.core, CW_SOLID);
    assert_int_equal(cam->tracks->sense, CW_CLOCKWISE);
    assert_int_equal(cam->tracks->cut.coolant, CW_COOLANT_MIST);
    assert_int_equal(cam->tracks->cut.direction, CW_CONVENTIONAL);
    assert_int_equal(cam->tracks->cut.strategy, CW_RADIAL);
    assert_near(cam->tracks->cut.contact_radius, 2, 0);
}

TEST(an_attribute_without_effect_is_warned_of)
{
    accept_cam(plainest, SETTINGS("cut.contact-radius=2"));
    assert_logged(messages, "warning: contact-radius is ignored");
    assert_true(isnan(cam->tracks->cut.contact_radius));
    accept_cam(read_text("samples/placed-radii.xml"), SETTINGS("development.start-height=3"));
    assert_logged(messages, "warning: start-height is ignored");
}

TEST(a_roller_that_does_not_fit_is_warned_of)
{
    accept_cam(lock_text(), SETTINGS("follower.diameter=22"));
    assert_logged(messages, "cam.xml:9: warning: a 22 mm roller does not fit this radius (9.80 mm");
}

TEST(a_top_rounded_down_from_the_highest_point_is_raised_to_it)
{
    accept_cam(lock_text(), SETTINGS("blank.top=37.299"));
    assert_near(cam->blank.top, 37.299159, 1e-6);
}

TEST(a_setting_changes_every_element_of_its_name_or_the_one_it_counts)
{
    accept_cam(lock_text(), SETTINGS("radius.r=15", "Radius[2].R = 18"));
    assert_near(cam->tracks->development.sections.items[1].radius, 15, 0);
    assert_near(cam->tracks->development.sections.items[3].radius, 18, 0);
}

TEST(a_setting_replaces_its_rivals)
{
    accept_cam(lock_text(), SETTINGS("cut.feed=120", "helicoid[1].rise=auto"));
    assert_near(cam->tracks->cut.feed, 2, 1e-15);
    assert_true(isnan(cam->tracks->cut.axial_feed));
    assert_near(cam->tracks->development.first_slope, 120 / CW_TURN, 1e-9);
}

TEST(an_empty_setting_removes_and_an_absent_element_is_made)
{
    accept_cam(lock_text(), SETTINGS("cutter.flute-length=", "cut.feed=", "cam.name=A=B.C"));
    assert_true(isnan(cam->tracks->cutter.flute_length));
    assert_near(cam->tracks->cut.axial_feed, 100.0 / 60, 1e-15);
    assert_string_equal(cam->name, "A=B.C");
    accept_cam(plainest, SETTINGS("follower.width="));
    accept_cam(plainest, SETTINGS("follower.diameter=0.5"));
    assert_near(cam->tracks->follower.diameter, 0.5, 0);
}

TEST(a_bad_setting_is_named_in_place_of_the_file)
{
    static const char *const cases[][2] = {
        {"cut.feed", "this is no setting"},
        {"feed=1.5", "this is no setting"},
        {"radius[0].r=1", "this is no setting"},
        {"radius[1.r=1", "this is no setting"},
        {"cuter.number=1", "there is no element <cuter>; did you mean cutter?"},
        {"cut.fed=1", "<cut> has no attribute \"fed\"; did you mean feed?"},
        {"cut.feed=fast", "feed=\"fast\" is not a number"},
        {"radius[3].r=1", "cam.xml has only 2 of <radius>"},
        {"dwell.angle=1", "cam.xml has no <dwell> to change"},
        {"blank.top=1", "the blank's top (1 mm) is under"},
    };
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        refuse_cam(lock_text(), SETTINGS(cases[i][0]), cases[i][1]);
        assert_string_equal(cw_log_message(messages, 0).file, text_of("--set %s", cases[i][0]));
        assert_int_equal(cw_log_count(messages), 1);
    }
}

TEST(an_error_in_the_geometry_recalls_the_settings)
{
    refuse_cam(lock_text(), SETTINGS("development.repeat=3"), "cam.xml:5: error: the development");
    assert_logged(messages, "note: this is the file as changed by --set development.repeat=3");
}

TEST(a_setting_can_add_roughing)
{
    cw_cam *cam = NULL;
    const char *const settings[] = {"rough.step-down=4", "rough.step-over=4", "rough.feed=300",
                                    NULL};
    assert_int_equal(cw_cam_load("samples/lock-cam.xml", settings, &cam, NULL), CW_OK);
    require(cam);
    assert_true(cam->tracks->rough.line > 0);
    assert_near(cam->tracks->rough.step_down, 4, 0);
    cw_cam_free(cam);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lock_cam_arrives_in_millimetres_radians_and_seconds),
        cmocka_unit_test(what_is_left_out_takes_its_default),
        cmocka_unit_test(inches_scale_lengths_and_feeds_but_not_angles_or_defaults),
        cmocka_unit_test(a_limit_is_given_in_the_files_units_and_can_be_used),
        cmocka_unit_test(each_choice_reaches_its_member),
        cmocka_unit_test(an_attribute_without_effect_is_warned_of),
        cmocka_unit_test(a_roller_that_does_not_fit_is_warned_of),
        cmocka_unit_test(a_top_rounded_down_from_the_highest_point_is_raised_to_it),
        cmocka_unit_test(a_setting_changes_every_element_of_its_name_or_the_one_it_counts),
        cmocka_unit_test(a_setting_replaces_its_rivals),
        cmocka_unit_test(an_empty_setting_removes_and_an_absent_element_is_made),
        cmocka_unit_test(a_bad_setting_is_named_in_place_of_the_file),
        cmocka_unit_test(an_error_in_the_geometry_recalls_the_settings),
        cmocka_unit_test(a_setting_can_add_roughing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
