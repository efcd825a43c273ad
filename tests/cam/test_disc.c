/* A disc's outline, and what is said when there is none. */
#include "support/discs.h"

#include "model/part/plate.h"
#include "support/brute_force.h"
#include "support/envelope.h"

static const char *const followers[] = {"diameter='16'",
                                        "diameter='16' offset='12'",
                                        "diameter='16' offset='-12'",
                                        "diameter='16' arm='80' pivot='98'",
                                        "diameter='16' arm='80' pivot='-98'",
                                        "shape='flat'",
                                        "shape='flat' arm='100' pivot='110'",
                                        "shape='flat' arm='100' pivot='-110'"};

static double pressure_at(const cw_plate_point *at)
{
    return at->pressure_angle;
}

static double curvature_at(const cw_plate_point *at)
{
    return at->curvature;
}

static double concavity_at(const cw_plate_point *at)
{
    return -at->curvature;
}

/* The figures were computed with NumPy and SciPy. */
TEST(the_sample_has_its_reference_figures)
{
    const cw_cam *cam = sample_cam("disc-cam", NULL);
    const cw_plate_extreme steepest = cw_plate_most(cam->tracks, pressure_at);
    assert_near(steepest.value / CW_DEGREE, 18.435023, 1e-6);
    assert_near(steepest.at.angle / CW_DEGREE, 55.77, 0.005);
    const cw_plate_extreme sharpest = cw_plate_most(cam->tracks, curvature_at);
    assert_near(1 / sharpest.value, 37.970417, 1e-6);
    assert_near(1 / sharpest.at.pitch_curvature, 45.970417, 1e-6);
    assert_true(cw_plate_most(cam->tracks, concavity_at).value < 0);
    const cw_vector contact = cw_plate_at_angle(cam->tracks, 60 * CW_DEGREE).point;
    assert_near(contact.x, 23.033773, 1e-6);
    assert_near(contact.y, 44.899920, 1e-6);
}

TEST(each_follower_s_outline_is_its_envelope_in_both_senses)
{
    for (size_t i = 0; i < 2 * CW_COUNT(followers); i++) {
        const cw_cam *cam =
            cam_of(disc_xml(i % 2 ? "base-radius='40' sense='cw'" : "base-radius='40'",
                            SAMPLE_MOTION, followers[i / 2]),
                   NULL);
        const envelope expected = follower_envelope(cam, sample_lift);
        for (int ray = 0; ray < RAYS; ray++) {
            const cw_vector along = {cos(ray_angle(ray)), sin(ray_angle(ray)), 0};
            const cw_vector found =
                cw_plate_towards(cam->tracks, cw_hand(cam->tracks) * atan2(along.y, along.x)).point;
            assert_near(found.x, expected.radii[ray] * along.x, 2e-4);
            assert_near(found.y, expected.radii[ray] * along.y, 2e-4);
        }
    }
}

TEST(normal_and_curvature_are_those_of_the_circle_through_three_near_points)
{
    for (size_t i = 0; i <= CW_COUNT(followers); i++) {
        const char *follower = i < CW_COUNT(followers) ? followers[i] : NULL;
        const cw_cam *cam = cam_of(disc_xml("base-radius='40'", SAMPLE_MOTION, follower), NULL);
        for (int degrees = 7; degrees < 360; degrees += 10) {
            const cw_plate_point at = cw_plate_at_angle(cam->tracks, degrees * CW_DEGREE);
            const cw_vector a = cw_plate_at_angle(cam->tracks, at.angle - 2e-4).point, b = at.point;
            const cw_vector c = cw_plate_at_angle(cam->tracks, at.angle + 2e-4).point;
            const double chord = hypot(c.x - a.x, c.y - a.y);
            const double area = ((b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x)) / 2;
            assert_near(at.normal.x, (c.y - a.y) / chord, 1e-6);
            assert_near(at.normal.y, (a.x - c.x) / chord, 1e-6);
            assert_near(at.curvature,
                        4 * area /
                            (chord * hypot(b.x - a.x, b.y - a.y) * hypot(c.x - b.x, c.y - b.y)),
                        1e-6);
        }
    }
}

