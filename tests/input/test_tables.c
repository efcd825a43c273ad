#include "reading.h"

#include "support/cams.h"
#include "support/moves.h"

static char *face_cam(const char *sections)
{
    return text_of("<cam><blank r-max='50' r-min='38'/><development>%s</development>"
                   "<cutter diameter='6'/><cut feed='300' spindle='3000'/></cam>",
                   sections);
}

static cw_state at_degrees(double angle)
{
    return cw_development_state(&cam->tracks->development, angle * CW_DEGREE);
}

/* 10 + 5 sin, from 30 degrees. */
static char *sine_table(int rows, int in_a_turn)
{
    cw_buffer text = {0};
    cw_buffer_puts(&text, "<table>");
    for (int i = 0; i < rows; i++) {
        const double angle = 30 + 360.0 * i / in_a_turn;
        cw_buffer_printf(&text, "%.3f %.11f\n", angle, 10 + 5 * sin(angle * CW_DEGREE));
    }
    cw_buffer_puts(&text, "</table>");
    return keep(&text);
}

TEST(a_lone_table_is_periodic_and_keeps_its_own_figures_with_or_without_its_last_row)
{
    for (int rows = 72; rows <= 73; rows++) {
        accept_cam(face_cam(sine_table(rows, 72)), NULL);
        for (int angle = 0; angle < 360; angle += 3) {
            assert_near(at_degrees(angle).value, 10 + 5 * sin(angle * CW_DEGREE), 1e-5);
            assert_near(at_degrees(angle).bend, -5 * sin(angle * CW_DEGREE), 0.005);
        }
    }
    refuse_cam(face_cam(sine_table(71, 72)), NULL, "end it at 390 degrees and 12.5 mm");
}

TEST(among_sections_a_table_is_relative_and_takes_their_slopes)
{
    accept_cam(face_cam("<helicoid angle='100' rise='10'/><table>500 70\n540 75\n600 76</table>"
                        "<move law='harmonic' angle='160' rise='auto'/>"),
               NULL);
    assert_near(at_degrees(140).value, 15, 1e-9);
    assert_near(at_degrees(100 + 1e-7).slope * CW_DEGREE, 0.1, 1e-7);
    assert_near(at_degrees(200 - 1e-7).slope, 0, 1e-6);
    assert_near(at_degrees(280).value, 8, 1e-9);
}

TEST(a_written_slope_makes_a_corner_and_a_step_leaves_the_end_free)
{
    accept_cam(face_cam("<dwell angle='260'/><table start-slope='0.1'>0 0\n50 5\n100 10</table>"
                        "<step rise='auto'/>"),
               NULL);
    assert_int_equal(cw_corner_before(&cam->tracks->development, 1), CW_INSIDE_CORNER);
    assert_near(at_degrees(280).value, 2, 1e-9);
    assert_near(at_degrees(350).value, 9, 1e-9);
}

TEST(two_tables_meet_smoothly_and_rounded_figures_still_close)
{
    accept_cam(
        face_cam("<table>0 0\n90 6\n180 8</table><table>0 0\n70 -1\n179.9997 -8.0003</table>"),
        NULL);
    assert_int_equal(cw_corner_before(&cam->tracks->development, 0), CW_SMOOTH);
    assert_int_equal(cw_corner_before(&cam->tracks->development, 1), CW_SMOOTH);
    assert_near(at_degrees(360 - 1e-9).value, 0, 1e-8);
}

TEST(every_spelling_of_a_file_gives_the_same_table)
{
    static const char *const spellings[] = {
        "printf '0 0\\n90.5 1.125\\n360 0'",
        "printf '\\357\\273\\277angle,height\\r\\n0,0\\r\\n90.5, 1.125,\\r\\n360,0\\r\\n,\\r\\n'",
        "printf 'sep=;\\rH\\366he;\\r0;0\\r90,5;1,125\\r360;0\\r'",
        "printf '# 3 rows\\n0\\t0 // start\\n\\n90,5\\t1,125\\n360\\t0\\n' | iconv -t UTF-16",
        "printf '\"0\",\"0\"\\n\"90,5\",\"1,125\"\\n\"360\",\"0\"\\n' | gzip",
        "printf '  0   0\\n 90,5   1,125\\n3.6e2 | 0\\n'",
    };
    const char *path = scratch_path("cam.xml");
    write_text(path, face_cam("<table file='rows.txt'/>"));
    for (size_t i = 0; i < CW_COUNT(spellings); i++) {
        assert_int_equal(shell("%s > $T/rows.txt", spellings[i]).status, 0);
        cw_cam_free(cam);
        const cw_status status = cw_cam_load(path, NULL, &cam, messages);
        assert_status(status, CW_OK, messages);
        assert_near(at_degrees(90.5).value, 1.125, 1e-12);
    }
}

