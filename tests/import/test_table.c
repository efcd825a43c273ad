#include "support/testing.h"

#include "base/file.h"
#include "import/import.h"

static cw_tracing tracing;
static cw_log *messages;
static const cw_import_options no_flags;

static int forget(void **state __attribute__((unused)))
{
    cw_tracing_free(&tracing);
    cw_log_free(messages);
    messages = NULL;
    return 0;
}

static cw_status trace_bytes(const char *bytes, size_t size, cw_import_options options)
{
    forget(NULL);
    messages = cw_log_new();
    return cw_trace_table("cam.csv", bytes, size, &options, &tracing, messages);
}

static void accept(const char *text, cw_import_options options)
{
    const cw_status status = trace_bytes(text, strlen(text), options);
    assert_status(status, CW_OK, messages);
}

static void refuse(const char *text, const char *message)
{
    const cw_status status = trace_bytes(text, strlen(text), no_flags);
    assert_status(status, CW_ERROR, messages);
    assert_logged(messages, message);
}

/* A cycloidal rise of 10 mm over 120 degrees, the same return, and a dwell. */
static double lift(double degrees)
{
    const double u = fmax(0, 1 - fabs(degrees - 120) / 120);
    return 10 * (u - sin(CW_TURN * u) / CW_TURN);
}

/* In `row`, A is the angle, C twice that, P it in radians, and N the row's number. H is the lift,
 * M it in metres, U in microns with a comma for thousands, and R it on a radius of 30. */
static char *table(const char *row, int from, int to, int step)
{
    cw_buffer text = {0};
    for (int angle = from, number = 1; angle != to + step; angle += step, number++) {
        const double height = lift((angle + 360) % 360);
        const int microns = (int)round(1000 * height);
        for (const char *at = row; *at; at++) {
            const char *field = strchr("ACNPHMR", *at);
            const double values[] = {angle,  2 * angle,     number,     angle * CW_DEGREE,
                                     height, height / 1000, 30 + height};
            const size_t which = field ? strcspn("ACNPHMR", (char[]){*at, 0}) : 0;
            if (field)
                cw_buffer_puts(&text, cw_fixed(values[which], "0004474"[which] - '0').text);
            else if (*at == 'U' && microns >= 1000)
                cw_buffer_printf(&text, "%d,%03d", microns / 1000, microns % 1000);
            else if (*at == 'U')
                cw_buffer_printf(&text, "%d", microns);
            else
                cw_buffer_putc(&text, *at);
        }
    }
    return keep(&text);
}

static char *turn(const char *above, const char *row)
{
    return text_of("%s%s", above, table(row, 0, 360, 2));
}

static char *with_commas(char *text)
{
    for (char *at = text; (at = strchr(at, '.'));)
        *at = ',';
    return text;
}

static void assert_the_cam(double within)
{
    assert_int_equal(tracing.rows.count, 180);
    for (size_t i = 0; i < tracing.rows.count; i++) {
        assert_near(tracing.rows.items[i].angle / CW_DEGREE, 2.0 * (double)i, 1e-9);
        assert_near(tracing.rows.items[i].height, lift(2.0 * (double)i), 1.001 * within);
    }
    assert_near(tracing.tolerance, within, 1e-12);
}

TEST(every_spelling_gives_the_same_tracing)
{
    const char *const spellings[] = {
        turn("", "A,H\n"),
        turn("\xef\xbb\xbf\"Angle, deg\",\"Lift, mm\"\r\n", "A, H,\r\n"),
        with_commas(turn("sep=;\rNocken 12;;\r;;\rWinkel;Hub in mm\r", "A;H\r")),
        with_commas(turn("", "\"A\",\"H\"\n")),
        with_commas(turn("", "A, H\n")),
        with_commas(turn("Cam 12 rev 3\n181\n", "  A   H\n\n")),
        turn("# lift against angle\n", "(A  H)\n"),
        turn("", "[A, H], // a row\n"),
        turn("", "\"A;H\"\n"),
        turn("| angle | lift |\n|---|---|\n", "| A | H |\n"),
        turn("", "\t\tA\t\tH\t\t\n"),
        turn("", "N;A;H\n"),
        turn("#,Lift,Velocity,Angle\n", "N,H,M,A\n"),
        turn("Base radius;30\nangle;lift\n(deg);(m)\n", "A;M\n"),
        turn("# cam angle (rad), valve lift (mm)\n", "P\tH\n"),
        turn("", "P M\n"),
        turn("", "C H\n"),
        turn("", "A deg H mm\n"),
        turn("", "A° 00' 00\" H\n"),
        turn("", "H;A\n"),
        table("A H\n", 360, 0, -2),
        table("A H\n", 0, 358, 2),
        table("A H\n", 0, 240, 2),
        text_of("%s0 0\nEnd of table\n", table("A H\n", 0, 358, 2)),
    };
    for (size_t i = 0; i < CW_COUNT(spellings); i++) {
        accept(spellings[i], no_flags);
        assert_the_cam(0.00005);
        assert_near(tracing.base_radius, 0, 0);
    }
}

