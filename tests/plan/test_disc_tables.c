/* Discs whose outline is one long table. */
#include "support/discs.h"

#include "support/envelope.h"

/* The disc of a cycloidal drive: 24 pins of radius 4 on a circle of 60, with 1.5 of eccentricity.
 */
static cw_vector cycloid_at(double t)
{
    const double x = 60 * cos(t) - 1.5 * cos(24 * t), y = 60 * sin(t) - 1.5 * sin(24 * t);
    const double out_x = 60 * cos(t) - 36 * cos(24 * t), out_y = 60 * sin(t) - 36 * sin(24 * t);
    return (cw_vector){x - 4 * out_x / hypot(out_x, out_y), y - 4 * out_y / hypot(out_x, out_y), 0};
}

static double cycloid_radius(double angle)
{
    double low = angle - 0.2, high = angle + 0.2;
    for (int i = 0; i < 45; i++) {
        const cw_vector at = cycloid_at((low + high) / 2);
        *(remainder(atan2(at.y, at.x) - angle, CW_TURN) < 0 ? &low : &high) = (low + high) / 2;
    }
    return hypot(cycloid_at(low).x, cycloid_at(low).y);
}

TEST(a_cycloidal_disc_of_23_lobes_is_cut_from_a_long_table)
{
    cw_buffer rows = {0};
    for (int row = 0; row <= 3600; row++)
        cw_buffer_printf(&rows, "%.1f %.7f\n", row / 10.0,
                         cycloid_radius(row * CW_DEGREE / 10) - 54.5);
    const char *xml =
        disc_xml("base-radius='54.5'", text_of("<table>%s</table>", keep(&rows)), NULL);
    const char *largest =
        setting_from(refusal_of(xml, "cutter.diameter=12"), "; use ", "cutter.diameter");
    /* At a root the pins' path has the radius 24^2 / (1.5 * 24^2 - 60), and the pin adds 4. */
    assert_near(strtod(strchr(largest, '=') + 1, NULL), 2 * (576.0 / 804 + 4), 0.02);
    for (int way = 0; way < 2; way++) {
        const envelope cut = program_envelope(made(xml, way, "cutter.diameter=6")->text, 3, 8);
        for (int ray = 0; ray < RAYS; ray++)
            assert_near(cut.radii[ray], cycloid_radius(ray_angle(ray)), 0.003);
    }
    made(xml, 0, largest);
}

TEST(a_narrow_bump_in_a_long_table_is_not_passed_over)
{
    for (int i = 0; i < 6; i++) {
        cw_buffer rows = {0};
        for (int row = 0; row <= 720; row++)
            cw_buffer_printf(&rows, "%.1f %.7f\n", row / 2.0,
                             0.1 * exp(-pow((row / 2.0 - 31 - 47 * i) / 1.5, 2)));
        const char *xml =
            disc_xml("base-radius='60'", text_of("<table>%s</table>", keep(&rows)), NULL);
        assert_between(made(xml, i % 2, NULL)->verdict->max_gouge, 0, 0.003);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cycloidal_disc_of_23_lobes_is_cut_from_a_long_table),
        cmocka_unit_test(a_narrow_bump_in_a_long_table_is_not_passed_over),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
