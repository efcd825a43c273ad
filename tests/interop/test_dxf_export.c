/* ezdxf opens and audits our drawings, and the points that it finds lie on the cam. */
#include "model/part/plate.h"
#include "present/export/export.h"
#include "support/discs.h"

typedef struct finding {
    int lines, arcs;
    double swept; /* in angle, by all entities */
    double climb; /* up and down, by steps */
} finding;

/* How far a point is off the cam, allowing for either end of a step. */
static double off_cam(const cw_cam *cam, double x, double y)
{
    double least = INFINITY;
    for (int side = -1; side <= 1; side++) {
        const double nudge = side * 1e-7;
        if (cam->type == CW_DISC_CAM) {
            const cw_vector towards = {x - nudge * y, y + nudge * x, 0};
            const cw_vector at =
                cw_plate_towards(cam->tracks, cw_hand(cam->tracks) * atan2(towards.y, towards.x))
                    .point;
            least = fmin(least, hypot(at.x - x, at.y - y));
        } else {
            const double angle = x / cam->blank.outer + nudge;
            assert_between(angle, -1e-6, CW_TURN + 1e-6);
            least =
                fmin(least, fabs(cw_development_state(&cam->tracks->development, angle).value - y));
        }
    }
    return least;
}

static void read_entity(const cw_cam *cam, char **text, finding *found)
{
    const bool disc = cam->type == CW_DISC_CAM;
    const char *layer = disc ? " OUTLINE " : " DEVELOPMENT ";
    found->lines += strncmp(*text, "LINE ", 5) == 0;
    found->arcs += strncmp(*text, "ARC ", 4) == 0;
    *text += strcspn(*text, " ");
    require(strncmp(*text, layer, strlen(layer)) == 0);
    const long count = strtol(*text + strlen(layer), text, 10);
    double last_x = 0, last_y = 0;
    for (long i = 0; i < count; i++) {
        const double x = strtod(*text, text) * cw_unit_size(cam->units);
        const double y = strtod(*text, text) * cw_unit_size(cam->units);
        assert_between(off_cam(cam, x, y), 0, 1e-4);
        const double turn = disc ? atan2(last_x * y - last_y * x, last_x * x + last_y * y)
                                 : (x - last_x) / cam->blank.outer;
        found->swept += i ? fabs(turn) : 0;
        found->climb += i && fabs(turn) < 1e-7 ? hypot(x - last_x, y - last_y) : 0;
        last_x = x;
        last_y = y;
    }
    require(*(*text)++ == '\n');
}

static finding read_drawing(const cw_cam *cam, char **text)
{
    const char *head = cam->units == CW_INCHES ? "file 1 0\n" : "file 4 0\n";
    require(strncmp(*text, head, strlen(head)) == 0);
    *text += strlen(head);
    finding found = {0};
    while (**text && strncmp(*text, "file", 4) != 0)
        read_entity(cam, text, &found);
    return found;
}

static const cw_cam *face_of(const char *sections)
{
    return cam_of(text_of("<cam><blank r-max='50' r-min='40'/><development>%s</development>"
                          "<cutter diameter='4'/><cut feed='300' spindle='3000'/></cam>",
                          sections),
                  NULL);
}

TEST(ezdxf_finds_one_whole_turn_of_each_cam_and_no_fault)
{
    const char *teeth = "<step rise='5'/><helicoid angle='100' rise='-5'/><dwell angle='20'/>";
    const char *valley = "<helicoid angle='60' rise='4'/><table end-slope='-0.05'>0 0\n100 4\n200 1"
                         "</table><helicoid angle='100' rise='auto'/>";
    const struct {
        const cw_cam *cam;
        int lines, arcs;
        double climb;
    } cases[] = {
        {sample_cam("lock-cam", NULL), 4, 0, 0},
        {sample_cam("barrel-cam", "development.sense=cw", NULL), 2, 0, 0},
        {sample_cam("disc-cam", NULL), 0, 2, 0},
        {sample_cam("disc-cam", "development.sense=cw", NULL), 0, 2, 0},
        {sample_cam("disc-cam", "cam.units=inch", "cut.tolerance=0.001", NULL), 0, 2, 0},
        {face_of("<helicoid angle='200' rise='30'/><arc r='20'/>"
                 "<helicoid angle='160' rise='-30'/><arc r='25'/>"),
         2, 3, 0},
        {face_of("<helicoid angle='360' rise='12'/><step rise='-12'/>"), 2, 0, 12},
        {face_of("<step rise='12'/><helicoid angle='360' rise='-12'/>"), 2, 0, 12},
        {cam_of(disc_xml("base-radius='30' repeat='3' sense='cw'", teeth, NULL), NULL), 3, 3, 15},
        {cam_of(disc_xml("base-radius='30'", "<dwell angle='360'/>", NULL), NULL), 0, 0, 0},
        {cam_of(disc_xml("base-radius='30'", valley, "diameter='10'"), NULL), 0, 1, 0},
        {cam_of(disc_xml("base-radius='30'", valley, "shape='flat'"), NULL), 1, 0, 0},
    };
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        cw_buffer dxf = {0};
        cw_put_dxf(&dxf, cases[i].cam->tracks, CW_DEGREE);
        write_text(scratch_path(text_of("%02zu.dxf", i)), keep(&dxf));
    }
    shell_result read = shell("/usr/bin/python3 tests/interop/exported_dxf.py $T/*.dxf");
    if (read.status != 0)
        fail_msg("%s", read.err);
    for (size_t i = 0; i < CW_COUNT(cases); i++) {
        const finding found = read_drawing(cases[i].cam, &read.out);
        assert_near(found.swept, CW_TURN, 1e-6);
        assert_near(found.climb, cases[i].climb, 1e-5);
        assert_int_equal(found.lines, cases[i].lines);
        assert_int_equal(found.arcs, cases[i].arcs);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ezdxf_finds_one_whole_turn_of_each_cam_and_no_fault),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
