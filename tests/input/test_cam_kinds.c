#include "reading.h"

TEST(each_kind_has_its_own_defaults)
{
    accept_cam(lock_text(), NULL);
    assert_true(cam->tracks->of == CW_OF_SURFACE && cam->tracks->cut.strategy == CW_OFFSET &&
                !cam->tracks->rough.line);
    accept_cam(read_text("samples/barrel-cam.xml"), NULL);
    assert_true(cam->tracks->of == CW_OF_FOLLOWER && cam->tracks->cut.strategy == CW_OFFSET);
    accept_cam(read_text("samples/disc-cam.xml"), NULL);
    assert_true(cam->tracks->of == CW_OF_FOLLOWER && cam->tracks->cut.strategy == CW_XY);
    assert_near(cam->blank.inner, 0, 0);
}

TEST(a_follower_face_is_topped_a_roller_radius_under_its_path)
{
    accept_cam(read_text("samples/roller-face-cam.xml"), SETTINGS("blank.top="));
    assert_near(cam->blank.top, 8 + 16 - 8, 1e-9);
}

TEST(a_disc_drawn_as_its_surface_needs_no_follower)
{
    const char *text =
        replace_once(read_text("samples/disc-cam.xml"), "<follower diameter=\"16\"/>", "");
    accept_cam(text, SETTINGS("development.of=surface"));
    refuse_cam(text, NULL, "or write of=\"surface\"");
}

TEST(a_bare_rough_takes_its_figures_from_the_cutter_and_the_cut)
{
    accept_cam(replace_once(read_text("samples/disc-cam.xml"), "<cut ", "<rough/><cut "), NULL);
    assert_near(cam->tracks->rough.step_down, 5, 1e-12);
    assert_near(cam->tracks->rough.step_over, 4, 1e-12);
    assert_near(cam->tracks->rough.allowance, 0.3, 1e-12);
    assert_near(cam->tracks->rough.feed * CW_MINUTE, 400, 1e-9);
    assert_near(cam->tracks->rough.spindle, 3000, 0);
    assert_near(cam->tracks->rough.cutter.flute_length, 22, 0);
}

TEST(a_setting_tells_the_two_cutters_apart)
{
    accept_cam(read_text("samples/roughed-lock-cam.xml"),
               SETTINGS("cutter.diameter=8", "rough.cutter.diameter=14"));
    assert_near(cam->tracks->cutter.diameter, 8, 0);
    assert_near(cam->tracks->rough.cutter.diameter, 14, 0);
    assert_int_equal(cam->tracks->rough.cutter.number, 2);
}

TEST(the_barrel_and_disc_starters_post_as_they_stand)
{
    assert_int_equal(shell("camwright new barrel | camwright post -").status, 0);
    assert_int_equal(shell("camwright new disc | camwright post -").status, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_has_its_own_defaults),
        cmocka_unit_test(a_follower_face_is_topped_a_roller_radius_under_its_path),
        cmocka_unit_test(a_disc_drawn_as_its_surface_needs_no_follower),
        cmocka_unit_test(a_bare_rough_takes_its_figures_from_the_cutter_and_the_cut),
        cmocka_unit_test(a_setting_tells_the_two_cutters_apart),
        cmocka_unit_test(the_barrel_and_disc_starters_post_as_they_stand),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
