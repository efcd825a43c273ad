#include "support/testing.h"

#include "present/output/table.h"

static const cw_column columns[] = {{"name", 6, CW_WORDS}, {"size", 7, 2}, {0}};

static char *one_row(cw_notation notation, const char *words, double number)
{
    cw_buffer out = {0};
    cw_json json = {.out = &out};
    const cw_table_writer table = cw_start_table(&json, NULL, notation, columns);
    cw_add_row(&table, (cw_cell[]){{.words = words}, {number}});
    cw_end_table(&table);
    return keep(&out);
}

TEST(one_list_of_columns_gives_every_notation)
{
    assert_string_equal(one_row(CW_AS_TEXT, "cam", -1.126), "name       size\ncam       -1.13\n");
    assert_string_equal(one_row(CW_AS_CSV, "cam", -1.126), "name,size\ncam,-1.126\n");
    assert_string_equal(one_row(CW_AS_JSON, "cam", -1.126),
                        "[\n  {\"name\": \"cam\", \"size\": -1.126}\n]\n");
}

TEST(text_is_aligned_by_characters_and_holds_no_controls)
{
    assert_contains(one_row(CW_AS_TEXT, "ось", 1), "\nось        1.00\n");
    assert_contains(one_row(CW_AS_TEXT, "a\nb\033", 1), "\na b        1.00\n");
    assert_contains(one_row(CW_AS_TEXT, "a long name", 123456.5), "\na long name  123456.50\n");
}

TEST(a_number_that_is_not_finite_is_empty_or_null)
{
    const double numbers[] = {NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < CW_COUNT(numbers); i++) {
        assert_contains(one_row(CW_AS_TEXT, "a", numbers[i]), "\na\n");
        assert_contains(one_row(CW_AS_CSV, "a", numbers[i]), "\na,\n");
        assert_contains(one_row(CW_AS_JSON, "a", numbers[i]), "\"size\": null}");
    }
}

TEST(csv_words_are_quoted_and_never_a_formula)
{
    static const char *const cases[][2] = {
        {"=1+1", "'=1+1"},    {"+1", "'+1"},
        {"-A1", "'-A1"},      {"@SUM(A1)", "'@SUM(A1)"},
        {" =1", "' =1"},      {"\t=1", "\"'\t=1\""},
        {"a;=1", "\"a;=1\""}, {"a,b", "\"a,b\""},
        {"a\nb", "\"a\nb\""}, {"2\" cam", "\"2\"\" cam\""},
        {"a-b=c", "a-b=c"},   {"", ""},
    };
    for (size_t i = 0; i < CW_COUNT(cases); i++)
        assert_string_equal(one_row(CW_AS_CSV, cases[i][0], -2),
                            text_of("name,size\n%s,-2\n", cases[i][1]));
}

static char *three_rows(cw_notation notation, bool drain)
{
    cw_buffer out = {0}, sent = {0};
    cw_json json = {.out = drain ? &out : &sent};
    const cw_table_writer table = cw_start_table(&json, NULL, notation, columns);
    for (int row = 0; row <= 3; row++) {
        if (row < 3)
            cw_add_row(&table, (cw_cell[]){{.words = "row"}, {row}});
        else
            cw_end_table(&table);
        cw_buffer_puts(&sent, cw_buffer_text(&out));
        cw_buffer_free(&out);
    }
    return keep(&sent);
}

TEST(the_buffer_may_be_emptied_between_rows)
{
    for (cw_notation notation = 0; notation < CW_NOTATIONS; notation++)
        assert_string_equal(three_rows(notation, true), three_rows(notation, false));
}

TEST(json_nests_and_escapes)
{
    cw_buffer out = {0};
    cw_json json = {.out = &out};
    cw_json_open(&json, NULL, '{');
    cw_json_bool(&json, "ok", false);
    cw_json_number(&json, "sum", 0.1 + 0.2);
    cw_json_string(&json, "text", "\"\\\n\xff\xc3\xa9");
    const cw_table_writer empty = cw_start_table(&json, "none", CW_AS_JSON, columns);
    cw_end_table(&empty);
    cw_json_open_on_one_line(&json, "pair", '[');
    cw_json_open(&json, NULL, '[');
    cw_json_number(&json, NULL, 1);
    cw_json_close(&json, ']');
    cw_json_bool(&json, NULL, true);
    cw_json_close(&json, ']');
    cw_json_close(&json, '}');
    assert_string_equal(keep(&out), "{\n"
                                    "  \"ok\": false,\n"
                                    "  \"sum\": 0.30000000000000004,\n"
                                    "  \"text\": \"\\\"\\\\\\u000a\xef\xbf\xbd\xc3\xa9\",\n"
                                    "  \"none\": [],\n"
                                    "  \"pair\": [[1], true]\n"
                                    "}\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_list_of_columns_gives_every_notation),
        cmocka_unit_test(text_is_aligned_by_characters_and_holds_no_controls),
        cmocka_unit_test(a_number_that_is_not_finite_is_empty_or_null),
        cmocka_unit_test(csv_words_are_quoted_and_never_a_formula),
        cmocka_unit_test(the_buffer_may_be_emptied_between_rows),
        cmocka_unit_test(json_nests_and_escapes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
