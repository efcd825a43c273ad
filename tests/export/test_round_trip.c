/* A cam that is exported as DXF, and imported with itself as the template, is the same part. */
#include "model/part/plate.h"
#include "support/discs.h"

enum { PROBES = 1440 };

/* Along the normal; for a disc, whatever the two developments describe. */
static double apart_at(const cw_cam *cam, const cw_cam *back, double angle)
{
    if (cam->type == CW_DISC_CAM) {
        const cw_plate_point at = cw_plate_at_angle(cam->tracks, angle);
        const cw_vector other =
            cw_plate_towards(back->tracks, cw_hand(back->tracks) * atan2(at.point.y, at.point.x))
                .point;
        return fabs((other.x - at.point.x) * at.normal.x + (other.y - at.point.y) * at.normal.y);
    }
    const cw_state own =
        cw_development_state(&cam->tracks->development, cw_hand(cam->tracks) * angle);
    const cw_state other =
        cw_development_state(&back->tracks->development, cw_hand(back->tracks) * angle);
    return fabs(other.value - own.value) * cos(atan2(own.slope, cam->blank.outer));
}

static const cw_cam *assert_comes_back(const char *xml)
{
    write_text(scratch_path("cam.xml"), xml);
    const shell_result trip = shell("camwright export $T/cam.xml -o $T/cam.dxf && "
                                    "camwright import $T/cam.dxf --template $T/cam.xml");
    if (trip.status != 0)
        fail_msg("%s\n%s", xml, trip.err);
    const cw_cam *cam = cam_of(xml, NULL), *back = cam_of(trip.out, NULL);
    assert_int_equal(back->type, cam->type);
    if (cam->type != CW_DISC_CAM)
        assert_int_equal(back->tracks->of, cam->tracks->of);
    double worst = 0;
    for (int i = 0; i < PROBES; i++)
        worst = fmax(worst, apart_at(cam, back, CW_TURN * (i + 0.37) / PROBES));
    if (!(worst <= cam->tracks->cut.tolerance))
        fail_msg("%s\ncomes back %g mm off as\n%s", xml, worst, trip.out);
    return back;
}

static char *sample(const char *name)
{
    return read_text(text_of("samples/%s.xml", name));
}

TEST(each_kind_of_cam_comes_back_in_either_sense)
{
    static const char *const names[] = {"lock-cam", "placed-radii",    "ratchet",
                                        "inch-cam", "roller-face-cam", "barrel-cam",
                                        "disc-cam", "swinging-disc",   "flat-follower-disc"};
    for (size_t i = 0; i < CW_COUNT(names); i++) {
        char *xml = sample(names[i]);
        assert_comes_back(xml);
        if (!strstr(xml, "sense="))
            assert_comes_back(replace_once(xml, "<development", "<development sense='cw'"));
    }
}

TEST(a_development_keeps_its_kind_sense_and_subject_without_a_template)
{
    static const char *const names[] = {"lock-cam", "roller-face-cam", "barrel-cam"};
    for (size_t i = 0; i < CW_COUNT(names); i++) {
        const char *xml = replace_once(sample(names[i]), "<development", "<development sense='cw'");
        write_text(scratch_path("cam.xml"), xml);
        const shell_result trip =
            shell("camwright export $T/cam.xml -o $T/cam.dxf && camwright import $T/cam.dxf");
        assert_int_equal(trip.status, 0);
        const cw_cam *cam = cam_of(xml, NULL), *back = cam_of(trip.out, NULL);
        assert_int_equal(back->type, cam->type);
        assert_int_equal(back->tracks->of, cam->tracks->of);
        assert_int_equal(back->tracks->sense, CW_CLOCKWISE);
    }
}

TEST(a_disc_with_steps_comes_back)
{
    assert_comes_back(
        disc_xml("base-radius='30' repeat='3' sense='cw'",
                 "<step rise='5'/><helicoid angle='100' rise='-5'/><dwell angle='20'/>", NULL));
}

TEST(lines_and_arcs_come_back_as_sections_that_can_be_edited)
{
    const cw_cam *back = assert_comes_back(
        "<cam><blank r-max='50' r-min='40'/><development><helicoid angle='150' rise='30'/>"
        "<arc r='20'/><dwell angle='50'/><arc r='30'/><helicoid angle='160' rise='-30'/>"
        "<arc r='25'/></development><cutter diameter='4'/><cut feed='300' spindle='3000'/></cam>");
    int counts[CW_TABLE + 1] = {0};
    for (size_t i = 0; i < back->tracks->development.sections.count; i++)
        counts[back->tracks->development.sections.items[i].kind]++;
    assert_int_equal(counts[CW_HELICOID], 2);
    assert_int_equal(counts[CW_DWELL], 1);
    assert_int_equal(counts[CW_ARC], 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_cam_comes_back_in_either_sense),
        cmocka_unit_test(a_development_keeps_its_kind_sense_and_subject_without_a_template),
        cmocka_unit_test(a_disc_with_steps_comes_back),
        cmocka_unit_test(lines_and_arcs_come_back_as_sections_that_can_be_edited),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
