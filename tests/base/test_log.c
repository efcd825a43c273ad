#include "support/testing.h"

static const cw_where line_7 = {"cam.xml", 7};

TEST(messages_keep_their_order_and_repeats_are_dropped)
{
    cw_log *log = cw_log_new();
    cw_warn(log, line_7, "%.1f mm", 2.5);
    cw_note(log, CW_NOWHERE, "so");
    cw_warn(log, line_7, "2.5 mm");
    cw_warn(log, ((cw_where){"cam.xml", 8}), "2.5 mm");
    assert_string_equal(log_text(log),
                        "cam.xml:7: warning: 2.5 mm\n:0: note: so\ncam.xml:8: warning: 2.5 mm\n");
    cw_log_free(log);
}

TEST(control_characters_do_not_reach_a_message)
{
    cw_log *log = cw_log_new();
    cw_warn(log, ((cw_where){"a\nb", 1}), "%s", "c\033d");
    assert_string_equal(log_text(log), "a b:1: warning: c d\n");
    cw_log_free(log);
}

TEST(an_error_gets_in_after_a_flood_of_warnings)
{
    cw_log *log = cw_log_new();
    for (int i = 0; i < 1000; i++)
        cw_warn(log, line_7, "lobe %d", i);
    assert_int_equal(cw_error(log, line_7, "the cause"), CW_ERROR);
    assert_int_equal(count_of(log_text(log), "further warnings are not listed"), 1);
    assert_lacks(log_text(log), "lobe 999");
    assert_logged(log, "error: the cause");
    cw_log_free(log);
}

TEST(no_log_takes_messages_and_holds_none)
{
    cw_warn(NULL, line_7, "unheard");
    assert_int_equal(cw_log_count(NULL), 0);
}

TEST(a_lack_of_memory_is_not_told_by_its_words)
{
    cw_log *log = cw_log_new();
    cw_log_add(log, CW_SEVERITY_ERROR, CW_NOWHERE, "out of memory");
    assert_false(cw_out_of_memory(log));
    assert_int_equal(cw_no_memory(log), CW_ERROR);
    assert_true(cw_out_of_memory(log));
    assert_string_equal(log_text(log), ":0: error: out of memory\n");
    assert_true(cw_out_of_memory(NULL));
    cw_log_free(log);
}

TEST(a_copy_lowers_errors_but_carries_a_lack_of_memory)
{
    cw_log *log = cw_log_new(), *from = cw_log_new();
    cw_note(from, line_7, "so");
    cw_log_add(from, CW_SEVERITY_ERROR, CW_NOWHERE, "too wide");
    assert_int_equal(cw_log_copy(log, from, CW_SEVERITY_WARNING), CW_OK);
    assert_string_equal(log_text(log), "cam.xml:7: note: so\n:0: warning: too wide\n");
    assert_false(cw_out_of_memory(log));
    cw_log_no_memory(from);
    assert_int_equal(cw_log_copy(log, from, CW_SEVERITY_WARNING), CW_ERROR);
    assert_true(cw_out_of_memory(log));
    assert_logged(log, "error: out of memory");
    cw_log_free(from);
    cw_log_free(log);
}

/* Frees the log. */
static char *as_shown(cw_log *log)
{
    cw_buffer text = {0};
    for (cw_shown shown = {0}; cw_show_next(log, &shown);)
        cw_buffer_printf(&text, "%d: %s\n", shown.message.line, shown.message.text);
    cw_log_free(log);
    return keep(&text);
}

TEST(warnings_of_one_kind_are_shown_as_three_and_a_count)
{
    static const int lines[] = {1, 2, 3, 50, 90, 40};
    cw_log *log = cw_log_new();
    for (int i = 0; i < 6; i++) {
        cw_warn(log, ((cw_where){"cam.xml", lines[i]}), "%g mm (%d)", 7.5 * i - 5, i);
        if (i == 2)
            cw_warn(log, line_7, "another");
    }
    assert_int_equal(cw_log_count(log), 7);
    assert_string_equal(as_shown(log), "1: -5 mm (0)\n2: 2.5 mm (1)\n3: 10 mm (2)\n"
                                       "0: 3 more warnings like the last one, on lines 40 to 90\n"
                                       "7: another\n");
}

TEST(a_count_names_one_line_or_none_and_never_stands_for_one_warning)
{
    static const struct {
        int count, line;
        const char *end;
    } cases[] = {{4, 7, "7: at 2\n7: at 3\n"},
                 {5, 7, "7: at 2\n0: 2 more warnings like the last one, on line 7\n"},
                 {5, 0, "0: at 2\n0: 2 more warnings like the last one\n"}};
    for (size_t k = 0; k < CW_COUNT(cases); k++) {
        cw_log *log = cw_log_new();
        for (int i = 0; i < cases[k].count; i++)
            cw_warn(log, ((cw_where){"cam.xml", cases[k].line}), "at %d", i);
        assert_contains(as_shown(log), cases[k].end);
    }
}

TEST(other_codes_other_files_notes_and_errors_are_all_shown)
{
    cw_log *log = cw_log_new();
    for (int i = 0; i < 6; i++) {
        cw_warn(log, line_7, "G%d is not followed", 41 + i);
        cw_warn(log, line_7, "Z-1.%d is low", i);
        cw_warn(log, ((cw_where){text_of("%d.xml", i), 7}), "thin");
        cw_note(log, line_7, "at %d", i);
        cw_log_add(log, CW_SEVERITY_ERROR, line_7, "at %d", i);
    }
    assert_int_equal(count_of(as_shown(log), "7: "), 30);
}

TEST(a_warning_gets_in_after_a_flood_of_notes)
{
    cw_log *log = cw_log_new();
    for (int i = 0; i < 1000; i++)
        cw_note(log, line_7, "row %d", i);
    assert_int_equal(cw_count_warnings(log), 0);
    cw_warn(log, line_7, "too steep");
    assert_int_equal(cw_count_warnings(log), 1);
    assert_logged(log, "warning: too steep");
    cw_log_free(log);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(messages_keep_their_order_and_repeats_are_dropped),
        cmocka_unit_test(control_characters_do_not_reach_a_message),
        cmocka_unit_test(an_error_gets_in_after_a_flood_of_warnings),
        cmocka_unit_test(no_log_takes_messages_and_holds_none),
        cmocka_unit_test(a_lack_of_memory_is_not_told_by_its_words),
        cmocka_unit_test(a_copy_lowers_errors_but_carries_a_lack_of_memory),
        cmocka_unit_test(warnings_of_one_kind_are_shown_as_three_and_a_count),
        cmocka_unit_test(a_count_names_one_line_or_none_and_never_stands_for_one_warning),
        cmocka_unit_test(other_codes_other_files_notes_and_errors_are_all_shown),
        cmocka_unit_test(a_warning_gets_in_after_a_flood_of_notes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
