/* Plots, and the page that holds them. */
#include "support/testing.h"

#include "present/output/html.h"
#include "present/output/plot.h"
#include "present/output/scale.h"
#include "present/output/table.h"

static const char *drawn(const cw_plot_point *points, size_t count, bool equal_scale)
{
    cw_buffer out = {0};
    const cw_plot_series series = {"a < b", points, count};
    cw_put_plot(&out, &(cw_plot){.title = "T",
                                 .x = {"Angle", "°", false},
                                 .y = {"Lift", "mm", false},
                                 .series = &series,
                                 .series_count = 1,
                                 .equal_scale = equal_scale});
    return keep(&out);
}

/* The width and the height of the curve on the drawing. */
static cw_plot_point size_of_curve(const char *svg)
{
    cw_plot_point least = {NAN, NAN}, most = {NAN, NAN};
    char *at = strstr(svg, " d=\"");
    require(at);
    for (at += 4; *at != '"';) {
        const double x = strtod(at + 1, &at), y = strtod(at, &at);
        least = (cw_plot_point){fmin(least.x, x), fmin(least.y, y)};
        most = (cw_plot_point){fmax(most.x, x), fmax(most.y, y)};
    }
    return (cw_plot_point){most.x - least.x, most.y - least.y};
}

TEST(thinning_keeps_one_peak_among_many_points)
{
    static cw_plot_point points[100001];
    for (size_t i = 0; i < CW_COUNT(points); i++)
        points[i] = (cw_plot_point){(double)i, i == 43217 ? 1 : i == 43219 ? -1 : 0};
    const char *svg = drawn(points, CW_COUNT(points), false);
    const cw_plot_point slope[] = {{0, -1}, {100000, 1}};
    assert_near(size_of_curve(svg).y, size_of_curve(drawn(slope, 2, false)).y, 0.1);
    assert_true(strlen(svg) < 60000);
}

TEST(an_equal_scale_keeps_proportions)
{
    const cw_plot_point size = size_of_curve(drawn((cw_plot_point[]){{0, 0}, {30, 10}}, 2, true));
    assert_near(size.x / size.y, 3, 0.01);
}

TEST(a_point_that_is_not_finite_lifts_the_pen)
{
    const char *svg =
        drawn((cw_plot_point[]){{0, 0}, {90, 1}, {180, NAN}, {270, 1}, {360, 0}}, 5, false);
    assert_int_equal(count_of(strstr(svg, " d=\""), "M"), 2);
    assert_contains(svg, ">270</text>");
    assert_contains(svg, ">Lift (mm)</text>");
    assert_contains(svg, ">a &lt; b</text>");
}

TEST(nothing_and_a_constant_are_drawn_with_finite_numbers)
{
    assert_lacks(drawn(NULL, 0, true), "nan");
    assert_lacks(drawn((cw_plot_point[]){{5, 1e12}, {5, 1e12}}, 2, false), "nan");
}

TEST(ticks_are_round_and_as_precise_as_their_step)
{
    cw_scale scale = {.least = -0.013, .most = 0.061, .start = 0, .end = 200};
    cw_scale_choose_step(&scale, 40, false);
    assert_string_equal(cw_scale_label(&scale, cw_scale_tick(&scale, 0)).text, "0.00");
    assert_string_equal(cw_scale_label(&scale, cw_scale_tick(&scale, 3)).text, "0.06");
    assert_true(isnan(cw_scale_tick(&scale, 4)));
}

TEST(a_page_allows_no_network_and_keeps_text_as_text)
{
    static const cw_column columns[] = {{"part_name", 0, CW_WORDS}, {"lift", 0, 2}, {0}};
    cw_buffer out = {0};
    cw_json json = {.out = &out};
    cw_html_start(&out, "<i>{{style}}\xff");
    const cw_table_writer table = cw_start_table(&json, NULL, CW_AS_HTML, columns);
    cw_add_row(&table, (cw_cell[]){{.words = "\"A\" & <B>"}, {1.5}});
    cw_end_table(&table);
    cw_html_end(&out);
    const char *page = keep(&out);
    assert_contains(page, "content=\"default-src 'none';");
    assert_contains(page, "<title>&lt;i&gt;{{style}}\xef\xbf\xbd</title>");
    assert_contains(page, "<th class=\"words\">part name</th>");
    assert_contains(page,
                    "&quot;A&quot; &amp; &lt;B&gt;</td><td>1.50</td></tr>\n</table>\n</body>");
}

TEST(only_a_scripted_page_may_run_scripts_and_its_data_holds_no_markup)
{
    cw_buffer plain = {0}, out = {0}, data = {0};
    cw_html_start(&plain, "T");
    assert_lacks(keep(&plain), "script-src");
    cw_json_string(&(cw_json){.out = &data}, NULL, "</script><!--&");
    cw_html_start_scripted(&out, "T", NULL);
    cw_html_data(&out, "frames", &data);
    cw_buffer_free(&data);
    const char *page = keep(&out);
    assert_contains(page, "\"default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe");
    assert_contains(page, ">\"\\u003c/script\\u003e\\u003c!--\\u0026\"</script>");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(thinning_keeps_one_peak_among_many_points),
        cmocka_unit_test(an_equal_scale_keeps_proportions),
        cmocka_unit_test(a_point_that_is_not_finite_lifts_the_pen),
        cmocka_unit_test(nothing_and_a_constant_are_drawn_with_finite_numbers),
        cmocka_unit_test(ticks_are_round_and_as_precise_as_their_step),
        cmocka_unit_test(a_page_allows_no_network_and_keeps_text_as_text),
        cmocka_unit_test(only_a_scripted_page_may_run_scripts_and_its_data_holds_no_markup),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