TEST(headings_are_understood_in_any_encoding)
{
    static const struct {
        const char *encoding, *above;
    } files[] = {
        {"CP1251", "Кулачок № 5\nУгол, град;Радиус, мм\n"},
        {"CP866", "Угол;Радиус, мм\n"},
        {"UTF-16", "Кулачок\nУгол;Радиус, мм\n"},
        {"UTF-16BE", "Кулачок\nУгол;Радиус, мм\n"},
        {"CP1252", "Came à disque\nAngle (°);Rayon (mm)\n"},
        {"CP1250", "Kąt;Promień [mm]\n"},
        {"CP932", "角度;半径 (mm)\n"},
        {"GBK", "转角;半径 (mm)\n"},
    };
    for (size_t i = 0; i < CW_COUNT(files); i++) {
        cw_buffer bytes = {0};
        write_text(scratch_path("in"), with_commas(turn(files[i].above, "A;R\r\n")));
        assert_int_equal(shell("iconv -f UTF-8 -t %s $T/in > $T/out", files[i].encoding).status, 0);
        assert_int_equal(cw_read_file(scratch_path("out"), CW_MEGABYTE, &bytes, messages), CW_OK);
        const cw_status status = trace_bytes(bytes.data, bytes.size, no_flags);
        cw_buffer_free(&bytes);
        assert_status(status, CW_OK, messages);
        assert_the_cam(0.00005);
        assert_near(tracing.base_radius, 30, 0);
        assert_lacks(log_text(messages), "warning");
    }
}

TEST(minutes_and_seconds_are_sixtieths)
{
    static const char *const rows[] = {"90°30'36\";5",      "90d30m36s;5", "90:30:36;5",
                                       "90° 30′ 36″;5",     "90 30 36;5",  "90°30,6';5",
                                       "\"90°30'36\"\"\";5"};
    for (size_t i = 0; i < CW_COUNT(rows); i++) {
        accept(text_of("0;0\n%s\n180;8\n270;4\n", rows[i]), no_flags);
        assert_near(tracing.rows.items[1].angle / CW_DEGREE, 90.51, 1e-9);
    }
    accept("deg,min,sec,lift\n0,0,0,0\n90,30,36,5\n180,0,0,8\n270,0,0,4\n", no_flags);
    assert_near(tracing.rows.items[1].angle / CW_DEGREE, 90.51, 1e-9);
    refuse("0;0\n90°75';5\n180;8\n270;4\n", "cam.csv:2: error: \"90°75'\" in column 1");
}

TEST(a_comma_before_three_digits_is_settled_by_the_rest_or_by_the_flag)
{
    const char *doubtful = "0;0\n90;1,200\n180;2,400\n270;1,200\n";
    refuse(doubtful, "cam.csv:2: error: \"1,200\" may be 1.2 or 1200; name the decimal mark");
    accept(doubtful, (cw_import_options){.decimal_mark = ','});
    assert_near(tracing.rows.items[1].height, 1.2, 0);
    accept("0;0,000\n90;1,200\n180;2,400\n270;1,200\n", no_flags);
    assert_near(tracing.rows.items[1].height, 1.2, 0);
    accept(turn("angle\tlift (μm)\n", "A.0\tU\n"), no_flags);
    assert_near(tracing.rows.items[30].height, 5, 1e-12);
    refuse(turn("angle\tlift (µm)\n", "A\tU\n"), "--decimal");
    accept("deg;um\n0;0\n90;1.200,5\n180;2 400,5\n270;1'200.5\n", no_flags);
    assert_near(tracing.rows.items[1].height + tracing.rows.items[3].height, 2.401, 1e-12);
    assert_near(tracing.rows.items[2].height, 2.4005, 1e-12);
    refuse(with_commas(turn("", "A,H\n")), "commas seem both to part the columns");
}

TEST(a_bad_row_is_an_error_at_its_line)
{
    static const char *const rows[] = {"60;5.O", "6O;5",       "60;",    "60",
                                       ";5",     "60;#DIV/0!", "#N/A;5", "see note",
                                       "60;nan", "60;1e999",   "600;5",  "60;50%"};
    for (size_t i = 0; i < CW_COUNT(rows); i++)
        refuse(replace_once(turn("", "A;H\n"), "\n60;5.0000", text_of("\n%s", rows[i])),
               i == 10 ? "out of order after 600" : "cam.csv:31: error");
    refuse(text_of("O;0\n%s", table("A;H\n", 2, 360, 2)), "cam.csv:1: error");
    refuse(text_of("%s360", table("A;H\n", 0, 358, 2)), "cam.csv:181: error");
    refuse(replace_once(turn("", "A,H\n"), "\n60,5.0", "\n60,5,0"), "has more cells");
}

