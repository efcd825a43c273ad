/* What the words above a table say of it. The cam is an eccentric, lowest at 0 degrees. */
#include "import/import.h"
#include "model/part/plate.h"
#include "support/discs.h"

typedef struct result {
    const cw_cam *cam; /* NULL if the table was refused */
    char *said;
} result;

/* The second column runs from `first` to `first + rise` and back, while the first runs to `turn`.
 */
static result import_rows(const char *heading, double turn, double first, double rise,
                          cw_import_options options)
{
    cw_buffer text = {0}, xml = {0};
    cw_buffer_printf(&text, "%s\n", heading);
    for (int i = 0; i <= 36; i++)
        cw_buffer_printf(&text, "%.4f,%.4f\n", turn * i / 36,
                         first + rise * (1 - cos(CW_TURN * i / 36)) / 2);
    write_text(scratch_path("cam.csv"), keep(&text));
    cw_log *log = cw_log_new();
    const cw_status status = cw_import(scratch_path("cam.csv"), &options, &xml, log);
    const char *written = keep(&xml);
    const result got = {status == CW_OK ? cam_of(written, NULL) : NULL, log_text(log)};
    cw_log_free(log);
    return got;
}

static result imported(const char *heading, double first, double rise, cw_import_options options)
{
    const result got = import_rows(heading, 360, first, rise, options);
    if (!got.cam)
        fail_msg("%s\n%s", heading, got.said);
    require(got.cam);
    return got;
}

static void assert_refused(const char *heading, cw_import_options options, const char *remedy)
{
    const result got = import_rows(heading, 360, 40, 10, options);
    assert_null(got.cam);
    assert_contains(got.said, remedy);
}

static void assert_height(result got, double degrees, double height)
{
    assert_between(cw_development_state(&got.cam->tracks->development, degrees * CW_DEGREE).value,
                   height - 0.005, height + 0.005);
}

static void assert_radius(result got, double degrees, double radius)
{
    const cw_vector at = cw_plate_at_angle(got.cam->tracks, degrees * CW_DEGREE).point;
    assert_between(hypot(at.x, at.y), radius - 0.002, radius + 0.002);
}

static cw_import_options with_template(const char *xml)
{
    write_text(scratch_path("shop.xml"), xml);
    return (cw_import_options){.template_path = scratch_path("shop.xml")};
}

static const cw_import_options plain = {0};

TEST(a_pitch_curve_loses_the_radius_of_its_roller)
{
    static const char *const headings[] = {"Angle,Pitch radius (mm)", "Angle,Roller centre radius",
                                           "Pitch curve\nAngle,Radius"};
    cw_import_options options = with_template("<cam><follower diameter='16'/></cam>");
    for (size_t i = 0; i < CW_COUNT(headings); i++) {
        const result got = imported(headings[i], 40, 10, options);
        assert_radius(got, 0, 32);
        assert_radius(got, 180, 42);
    }
    assert_radius(imported("Angle,Radius", 40, 10, options), 0, 40);
    assert_contains(imported(headings[2], 40, 10, options).said, "warning: a title speaks");
    options.has_of = true;
    options.of = CW_OF_FOLLOWER;
    assert_radius(imported("Angle,Radius", 40, 10, options), 0, 32);
}

TEST(a_pitch_curve_needs_a_known_roller_in_line)
{
    assert_refused("Angle,Pitch radius", plain, "--set follower.diameter");
    assert_refused("Angle,Pitch radius",
                   with_template("<cam><follower diameter='16' offset='4'/></cam>"), "in line");
    assert_refused("Angle,Pitch radius", with_template("<cam><follower diameter='90'/></cam>"),
                   "leaves no cam");
}