TEST(a_heading_that_contradicts_the_cam_is_refused)
{
    static const char *const headings[][2] = {
        {"Angle,Lift (in)", "another unit of length"},
        {"Angle Lift(cm)", "another unit of length"},
        {"\xd3\xe3\xee\xeb;\xcf\xee\xe4\xfa\xe5\xec, \xec\xea\xec", "another unit of length"},
        {"Winkel;Hub [1/100mm]", "a factor"},
        {"Angle (rad)\tLift", "radians"},
        {"Crank angle|Lift", "a crankshaft's angle"},
        {"Angle Radius", "a radius"},
        {"Angle,Depth", "a depth"},
        {"Winkel in Grad;Hub in mm", NULL},
        {"Angle [deg]  Lift [mm]", NULL},
        {"# Angle,Lift (in)", NULL},
    };
    write_text(scratch_path("cam.xml"), face_cam("<table file='rows.txt'/>"));
    for (size_t i = 0; i < CW_COUNT(headings); i++) {
        write_text(scratch_path("rows.txt"), text_of("%s\n0 0\n90 1\n360 0\n", headings[i][0]));
        const shell_result result = shell("camwright analyze $T/cam.xml");
        assert_int_equal(result.status, headings[i][1] ? 2 : 0);
        if (headings[i][1]) {
            assert_contains(result.err, "rows.txt:1: error: the heading");
            assert_contains(result.err, text_of("names %s", headings[i][1]));
        }
    }
}

TEST(a_file_of_rows_is_named_in_errors_and_never_overwritten)
{
    write_text(scratch_path("cam.xml"), face_cam("<table file='rows.txt'/>"));
    write_text(scratch_path("rows.txt"), "0 0\n90 1\n360 0\n");
    assert_contains(shell("camwright post $T/cam.xml -o $T/rows.txt").err, "would overwrite");
    write_text(scratch_path("rows.txt"), "0 0\n90 nan\n360 0\n");
    assert_contains(shell("camwright post $T/cam.xml").err, "rows.txt:2: error: \"90 nan\"");
}

TEST(rows_past_the_limit_are_refused)
{
    refuse_cam(face_cam(sine_table(101, 36000)), SETTINGS("development.repeat=1000"),
               "more than 100000 rows in a turn");
}

TEST(face_cams_of_moves_and_tables_pass_their_check)
{
    const char *const developments[] = {
        sine_table(36000, 36000),
        "<move law='parabolic' angle='100' rise='12'/><dwell angle='80'/>"
        "<move law='double-harmonic' angle='180' rise='auto'/>",
        "<table start-slope='0.1' end-slope='-0.1'>0 0\n180 10\n360 0</table>",
        "<table>0 0\n120 3\n240 9\n360 12</table><step rise='auto'/>",
    };
    for (size_t i = 0; i < CW_COUNT(developments); i++)
        assert_non_null(posted(cam_of(face_cam(developments[i]), NULL), "sinumerik", NULL));
}

TEST(a_narrow_bump_in_a_long_table_is_cut)
{
    cw_buffer rows = {0};
    for (int i = 0; i <= 3600; i++)
        cw_buffer_printf(&rows, "%.1f %s\n", i / 10.0, i == 555 ? "0.01" : "0");
    const char *text = face_cam(text_of("<table>%s</table>", keep(&rows)));
    write_text(scratch_path("bump.xml"), replace_once(text, "'6'", "'0.1'"));
    const shell_result result = shell("camwright post $T/bump.xml -m linuxcnc");
    assert_int_equal(result.status, 0);
    const move_list list = linuxcnc_moves(result.out);
    double highest = 0;
    for (size_t i = 0; i < list.count; i++) {
        const double *end = list.moves[i].to;
        if (fabs(cw_wrap_angle(end[CW_A]) / CW_DEGREE - 55.5) < 0.2)
            highest = fmax(highest, end[CW_X]);
    }
    assert_near(highest, 0.01 + 0.1 / 2, 0.0025);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(
            a_lone_table_is_periodic_and_keeps_its_own_figures_with_or_without_its_last_row),
        cmocka_unit_test(among_sections_a_table_is_relative_and_takes_their_slopes),
        cmocka_unit_test(a_written_slope_makes_a_corner_and_a_step_leaves_the_end_free),
        cmocka_unit_test(two_tables_meet_smoothly_and_rounded_figures_still_close),
        cmocka_unit_test(every_spelling_of_a_file_gives_the_same_table),
        cmocka_unit_test(a_heading_that_contradicts_the_cam_is_refused),
        cmocka_unit_test(a_file_of_rows_is_named_in_errors_and_never_overwritten),
        cmocka_unit_test(rows_past_the_limit_are_refused),
        cmocka_unit_test(face_cams_of_moves_and_tables_pass_their_check),
        cmocka_unit_test(a_narrow_bump_in_a_long_table_is_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
