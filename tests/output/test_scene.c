/* Drawings of a mechanism. */
#include "support/testing.h"

#include "present/output/scale.h"
#include "present/output/scene.h"

/* A bar of 254 mm that stands still, and a pin that goes from one end of it to the other. */
static const char *drawn(size_t frames, cw_units units)
{
    const cw_plot_point ends[] = {{0, 0}, {254, 0}};
    cw_scene scene = {0};
    cw_buffer out = {0};
    for (size_t i = 0; i < frames; i++) {
        cw_scene_view(&scene, "Plan", 1);
        cw_scene_line(&scene, "bar", ends, 2);
        cw_scene_label(&scene, ends[0], (cw_plot_point){0, 1}, "%s", "a < b");
        cw_scene_dot(&scene, "pin", ends[i % 2]);
        cw_scene_end_frame(&scene);
    }
    cw_put_scene(&out, &scene, 3, units);
    cw_scene_free(&scene);
    return keep(&out);
}

/* Reads the number that follows `text`, and moves `at` past it. */
static double after(const char **at, const char *text)
{
    char *end = strstr(*at, text);
    require(end);
    const double number = strtod(end + strlen(text), &end);
    *at = end;
    return number;
}

TEST(the_scale_bar_measures_the_drawing_in_the_users_unit)
{
    const char *svg = drawn(1, CW_INCHES), *at = svg;
    const double left = after(&at, "points=\"");
    after(&at, " ");
    const double right = after(&at, " "), bar = after(&at, "v5h");
    assert_contains(svg, ">0.5 in</text>");
    assert_near((right - left) / bar * 0.5, 10, 0.02);
}

TEST(only_what_moves_has_a_track)
{
    const char *svg = drawn(3, CW_MILLIMETRES);
    assert_int_equal(count_of(svg, "data-moves"), 1);
    assert_contains(svg, "class=\"pin\" data-moves");
    assert_contains(svg, "\"seconds\": 1.5");
    assert_int_equal(count_of(svg, "], ["), 2);
    assert_int_equal(count_of(svg, ">a &lt; b</text>"), 1);
    assert_lacks(drawn(1, CW_MILLIMETRES), "<script");
}

TEST(places_are_rounded_to_a_tenth)
{
    const double places[] = {0, 0.26, -9.96, 100.04};
    cw_buffer out = {0};
    for (size_t i = 0; i < CW_COUNT(places); i++) {
        cw_put_pixels(&out, places[i]);
        cw_buffer_putc(&out, ' ');
    }
    assert_string_equal(keep(&out), "0.0 0.3 -10.0 100.0 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_scale_bar_measures_the_drawing_in_the_users_unit),
        cmocka_unit_test(only_what_moves_has_a_track),
        cmocka_unit_test(places_are_rounded_to_a_tenth),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
