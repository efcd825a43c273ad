/* Programs for disc cams, held against envelopes that are found by brute force. */
#include "support/discs.h"

#include "plan/feed.h"
#include "support/envelope.h"
#include "support/moves.h"

#define SNAIL "<helicoid angle='360' rise='20'/>\n<step rise='-20'/>"

TEST(the_sample_is_within_three_microns_of_its_envelope_both_ways)
{
    for (int i = 0; i < 4; i++) {
        const cw_cam *cam =
            sample_cam("disc-cam", ways[i % 2].strategy,
                       i < 2 ? "development.sense=ccw" : "development.sense=cw", NULL);
        const cw_program *program = posted(cam, ways[i % 2].machine, NULL);
        assert_between(program->verdict->max_gouge, 0, 0.003);
        assert_between(program->verdict->max_stock, 0, 0.003);
        const envelope cut = program_envelope(program->text, 5, 12);
        const envelope due = follower_envelope(cam, sample_lift);
        assert_between(furthest_apart(&cut, &due), 0, 0.003);
    }
}

/* A chord that turns a path of radius r by an angle t is r t^2 / 8 off it. The sample's path is
 * convex and nowhere tighter than 37.97 + 5 mm, and it turns once. */
TEST(arcs_take_at_most_a_third_of_the_blocks_that_chords_would)
{
    const double fewest_chords = CW_TURN / sqrt(8 * 0.002 / 42.97);
    const cw_program *program = posted(sample_cam("disc-cam", NULL), "fanuc", NULL);
    assert_between((double)program->cutting_blocks, 4, fewest_chords / 3);
}

TEST(a_climbing_cutter_goes_clockwise_in_either_sense)
{
    for (int i = 0; i < 8; i++) {
        const char *xml = disc_xml(i & 2 ? "base-radius='40' sense='cw'" : "base-radius='40'",
                                   SAMPLE_MOTION, "diameter='16'");
        const move_list list = linuxcnc_moves(
            made(xml, i & 1, i & 4 ? "cut.direction=conventional" : "cut.direction=climb")->text);
        double turn = 0;
        for (const cw_move *move = list.moves; move < list.moves + list.count; move++) {
            const double *from = move->from, *to = move->to;
            if (move->kind == CW_MOVE_RAPID || move->kind == CW_MOVE_HOME)
                continue;
            if (from[CW_Z] != to[CW_Z]) /* it goes down only outside the blank */
                assert_true(hypot(to[CW_X], to[CW_Y]) > 85 && to[CW_Z] == -8.5);
            turn += to[CW_C] - from[CW_C] +
                    remainder(atan2(to[CW_Y], to[CW_X]) - atan2(from[CW_Y], from[CW_X]), CW_TURN);
        }
        assert_between((i & 4 ? turn : -turn) / CW_DEGREE, 362, 385);
    }
}

TEST(an_allowance_is_left_all_round)
{
    const char *xml = disc_xml("base-radius='40'", SAMPLE_MOTION, "diameter='16' offset='9'");
    const envelope cut = program_envelope(made(xml, 0, "cut.allowance=0.25")->text, 5.25, 8);
    const envelope due = follower_envelope(cam_of(xml, NULL), sample_lift);
    assert_between(furthest_apart(&cut, &due), 0, 0.003);
}

TEST(a_snail_is_cut_to_its_spiral_but_for_a_fillet_at_the_step)
{
    for (int way = 0; way < 2; way++) {
        const envelope cut = program_envelope(
            made(disc_xml("base-radius='30'", SNAIL, NULL), way, NULL)->text, 5, 8);
        for (int ray = 9; ray < RAYS; ray++)
            assert_near(cut.radii[ray], 30 + 20 * ray_angle(ray) / CW_TURN, 0.003);
        assert_between(cut.radii[1], 31, 35);
    }
    write_text(scratch_path("snail.xml"), disc_xml("base-radius='30'", SNAIL, NULL));
    assert_contains(
        shell("camwright post $T/snail.xml").err,
        "snail.xml:4: warning: the sharp inside corner at the foot of this step keeps a "
        "fillet of radius 5 mm");
}

/* Two helicoids under an arc of radius 200, drawn at a radius of 80. */
static double seated_lift(double angle)
{
    const double slope = 10 / (80 * CW_PI), secant = hypot(1, slope), x = 80 * fabs(angle - CW_PI);
    return x > 200 * slope / secant ? 10 - slope * x : 10 - 200 * secant + sqrt(200 * 200 - x * x);
}