/* At half lift the speed is twice the mean, and tan(pressure) = (speed - offset) / distance. */
TEST(a_positive_offset_eases_the_rise)
{
    const cw_cam *cam = sample_cam("disc-cam", "follower.offset=12", NULL);
    assert_near(tan(cw_plate_at_angle(cam->tracks, 60 * CW_DEGREE).pressure_angle),
                (60 / CW_PI - 12) / (sqrt(48 * 48 - 12 * 12) + 10), 1e-12);
}

#define SHARP_NOSE                                                                                 \
    "<move law='cycloidal' angle='40' rise='14'/>\n<move law='cycloidal' angle='40' "              \
    "rise='-14'/>\n"                                                                               \
    "<dwell angle='280'/>"

TEST(an_undercut_names_a_roller_and_a_base_radius_that_work)
{
    const char *xml = disc_xml("base-radius='30'", SHARP_NOSE, "diameter='40'");
    const char *said = refusal_of(xml, NULL);
    assert_contains(said, "cam.xml:3: error: the roller undercuts the cam at 3");
    posted_and_swept(cam_of(xml, setting_from(said, "a roller of ", "follower.diameter"),
                            "cutter.diameter=4", NULL),
                     "fanuc", NULL);
    posted_and_swept(
        cam_of(xml, setting_from(said, "a base-radius of ", "development.base-radius"), NULL),
        "fanuc", NULL);
}

/* Its radius of curvature is base-radius + s + s''. */
TEST(a_flat_follower_needs_the_base_radius_that_keeps_the_outline_convex)
{
    double least = 0;
    for (int i = 0; i <= 1000; i++)
        least = fmin(least, 20 * (i / 1000.0 - sin(CW_TURN * i / 1000) / CW_TURN) +
                                90 / CW_PI * sin(CW_TURN * i / 1000));
    const char *said = refusal_of(disc_xml("base-radius='5'", SAMPLE_MOTION, "shape='flat'"), NULL);
    assert_contains(said, text_of("use a base-radius of %.1f mm or more", ceil(-10 * least) / 10));
}

TEST(a_follower_cannot_make_an_outside_corner_or_a_step)
{
    const char *heart = "<helicoid angle='180' rise='9'/>\n<helicoid angle='180' rise='-9'/>";
    assert_contains(refusal_of(disc_xml("base-radius='40'", heart, "diameter='16'"), NULL),
                    "cam.xml:4: error: the roller undercuts the cam at 180 degrees");
    const char *snail = "<helicoid angle='360' rise='9'/>\n<step rise='-9'/>";
    assert_contains(refusal_of(disc_xml("base-radius='40'", snail, "shape='flat'"), NULL),
                    "cam.xml:4: error: the flat follower undercuts the cam at 0 degrees");
}

TEST(an_outline_outside_the_blank_names_the_blank_that_holds_it)
{
    const char *xml = disc_xml("base-radius='40'", SAMPLE_MOTION, "diameter='16'");
    assert_contains(refusal_of(xml, "blank.r-max=55"), "use an r-max of 60 mm or more");
    posted_and_swept(cam_of(xml, "blank.r-max=60", NULL), "fanuc", NULL);
}

TEST(a_follower_that_cannot_reach_is_refused)
{
    const char *xml =
        disc_xml("base-radius='40'", SAMPLE_MOTION, "diameter='16' arm='50' pivot='200'");
    cam_of(xml, setting_from(refusal_of(xml, NULL), "a pivot of about ", "follower.pivot"), NULL);
    assert_contains(
        refusal_of(disc_xml("base-radius='40'", SAMPLE_MOTION, "diameter='16' offset='48'"), NULL),
        "misses the base circle");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_has_its_reference_figures),
        cmocka_unit_test(each_follower_s_outline_is_its_envelope_in_both_senses),
        cmocka_unit_test(normal_and_curvature_are_those_of_the_circle_through_three_near_points),
        cmocka_unit_test(a_positive_offset_eases_the_rise),
        cmocka_unit_test(an_undercut_names_a_roller_and_a_base_radius_that_work),
        cmocka_unit_test(a_flat_follower_needs_the_base_radius_that_keeps_the_outline_convex),
        cmocka_unit_test(a_follower_cannot_make_an_outside_corner_or_a_step),
        cmocka_unit_test(an_outline_outside_the_blank_names_the_blank_that_holds_it),
        cmocka_unit_test(a_follower_that_cannot_reach_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
