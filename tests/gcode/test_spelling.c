/* However a program is typed or saved, it makes the same moves. */
#include "nc/read/scan.h"
#include "support/moves.h"
#include "support/testing.h"

static const char fanuc[] = "%\nO0001 (A)\nG0 X1. A0.\nG1 X-2.5 A10. F100.\nM30\n%\n";
static const char sinumerik[] = "%_N_A_MPF\nFGROUP(X,A)\nG0 X1 A0\nG1 X-2.5 A=IC(10) F100\nM30\n";

static void assert_the_same_cut(cw_language language, const char *text, size_t size)
{
    assert_int_equal(cw_gcode_detect(text, size), language);
    const move_list list = try_moves(test_control(language, CW_TABLE_PLAIN), text, size);
    assert_string_equal(list.messages, "");
    assert_int_equal(list.count, 2);
    const cw_move move = last_move(list);
    assert_int_equal(move.line, 4);
    assert_near(move.to[CW_X], -2.5, 0);
    assert_near(move.to[CW_A], 10 * CW_DEGREE, 1e-15);
    assert_near(move.seconds, hypot(3.5, 10) * 0.6, 1e-12);
    assert_true(list.summary.ended);
}

TEST(a_fanuc_block_may_be_typed_in_many_ways)
{
    static const char *const blocks[] = {
        "n20g01x-2.5a10.f100",
        "\tG1  X -2.500 A+010. F100. ;",
        "G1 X-2.5 A10. F100.;; (Z5.;Z6.) ; down to Z5, do not stop",
        "/G1 X-2.5 (DOWN; X9.) A10. F100. ; (",
        "G0 G1 X-2.5\xc2\xa0"
        "A10. F100. (\xcf\xe0\xe7)",
    };
    for (size_t i = 0; i < CW_COUNT(blocks); i++) {
        const char *text = replace_once(fanuc, "G1 X-2.5 A10. F100.", blocks[i]);
        assert_the_same_cut(CW_LANGUAGE_FANUC, text, strlen(text));
    }
}

TEST(a_sinumerik_block_may_be_typed_in_many_ways)
{
    static const char *const blocks[] = {
        "n20g1x-2.5a=ic(10)f100",
        ":20 G01 X = AC( -2.5 ) A=10 F=1EX2 ; X9 (",
        "CUT: G1 X=IC(-3.5) (DOWN) A10. F 100",
        "poly po[x] = (-2.5, 0, 0) A10 F100",
    };
    for (size_t i = 0; i < CW_COUNT(blocks); i++) {
        const char *text = replace_once(sinumerik, "G1 X-2.5 A=IC(10) F100", blocks[i]);
        assert_the_same_cut(CW_LANGUAGE_SINUMERIK, text, strlen(text));
    }
}

typedef struct encoding {
    const char *mark;
    size_t mark_size, width, place; /* of the ASCII byte within each unit */
} encoding;

static void assert_saved_as(cw_language language, encoding as, const char *line_end)
{
    cw_buffer bytes = {0};
    cw_buffer_append(&bytes, as.mark, as.mark_size);
    for (const char *c = language == CW_LANGUAGE_FANUC ? fanuc : sinumerik; *c; c++) {
        for (const char *part = *c == '\n' ? line_end : text_of("%c", *c); *part; part++) {
            char unit[4] = {0};
            unit[as.place] = *part;
            cw_buffer_append(&bytes, unit, as.width);
        }
    }
    const size_t size = bytes.size;
    assert_the_same_cut(language, keep(&bytes), size);
}

TEST(any_encoding_and_line_end_gives_the_same_lines)
{
    static const char *const line_ends[] = {"\n", "\r\n", "\r", "\r\r\n"};
    static const encoding encodings[] = {{"", 0, 1, 0},         {"\xef\xbb\xbf", 3, 1, 0},
                                         {"\xff\xfe", 2, 2, 0}, {"\xfe\xff", 2, 2, 1},
                                         {"", 0, 2, 0},         {"\xff\xfe\0\0", 4, 4, 0}};
    for (size_t i = 0; i < CW_COUNT(encodings); i++) {
        for (size_t j = 0; j < CW_COUNT(line_ends); j++) {
            assert_saved_as(CW_LANGUAGE_FANUC, encodings[i], line_ends[j]);
            assert_saved_as(CW_LANGUAGE_SINUMERIK, encodings[i], line_ends[j]);
        }
    }
}

TEST(a_fanuc_number_without_a_point_counts_increments_with_one_warning)
{
    static const char text[] = "G0 X0\nX10 A1500\nG20\nY10";
    const move_list list =
        try_moves(test_control(CW_LANGUAGE_FANUC, CW_TABLE_PLAIN), text, strlen(text));
    assert_near(last_move(list).to[CW_X], 0.010, 1e-15);
    assert_near(last_move(list).to[CW_Y], 0.0254, 1e-15);
    assert_near(last_move(list).to[CW_A], 1.5 * CW_DEGREE, 1e-15);
    assert_contains(list.messages,
                    "p.nc:2: warning: X10 has no decimal point, so it is read as X0.01");
    assert_int_equal(count_of(list.messages, "warning"), 1);
}

