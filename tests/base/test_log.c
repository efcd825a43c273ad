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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(messages_keep_their_order_and_repeats_are_dropped),
        cmocka_unit_test(control_characters_do_not_reach_a_message),
        cmocka_unit_test(an_error_gets_in_after_a_flood_of_warnings),
        cmocka_unit_test(no_log_takes_messages_and_holds_none),
        cmocka_unit_test(a_lack_of_memory_is_not_told_by_its_words),
        cmocka_unit_test(a_copy_lowers_errors_but_carries_a_lack_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
