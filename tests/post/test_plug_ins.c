/* The example plug-in, built outside the tree from the public headers, and spoiled copies of it. */
#include "post/programs.h"

#include "api/profile.h"

/* Builds `source` in a new folder, and gives the path of the profile there. */
static const char *built(const char *folder, const char *source)
{
    assert_int_equal(shell("mkdir $T/%s && cp -R include examples/grbl/Makefile "
                           "examples/grbl/grbl.xml $T/%s",
                           folder, folder)
                         .status,
                     0);
    write_text(scratch_path(text_of("%s/grbl.c", folder)), source);
    const shell_result made = shell(
        "MAKEFLAGS= make -C $T/%s INCLUDE=include CFLAGS= LDFLAGS=-Wl,--no-undefined", folder);
    if (made.status != 0)
        fail_msg("%s", made.err);
    return scratch_path(text_of("%s/grbl.xml", folder));
}

static const char *spoiled(const char *folder, const char *old, const char *new)
{
    return built(folder, replace_once(read_text("examples/grbl/grbl.c"), old, new));
}

static int build_example(void **state)
{
    *state = (void *)built("good", read_text("examples/grbl/grbl.c"));
    return 0;
}

static void assert_refused(const char *profile, int line, const char *message)
{
    cw_log *log = cw_log_new();
    cw_machine *machine = NULL;
    assert_status(cw_machine_load(profile, &machine, log), CW_ERROR, log);
    assert_null(machine);
    assert_logged(log, text_of("%s:%d: error: ", profile, line));
    assert_logged(log, message);
    cw_log_free(log);
}

static const char *profile_with(const char *attributes)
{
    write_text(scratch_path("mill.xml"), text_of("\n<machine %s/>", attributes));
    return scratch_path("mill.xml");
}

TEST(the_library_and_the_command_post_the_same_checked_program)
{
    const cw_program *program = posted(sample_cam("lock-cam", NULL), *state, NULL);
    assert_between(program->verdict->max_gouge, 0, 0.003);
    assert_between(program->verdict->max_stock, 0, 0.04);
    assert_sequence(program->text, "(Machine: grbl)", "G53 G0 Z-2\n", "G93 ", "M30\n");
    assert_lacks(program->text, "M6");
    const shell_result run = shell(
        "cp samples/lock-cam.xml $T && cd $T/good && camwright post ../lock-cam.xml -m grbl.xml");
    assert_int_equal(run.status, 0);
    assert_string_equal(run.out, program->text);
}

TEST(the_example_writes_arcs_and_one_of_the_first_revision_still_posts)
{
    const cw_cam *disc = sample_cam("disc-cam", NULL), *face = sample_cam("lock-cam", NULL);
    assert_contains(posted(disc, *state, NULL)->text, "G2 X");
    const char *old = spoiled("old", "CW_PLUG_IN(grbl);",
                              "const cw_plug_in cw_plug_in_entry = "
                              "{1, 0, offsetof(cw_dialect, three_axes), &grbl};");
    assert_string_equal(posted(face, old, NULL)->text, posted(face, *state, NULL)->text);
    assert_contains(try_post(disc, machine_of(old), NULL).said, "no program without a rotary axis");
}

TEST(a_plug_in_that_writes_wrong_moves_is_caught)
{
    spoiled("deep", "cw_axis_words(writer, move);\n    cw_centre_words",
            "cw_post_move deep = *move;\n"
            "deep.axes[0].to -= deep.axes[0].letter == 'X' ? 0.05 : 0;\n"
            "cw_axis_words(writer, &deep); cw_centre_words");
    const shell_result run =
        shell("camwright post samples/lock-cam.xml -m $T/deep/grbl.xml -o $T/deep.nc");
    assert_int_equal(run.status, 1);
    assert_contains(run.err, "the program fails its check");
    assert_int_not_equal(shell("test -e $T/deep.nc").status, 0);
}

