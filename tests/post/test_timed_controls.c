/* LinuxCNC and Haas: the controls on which the table is only ever fed by time. */
#include "post/programs.h"

#include "api/profile.h"
#include "post/writer.h"
#include "support/edits.h"

static const char *const machines[] = {"linuxcnc", "linuxcnc-wrapped", "haas"};

/* The lock cam asks for 300 degrees a minute. */
TEST(the_table_keeps_its_speed_in_g93_and_the_approach_is_in_g94)
{
    for (size_t i = 0; i < CW_COUNT(machines); i++) {
        const cw_machine *machine = machine_of(machines[i]);
        const char *text = program_for(sample_cam("lock-cam", NULL), machine, NULL);
        const moves program = moves_of(text, machine);
        for (const cw_move *move = program.items; move < program.items + program.count; move++)
            if (is_feed(move) && degrees_turned(move, CW_A) != 0)
                assert_near(60 * fabs(degrees_turned(move, CW_A)) / move->seconds, 300, 0.3);
        assert_between(fabs(degrees_fed(program, CW_A)), 360, 380);
        assert_sequence(text, " G94\n", "G1 X", "G93 ", "G94", "M5", "G53 G0 Z0", "G49");
    }
}

TEST(the_lock_cam_is_within_its_limits)
{
    for (size_t i = 0; i < CW_COUNT(machines); i++) {
        const cw_verdict *verdict =
            posted(sample_cam("lock-cam", NULL), machines[i], NULL)->verdict;
        assert_between(verdict->max_gouge, 0, 0.003);
        assert_between(verdict->max_stock, 0, 0.04);
    }
}

TEST(a_feed_per_minute_is_refused_with_the_reason)
{
    const cw_cam *cam = sample_cam("lock-cam", NULL);
    const outcome haas = try_post(cam, machine_of("haas"), "segmented");
    assert_int_equal(haas.status, CW_ERROR);
    assert_sequence(haas.said, "the mode segmented: ", "Setting 34", "; use inverse-time");
    assert_contains(try_post(cam, machine_of("linuxcnc"), "segmented").said, "X, Y and Z alone");
}

TEST(a_wrapped_table_makes_the_moves_of_a_plain_one_either_way)
{
    static const char *const ways[] = {"cut.direction=climb", "cut.direction=conventional"};
    const cw_machine *plain = machine_of("linuxcnc"), *wrapped = machine_of("linuxcnc-wrapped");
    for (size_t i = 0; i < CW_COUNT(ways); i++) {
        const cw_cam *cam = sample_cam("lock-cam", ways[i], NULL);
        const moves counted = moves_of(program_for(cam, plain, NULL), plain);
        const moves directed = moves_of(program_for(cam, wrapped, NULL), wrapped);
        assert_int_equal(directed.count, counted.count);
        for (size_t k = 0; k < counted.count; k++)
            assert_near(directed.items[k].to[CW_A], counted.items[k].to[CW_A], 1e-9);
    }
}

TEST(zero_is_reached_backwards_as_minus_zero)
{
    const cw_machine *machine = machine_of("linuxcnc-wrapped");
    const cw_post_job job = {0};
    cw_writer writer = {.machine = machine};
    for (int step = -10; step <= 10; step += 20) {
        const cw_post_move move = {
            .count = 1,
            .axes = {
                {.letter = 'A', .rotary = true, .form = CW_ANGLE_DIRECTED, .to = 0, .step = step}}};
        machine->dialect->rapid(&writer, &job, &(cw_post_tool){0}, &move);
    }
    assert_string_equal(keep(&writer.text), "G0 A-0\nA0\n");
}

TEST(corners_are_rounded_by_no_more_than_the_tolerance)
{
    const cw_cam *cam = sample_cam("lock-cam", "cut.tolerance=0.005", NULL);
    assert_contains(program_for(cam, machine_of("linuxcnc"), NULL), "\nG64 P0.005 Q0\n");
    assert_contains(program_for(cam, machine_of("haas"), NULL), "\nG187 P3 E0.005\n");
}

TEST(no_name_makes_a_comment_that_linuxcnc_obeys)
{
    static const char *const commands[] = {"MSG,", "PROBEOPEN", "py,", "RPY"};
    const char *name = "MSG,a) M3 (PROBEOPEN b ;py,c PROBEOPEN PROBEOPEN PROBEOPEN PROBEOPEN RPY";
    const cw_cam *cam = sample_cam("lock-cam", text_of("cam.name=%s", name), NULL);
    const char *text = program_for(cam, machine_of("linuxcnc"), NULL);
    for (size_t i = 0; i < CW_COUNT(commands); i++)
        assert_lacks(text, text_of("(%s", commands[i]));
    assert_null(strpbrk(text, ",;"));
    assert_int_equal(count_of(text, "\n(Part: "), 2);
    for (int line = 1; line <= count_of(text, "\n"); line++)
        assert_between((double)strlen(line_of(text, line)), 1, 252);
}

TEST(a_haas_has_five_digits_its_brake_off_for_the_cut_and_no_shower_for_mist)
{
    const cw_cam *cam = sample_cam("lock-cam", "cam.program=42", "cut.coolant=mist", NULL);
    const char *text = program_for(cam, machine_of("haas"), NULL);
    assert_sequence(text, "%\nO00042 (", "M83\n", "M11\nG0 A", "M84\n", "G53", "M10\nM30\n%\n");
    assert_lacks(text, "M7");
}

TEST(a_program_leads_back_to_its_profile)
{
    for (size_t i = 0; i < CW_COUNT(machines); i++) {
        const cw_program *program = posted(sample_cam("lock-cam", NULL), machines[i], NULL);
        cw_machine *machine = NULL;
        require(cw_machine_for_program(program->text, program->size, &machine, NULL) == CW_OK);
        assert_string_equal(machine->name, machines[i]);
        cw_machine_free(machine);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_table_keeps_its_speed_in_g93_and_the_approach_is_in_g94),
        cmocka_unit_test(the_lock_cam_is_within_its_limits),
        cmocka_unit_test(a_feed_per_minute_is_refused_with_the_reason),
        cmocka_unit_test(a_wrapped_table_makes_the_moves_of_a_plain_one_either_way),
        cmocka_unit_test(zero_is_reached_backwards_as_minus_zero),
        cmocka_unit_test(corners_are_rounded_by_no_more_than_the_tolerance),
        cmocka_unit_test(no_name_makes_a_comment_that_linuxcnc_obeys),
        cmocka_unit_test(a_haas_has_five_digits_its_brake_off_for_the_cut_and_no_shower_for_mist),
        cmocka_unit_test(a_program_leads_back_to_its_profile),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
