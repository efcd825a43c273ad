/* What the report says. How it looks and plays is tested in tests/browser. */
#include "support/cams.h"

#include "present/report/parts.h"

#include <stdlib.h>

TEST(the_setup_is_in_the_machines_own_axes)
{
    const shell_result page = shell("camwright report samples/lock-cam.xml -m fanuc-b");
    assert_int_equal(page.status, 0);
    assert_contains(page.out, "G54: X0 Z0 on the rotary axis, Y0 at cam height 0");
    assert_contains(page.out, "On top at B0; the face looks to +Y");
    assert_contains(page.out, "face at Y40");
    assert_contains(page.out, "Not proven on a control");
    assert_lacks(page.out, "samples/");
}

TEST(a_warning_is_on_the_page)
{
    const shell_result page =
        shell("camwright report samples/flat-follower-disc.xml --set service.speed=3000");
    assert_contains(page.err, "warning");
    assert_contains(page.out, "<b>Warning");
    assert_contains(page.out, "Contact force");
}

TEST(a_program_that_fails_its_check_gets_the_errors_of_post_and_no_page)
{
    const char *job =
        "samples/lock-cam.xml --set cut.form-tolerance=0.02 --set cut.strategy=radial";
    const shell_result post = shell("camwright post %s", job);
    const shell_result report = shell("camwright report %s -o $T/failed.html", job);
    assert_int_equal(report.status, 1);
    assert_string_equal(report.err, post.err);
    assert_int_not_equal(shell("test -e $T/failed.html").status, 0);
}

static cw_play_steps steps_of(const cw_report *report, size_t most)
{
    cw_play_steps steps;
    cw_log *log = cw_log_new();
    assert_status(cw_list_play_steps(report, most, &steps, log), CW_OK, log);
    cw_log_free(log);
    return steps;
}

TEST(a_thinned_program_keeps_its_ends_and_jumps_between_true_places)
{
    const cw_cam *cam = sample_cam("disc-cam", NULL);
    const cw_report report = {cam->tracks, machine_of("fanuc"), posted(cam, "fanuc", NULL)};
    const cw_play_steps all = steps_of(&report, 10000);
    assert_int_equal(all.stride, 1);
    for (size_t most = 4; most < 12; most++) {
        const cw_play_steps few = steps_of(&report, most);
        assert_between((double)few.list.count, 2, (double)most);
        for (size_t i = 0; i < few.list.count; i++) {
            const size_t place = i + 1 < few.list.count ? i * few.stride : all.list.count - 1;
            assert_memory_equal(&few.list.items[i].pose, &all.list.items[place].pose,
                                sizeof(cw_pose));
            assert_false(few.list.items[i].joined);
        }
        free(few.list.items);
    }
    free(all.list.items);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_setup_is_in_the_machines_own_axes),
        cmocka_unit_test(a_warning_is_on_the_page),
        cmocka_unit_test(a_program_that_fails_its_check_gets_the_errors_of_post_and_no_page),
        cmocka_unit_test(a_thinned_program_keeps_its_ends_and_jumps_between_true_places),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
