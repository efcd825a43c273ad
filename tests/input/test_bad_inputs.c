/* Each file in bad-cams/, bad-setups/ and bad-profiles/ ends with a comment that gives the line of
 * its error and part of the message. To add a case, add a file. */
#include "support/testing.h"

#include "formats/xml/setup_file.h"
#include "lens/side.h"
#include "plan/contour.h"

#include <glob.h>

static cw_status load_cam(const char *path, cw_log *log)
{
    cw_cam *cam = NULL;
    cw_contour contour = {0};
    cw_status status = cw_cam_load(path, NULL, &cam, log);
    assert_int_equal(cam != NULL, status == CW_OK);
    if (status == CW_OK && cam)
        status = cw_contour_of(cam->tracks, &contour, log);
    cw_contour_free(&contour);
    cw_cam_free(cam);
    return status;
}

static cw_status load_setup(const char *path, cw_log *log)
{
    cw_setup *setup = NULL;
    cw_side side;
    cw_status status = cw_setup_load(path, NULL, &setup, log);
    assert_int_equal(setup != NULL, status == CW_OK);
    for (size_t i = 0; setup && status == CW_OK && i < setup->side_count; i++)
        status = cw_side_solve(setup, i, &side, log);
    cw_setup_free(setup);
    return status;
}

static cw_status load_profile(const char *path, cw_log *log)
{
    cw_machine *machine = NULL;
    const cw_status status = cw_machine_load(path, &machine, log);
    assert_int_equal(machine != NULL, status == CW_OK);
    cw_machine_free(machine);
    return status;
}

static bool is_refused_as_it_says(const char *path, cw_status (*load)(const char *, cw_log *))
{
    static const char opening[] = "<!-- line ";
    char *comment = strstr(read_text(path), opening), *message = NULL;
    require(comment && strstr(comment, " -->"));
    *strstr(comment, " -->") = '\0';
    const long line = strtol(comment + strlen(opening), &message, 10);

    cw_log *log = cw_log_new();
    const cw_status status = load(path, log);
    const char *said = log_text(log);
    const bool right = status == CW_ERROR && cw_log_count(log) == 1 &&
                       strstr(said, text_of("%s:%ld: error: ", path, line)) &&
                       strstr(said, message + strlen(": ")) && strstr(said, "; ");
    if (!right)
        print_error("%s wants line %ld%s\nand got: %s\n", path, line, message, said);
    cw_log_free(log);
    return right;
}

static void check_folder(const char *pattern, cw_status (*load)(const char *, cw_log *))
{
    glob_t found;
    int wrong = 0;
    require(glob(pattern, 0, NULL, &found) == 0);
    for (size_t i = 0; i < found.gl_pathc; i++)
        wrong += !is_refused_as_it_says(found.gl_pathv[i], load);
    globfree(&found);
    assert_int_equal(wrong, 0);
}

TEST(each_bad_cam_gets_its_line_its_cause_and_a_remedy)
{
    check_folder("tests/input/bad-cams/*.xml", load_cam);
}

TEST(each_bad_setup_gets_its_line_its_cause_and_a_remedy)
{
    check_folder("tests/input/bad-setups/*.xml", load_setup);
}

TEST(each_bad_profile_gets_its_line_its_cause_and_a_remedy)
{
    check_folder("tests/input/bad-profiles/*.xml", load_profile);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bad_cam_gets_its_line_its_cause_and_a_remedy),
        cmocka_unit_test(each_bad_setup_gets_its_line_its_cause_and_a_remedy),
        cmocka_unit_test(each_bad_profile_gets_its_line_its_cause_and_a_remedy),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