TEST(what_cannot_be_told_names_its_flag)
{
    const char *two = turn("angle,intake lift,exhaust lift\n", "A,R,H\n");
    refuse(two, "(columns 2 \"intake lift\", 3 \"exhaust lift\"); name two with --pick");
    accept(two, (cw_import_options){.picked = {1, 3}});
    assert_the_cam(0.00005);
    refuse(turn("", "A H M\n"), "--pick");
    refuse(table("A H\n", 0, 400, 2), "--cycle");
    refuse(table("A H\n", 0, 100, 2), "the rows stop at 100 degrees");
    accept(turn("", "A R\n"), no_flags);
    assert_logged(messages, "took it as a disc's radius, so use --columns angle,height");
    accept(turn("", "A R\n"), (cw_import_options){.columns = CW_ANGLE_HEIGHT});
    assert_near(tracing.rows.items[60].height, 40, 1e-12);
    accept(turn("Lift in inches\n", "A H\n"), no_flags);
    assert_near(tracing.rows.items[60].height, 254, 1e-12);
}

TEST(a_lobe_of_a_crank_is_halved_and_the_rest_dwells)
{
    accept(table("C M\n", 360, 600, 2), (cw_import_options){.cycle = 720});
    assert_near(tracing.rows.items[60].angle / CW_DEGREE, 480, 1e-9);
    accept(text_of("crank lift\n%s720 0\n", table("C H\n", 0, 240, 2)), no_flags);
    assert_the_cam(0.00005);
    assert_logged(messages, "no rows from 480 to 720 degrees; took that as a dwell");
    assert_int_equal(tracing.of, CW_OF_FOLLOWER);
    accept(text_of("%s360 0\n", table("A H\n", 0, 220, 2)), no_flags);
    assert_logged(messages, "warning: there are no rows from 220 to 360 degrees");
    assert_near(tracing.rows.items[145].height, lift(220) / 2, 0.0001);
}

TEST(steps_and_angles_through_zero_are_kept)
{
    accept("270 1\n0 2\n90 3\n90 7\n180 8\n270 9\n", no_flags);
    assert_int_equal(tracing.rows.count, 6);
    assert_near(tracing.rows.items[2].angle, tracing.rows.items[3].angle, 0);
    assert_near(tracing.rows.items[5].angle / CW_DEGREE, 630, 1e-9);
    assert_logged(messages, "the turn ends 8.0000 mm from where it starts");
}

TEST(significant_digits_round_the_largest_numbers_most)
{
    accept("0 0\n90 0.00123457\n180 12.3457\n270 1.23457\n", no_flags);
    assert_near(tracing.tolerance, 0.00005, 1e-15);
}

static char *points(bool on_a_cylinder)
{
    cw_buffer text = {0};
    for (int angle = 0; angle < 360; angle += 2) {
        const double c = cos(angle * CW_DEGREE), s = sin(angle * CW_DEGREE), h = lift(angle);
        if (on_a_cylinder)
            cw_buffer_printf(&text, "%.4f %.4f %.4f\n", h, -40 * s, 40 * c);
        else
            cw_buffer_printf(&text, "%d %.4f %.4f 5\n", angle / 2 + 1, (30 + h) * c, (30 + h) * s);
    }
    return keep(&text);
}

TEST(points_are_an_outline_or_a_track_on_a_cylinder)
{
    accept(points(false), no_flags);
    assert_ptr_equal(tracing.kind, &cw_kinds[CW_DISC_CAM]);
    for (size_t i = 0; i < tracing.rows.count; i++)
        assert_near(tracing.base_radius + tracing.rows.items[i].height,
                    30 + lift(cw_wrap_angle(tracing.rows.items[i].angle) / CW_DEGREE), 0.0002);
    assert_true(tracing.rows.count >= 180);
    refuse(points(true), "--kind face or --kind barrel");
    accept(points(true), (cw_import_options){.kind = &cw_kinds[CW_BARREL_CAM]});
    assert_the_cam(0.00005);
    assert_near(tracing.r_max, 40, 0);
}

TEST(what_is_no_table_is_refused_with_its_cause)
{
    refuse("", "the file is empty");
    refuse("Dear customer,\nhere is the cam.\n", "no two columns of numbers");
    refuse("PK\3\4", "save the sheet as CSV");
    refuse("0 60 120 180 240 300\n0 1 2 3 2 1\n", "transpose it");
    refuse(table("A H A H A H ", 0, 360, 2), "more than 4000 characters");
    refuse("0 0\n0 0\n0 0\n0 0\n", "error");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_spelling_gives_the_same_tracing),
        cmocka_unit_test(headings_are_understood_in_any_encoding),
        cmocka_unit_test(minutes_and_seconds_are_sixtieths),
        cmocka_unit_test(a_comma_before_three_digits_is_settled_by_the_rest_or_by_the_flag),
        cmocka_unit_test(a_bad_row_is_an_error_at_its_line),
        cmocka_unit_test(what_cannot_be_told_names_its_flag),
        cmocka_unit_test(a_lobe_of_a_crank_is_halved_and_the_rest_dwells),
        cmocka_unit_test(steps_and_angles_through_zero_are_kept),
        cmocka_unit_test(significant_digits_round_the_largest_numbers_most),
        cmocka_unit_test(points_are_an_outline_or_a_track_on_a_cylinder),
        cmocka_unit_test(what_is_no_table_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, forget);
}