TEST(the_sense_comes_from_the_heading_and_else_from_the_template)
{
    const cw_import_options clockwise = with_template("<cam><development sense='cw'/></cam>");
    assert_int_equal(imported("Angle CW (deg),Radius", 40, 10, plain).cam->tracks->sense,
                     CW_CLOCKWISE);
    assert_int_equal(imported("Angle,Radius", 40, 10, clockwise).cam->tracks->sense, CW_CLOCKWISE);
    const result against = imported("Angle counter-clockwise,Radius", 40, 10, clockwise);
    assert_int_equal(against.cam->tracks->sense, CW_COUNTER_CLOCKWISE);
    assert_contains(against.said, "warning: the angles are taken to run ccw");
    assert_contains(imported("Cam rotation CW,Radius", 40, 10, plain).said, "names a sense");
}

TEST(a_depth_is_measured_downward)
{
    assert_height(imported("Angle,Depth (mm)", 0, 10, plain), 0, 10);
    assert_height(imported("Angle,Drop from high point (mm)", 0, 10, plain), 180, 0);
    assert_height(imported("Angle,Depth (mm)", 0, -10, plain), 180, -10);
}

TEST(a_length_is_never_the_angle)
{
    const result bare = import_rows("X (mm),Y (mm)", 40 * CW_TURN, 0, 10, plain);
    assert_null(bare.cam);
    assert_contains(bare.said, "--r-max, which is 40 mm");
    const result got =
        import_rows("X (mm),Y (mm)", 40 * CW_TURN, 0, 10,
                    (cw_import_options){.kind = &cw_kinds[CW_FACE_CAM], .r_max = 40});
    require(got.cam);
    assert_height(got, 90, 5);
    assert_height(got, 180, 10);
}

TEST(a_scaled_unit_is_read_or_refused)
{
    assert_height(imported("Angle,Lift (1/100 mm)", 0, 1200, plain), 180, 12);
    assert_height(imported("Angle,Lift (0.001 in)", 0, 500, plain), 180, 12.7);
    assert_height(imported("Angle,Lift [\"]", 0, 0.5, plain), 180, 12.7);
    assert_height(imported("Angle,Lift ±0.01 mm", 0, 12, plain), 180, 12);
    assert_refused("Angle,Lift %", plain, "write them as lengths");
    assert_refused("Angle,Lift (mm x 100)", plain, "write them as lengths");
    assert_contains(imported("Angle,Lift (mm)", 0, 400, plain).said, "unlikely");
}

TEST(the_diameter_sign_halves_the_numbers)
{
    assert_radius(imported("Winkel,Ø [mm]", 80, 20, plain), 180, 50);
}

TEST(a_title_gives_the_kind_and_the_base_circle)
{
    const result barrel = imported("Barrel cam groove dia 80 mm\nAngle,Z (mm)", 20, 10, plain);
    assert_int_equal(barrel.cam->type, CW_BARREL_CAM);
    assert_contains(barrel.said, "dia 80 mm\" is not used");
    assert_int_equal(imported("Face cam\nAngle,Height", 20, 10, plain).cam->type, CW_FACE_CAM);
    assert_contains(
        imported("Face cam\nAngle,Height", 20, 10,
                 with_template("<cam type='disc'><development base-radius='30'/></cam>"))
            .said,
        "warning: the title names a face cam");
    assert_radius(imported("Base circle radius: 32 mm\nAngle,Lift", 0, 10, plain), 0, 32);
    assert_radius(imported("Base circle Ø 64.5 mm\nAngle,Lift", 0, 10, plain), 0, 32.25);
}

TEST(placeholders_are_a_warning)
{
    assert_contains(imported("Angle,Lift", 0, 10, plain).said, "warning: these are placeholders");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pitch_curve_loses_the_radius_of_its_roller),
        cmocka_unit_test(a_pitch_curve_needs_a_known_roller_in_line),
        cmocka_unit_test(the_sense_comes_from_the_heading_and_else_from_the_template),
        cmocka_unit_test(a_depth_is_measured_downward),
        cmocka_unit_test(a_length_is_never_the_angle),
        cmocka_unit_test(a_scaled_unit_is_read_or_refused),
        cmocka_unit_test(the_diameter_sign_halves_the_numbers),
        cmocka_unit_test(a_title_gives_the_kind_and_the_base_circle),
        cmocka_unit_test(placeholders_are_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