TEST(numbers_are_the_c_librarys_to_the_last_bit)
{
    uint64_t seed = 1;
    for (int i = 0; i < 5000; i++) {
        const cw_figure figure = cw_fixed(random_between(&seed, -9999, 9999), i % 11);
        cw_scan scan = {figure.text, figure.text + strlen(figure.text)};
        cw_scanned_number number;
        require(cw_scan_number(&scan, &number));
        assert_true(number.value == strtod(figure.text, NULL));
    }
}

TEST(the_language_shows_outside_comments)
{
    static const char *const texts[][9] = {
        [CW_LANGUAGE_FANUC] = {"O12\n", "(A=IC)\nG0 X1.5", "G21\n", "G1 X20. F300.", "#1=2",
                               "; POLY\nG43 H1", "WHILE[#1LT2]DO1\nX1", "%\n:0097\nG21 X10"},
        [CW_LANGUAGE_SINUMERIK] = {"; O12 (G21)\nG710", "G0 X1. A=IC(2)", "MSG(\"G21\")",
                                   "(A)\nG64 SOFT", "G0 X10", "", "G2 X1. R1=5", "DEF INT AB"},
        [CW_LANGUAGE_HAAS] = {"%\nO00094\nG21", "O12\nM97 P10", "G21\nG187 P3"},
        [CW_LANGUAGE_LINUXCNC] = {"#<a>=1", "o100 sub", "O<a> call", "G21 G64 P0.01", "G21 X10",
                                  "(MSG, A)\nX1.", "g20 x1.5", "#1=[2**3]"}};
    for (size_t language = 0; language < CW_COUNT(texts); language++)
        for (const char *const *text = texts[language]; *text; text++)
            if (cw_gcode_detect(*text, strlen(*text)) != language)
                fail_msg("%s is not taken for language %zu", *text, language);
}

static cw_status check_finite(void *context, const cw_move *move)
{
    (void)context;
    assert_true(isfinite(move->seconds) && move->seconds >= 0);
    for (int axis = CW_X; axis < CW_AXES; axis++)
        assert_true(isfinite(move->to[axis]) && isfinite(move->peak_speed[axis]));
    return CW_OK;
}

TEST(a_damaged_program_is_read_within_its_bytes_to_finite_moves_or_an_error)
{
    static const char curved[] = "FGROUP(X,A) FGREF[A]=9\nG0 X1 A0 F20\n"
                                 "POLY PO[X]=(1,2,-2) A=DC(9) F=FPO(4,1,1)\nG93 X1EX1 F2\nG4 S1";
    static const char *const wholes[] = {
        curved, fanuc, "O1\n#1=2\nIF[#1EQ2]GOTO5\nN5 G65P2A[SIN[#1]/2]\nM30\nO2\nG0X#1\nM99",
        "o<a> sub\nG0 X[#1**2]\no<a> endsub\n#<b>=2\no1 if [#<b>]\no<a> call [3]\no1 endif",
        "DEF INT AB=1\nIF AB>0\nL1 P2\nENDIF\nM30\n%_N_L1_SPF\nG0 X=POT(AB)/$A[1]\nRET"};
    static const char marks[] = "()[]=,.-0019EXAFG;%\r\n \xc2#<>\"";
    uint64_t seed = 2;
    for (int i = 0; i < 20000; i++) {
        const char *whole = wholes[i % CW_COUNT(wholes)];
        const int size = 1 + random_below(&seed, (int)strlen(whole));
        char *text = malloc(size);
        require(text);
        memcpy(text, whole, size);
        for (int edit = 0; edit < i % 3; edit++)
            text[random_below(&seed, size)] = marks[random_below(&seed, sizeof marks)];
        const cw_control control = test_control(cw_gcode_detect(text, size), CW_TABLE_PLAIN);
        cw_log *log = cw_log_new();
        if (cw_gcode_read_text("p.nc", text, size, &control, (cw_move_sink){check_finite, NULL},
                               NULL, log) != CW_OK)
            assert_int_equal(cw_log_message(log, cw_log_count(log) - 1).severity,
                             CW_SEVERITY_ERROR);
        cw_log_free(log);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fanuc_block_may_be_typed_in_many_ways),
        cmocka_unit_test(a_sinumerik_block_may_be_typed_in_many_ways),
        cmocka_unit_test(any_encoding_and_line_end_gives_the_same_lines),
        cmocka_unit_test(a_fanuc_number_without_a_point_counts_increments_with_one_warning),
        cmocka_unit_test(numbers_are_the_c_librarys_to_the_last_bit),
        cmocka_unit_test(the_language_shows_outside_comments),
        cmocka_unit_test(a_damaged_program_is_read_within_its_bytes_to_finite_moves_or_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