TEST(a_faulty_plug_in_is_refused_at_the_profiles_line)
{
    static const char entry[] = "CW_PLUG_IN(grbl);";
    static const struct {
        const char *old, *new, *message;
    } faults[] = {
        {entry, "", "lacks the symbol cw_plug_in_entry"},
        {entry, "const cw_plug_in cw_plug_in_entry = {99, 0, sizeof grbl, &grbl};",
         "is for version 99 of the interface, and this camwright has version 1"},
        {entry, "const cw_plug_in cw_plug_in_entry = {1, 99, sizeof grbl, &grbl};", "a newer"},
        {entry, "const cw_plug_in cw_plug_in_entry = {1, 0, 9999, &grbl};", "a newer"},
        {entry, "const cw_plug_in cw_plug_in_entry = {1, 0, 8, &grbl};", "a whole dialect"},
        {".cut = cut,", "", "has no cut; set"},
        {"\"linuxcnc\"", "\"klartext\"", "cannot read \"klartext\", the language"},
        {"CW_MODE_INVERSE_TIME", "CW_MODE_MACRO", "a mode that a plug-in cannot have"},
    };
    for (size_t i = 0; i < CW_COUNT(faults); i++)
        assert_refused(spoiled(text_of("fault%zu", i), faults[i].old, faults[i].new), 5,
                       faults[i].message);
}

TEST(a_path_that_leads_to_no_plug_in_is_refused)
{
    assert_refused(profile_with("plug-in='none.so'"), 2, "none.so: No such file");
    assert_refused(profile_with("plug-in='good'"), 2, "is not a file");
    assert_refused(profile_with("plug-in='good/grbl.c'"), 2, "cannot load the plug-in");
    assert_refused(profile_with("plug-in='good/grbl.so' dialect='haas'"), 2, "dialect is grbl");
}

TEST(neither_the_working_folder_nor_the_library_path_is_searched)
{
    profile_with("plug-in='grbl.so'");
    const shell_result run =
        shell("cp samples/lock-cam.xml $T && cd $T/good && LD_LIBRARY_PATH=$PWD "
              "camwright post ../lock-cam.xml -m ../mill.xml");
    assert_int_equal(run.status, 2);
    assert_contains(run.err, "cannot open the plug-in ../grbl.so");
}

TEST(nothing_but_a_profile_in_a_file_loads_one)
{
    const char *path = scratch_path("good/grbl.so");
    const char *text = read_text(profile_with(text_of("plug-in='%s'", path)));
    assert_non_null(machine_of(scratch_path("mill.xml"))->plug_in.handle);
    cw_machine *machine = NULL;
    assert_int_equal(cw_machine_parse("mill", text, strlen(text), &machine, NULL), CW_ERROR);
    assert_contains(shell("camwright post samples/lock-cam.xml -m - <$T/mill.xml").err,
                    "only a profile in a file");
    assert_int_equal(shell("camwright post samples/lock-cam.xml --set cam.plug-in=%s", path).status,
                     2);

    const char *program = text_of("%%\n(Machine: %s)\nM30\n", scratch_path("mill.xml"));
    require(cw_machine_for_program(program, strlen(program), &machine, NULL) == CW_OK);
    assert_null(machine->plug_in.handle);
    cw_machine_free(machine);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_library_and_the_command_post_the_same_checked_program),
        cmocka_unit_test(the_example_writes_arcs_and_one_of_the_first_revision_still_posts),
        cmocka_unit_test(a_plug_in_that_writes_wrong_moves_is_caught),
        cmocka_unit_test(a_faulty_plug_in_is_refused_at_the_profiles_line),
        cmocka_unit_test(a_path_that_leads_to_no_plug_in_is_refused),
        cmocka_unit_test(neither_the_working_folder_nor_the_library_path_is_searched),
        cmocka_unit_test(nothing_but_a_profile_in_a_file_loads_one),
    };
    return cmocka_run_group_tests(tests, build_example, NULL);
}
