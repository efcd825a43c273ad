/* Each test maps one cam's program against a cam that differs from it by a known amount. */
#include "support/cams.h"

#include "verify/stock_map.h"

#define WITHIN 0.004 /* the path's tolerance and the rounding */

static const cw_stock_map *map_of(const cw_cam *design, const cw_cam *cut, const char *machine)
{
    static cw_stock_map map;
    const cw_program *program = posted(cut, machine, NULL);
    cw_log *log = cw_log_new();
    assert_status(
        cw_map_stock(design->tracks, machine_of(machine), program->text, program->size, &map, log),
        CW_OK, log);
    cw_log_free(log);
    return &map;
}

TEST(an_allowance_shows_in_every_cell)
{
    const cw_stock_map *map = map_of(sample_cam("disc-cam", NULL),
                                     sample_cam("disc-cam", "cut.allowance=0.2", NULL), "fanuc");
    assert_int_equal(map->face_count, 1);
    for (int row = 0; row < CW_MAP_ROWS; row++)
        for (int column = 0; column < CW_MAP_COLUMNS; column++)
            assert_near(map->cells[0][row][column], 0.2, WITHIN);
}

TEST(stock_shows_at_its_own_angle)
{
    const char *xml = read_text("samples/disc-cam.xml");
    const char *lower =
        replace_once(replace_once(xml, "\"20\"", "\"19.9\""), "\"-20\"", "\"-19.9\"");
    const cw_stock_map *map = map_of(cam_of(lower, "cut.strategy=polar", NULL),
                                     cam_of(xml, "cut.strategy=polar", NULL), "fanuc-c");
    assert_near(map->cells[0][3][150], 0.1, WITHIN);
    assert_near(map->cells[0][3][330], 0, WITHIN);
}

TEST(a_groove_cut_too_low_gouges_one_flank_and_leaves_stock_on_the_other)
{
    const char *xml =
        replace_once(read_text("samples/barrel-cam.xml"),
                     "<rough step-down=\"3\" step-over=\"4\" allowance=\"0.3\" feed=\"400\"/>", "");
    const cw_stock_map *map =
        map_of(cam_of(xml, "development.start-height=20.1", NULL), cam_of(xml, NULL), "fanuc-b");
    assert_int_equal(map->face_count, 3);
    assert_near(map->cells[0][5][150], -0.1, WITHIN);
    assert_near(map->cells[1][5][150], 0.1, WITHIN);
    assert_near(map->cells[2][5][150], 0, WITHIN);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_allowance_shows_in_every_cell),
        cmocka_unit_test(stock_shows_at_its_own_angle),
        cmocka_unit_test(a_groove_cut_too_low_gouges_one_flank_and_leaves_stock_on_the_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