TEST(a_follower_s_inside_corner_is_cut_as_its_seat)
{
    const char *sections =
        "<helicoid angle='180' rise='10'/><arc r='200'/><helicoid angle='180' rise='-10'/>";
    for (int i = 0; i < 2; i++) {
        const char *xml =
            disc_xml("base-radius='40'", sections, i ? "shape='flat'" : "diameter='16'");
        const envelope cut = program_envelope(made(xml, i, NULL)->text, 5, 8);
        const envelope due = follower_envelope(cam_of(xml, NULL), seated_lift);
        assert_between(furthest_apart(&cut, &due), 0, 0.003);
    }
    assert_contains(refusal_of(disc_xml("base-radius='40'", sections, "diameter='8'"), NULL),
                    "use 8 mm or less");
}

TEST(a_neck_and_short_flutes_name_the_size_that_posts)
{
    const char *slot =
        "<dwell angle='350'/>\n<step rise='-10'/>\n<dwell angle='10'/>\n<step rise='10'/>";
    const char *xml = disc_xml("base-radius='50'", slot, NULL), *said = refusal_of(xml, NULL);
    assert_contains(said, "a 10 mm cutter does not fit the neck at ");
    /* A circle between two radii 10 degrees apart, on a floor of radius 40, is 7.638 across. */
    assert_contains(said, "use 7.63 mm or less");
    made(xml, 0, "cutter.diameter=7.63");
    made(xml, 1, "cutter.diameter=7.63");

    xml = disc_xml("base-radius='30'", SNAIL, NULL);
    assert_contains(refusal_of(xml, "cutter.flute-length=8"), "use 8.5 mm or more");
    made(xml, 0, "cutter.flute-length=8.5");
}

static cw_feed_row row_at(const char *xml, int way, double degrees)
{
    const cw_cam *cam = cam_of(xml, ways[way].strategy, NULL);
    cw_feed_law law;
    cw_contour contour;
    require(cw_feed_law_of(cam->tracks, (cw_pose){1e3, 1e3, 1e3, 1e3}, &law, NULL) == CW_OK);
    require(cw_contour_of(cam->tracks, &contour, NULL) == CW_OK);
    const cw_feed_row row = cw_feed_at(&law, &contour, degrees * CW_DEGREE);
    cw_contour_free(&contour);
    return row;
}

TEST(each_kind_of_feed_keeps_its_meaning)
{
    const char *xml = disc_xml("base-radius='40'", SAMPLE_MOTION, "diameter='16'");
    const char *turning = replace_once(xml, "feed='400'", "rotation='300'");
    const char *snail =
        replace_once(disc_xml("base-radius='30'", SNAIL, NULL), "feed='400'", "axial-feed='40'");
    for (int way = 0; way < 2; way++) {
        /* On the dwells the contact is 60 and 40 mm from the axis. */
        assert_near(row_at(xml, way, 150).rotation * CW_MINUTE, 400.0 / 60, 1e-5);
        assert_near(row_at(xml, way, 330).rotation * CW_MINUTE, 400.0 / 40, 1e-5);
        assert_near(row_at(turning, way, 60).rotation * CW_MINUTE / CW_DEGREE, 300, 1e-5);
        assert_near(row_at(turning, way, 60).closed_form * CW_MINUTE, 2 * 300 * 20.0 / 120, 1e-5);
        assert_near(row_at(snail, way, 200).closed_form * CW_MINUTE, 40, 1e-5);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sample_is_within_three_microns_of_its_envelope_both_ways),
        cmocka_unit_test(arcs_take_at_most_a_third_of_the_blocks_that_chords_would),
        cmocka_unit_test(a_climbing_cutter_goes_clockwise_in_either_sense),
        cmocka_unit_test(an_allowance_is_left_all_round),
        cmocka_unit_test(a_snail_is_cut_to_its_spiral_but_for_a_fillet_at_the_step),
        cmocka_unit_test(a_follower_s_inside_corner_is_cut_as_its_seat),
        cmocka_unit_test(a_neck_and_short_flutes_name_the_size_that_posts),
        cmocka_unit_test(each_kind_of_feed_keeps_its_meaning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
