/* Forces, against closed forms, an energy balance and a textbook. */
#include "model/part/dynamics.h"
#include "model/part/plate.h"
#include "support/cams.h"

#define SERVICE "<service speed='600' mass='2' spring-rate='8' preload='150' load='40'/>"
#define CUT "<cutter diameter='6'/><cut feed='300' spindle='3000'/></cam>"
#define SPEED (20 * CW_PI)
#define HARMONIC                                                                                   \
    "<move law='harmonic' angle='180' rise='20'/><move law='harmonic' angle='180' rise='-20'/>"
#define CYCLOIDAL                                                                                  \
    "<move law='cycloidal' angle='130' rise='12'/><dwell angle='40'/>"                             \
    "<move law='cycloidal' angle='150' rise='-12'/><dwell angle='40'/>"

static char *disc(const char *of, const char *moves, const char *follower)
{
    return text_of(
        "<cam type='disc'><blank r-max='120' thickness='12'/>"
        "<development base-radius='50' %s>%s</development><follower width='10' %s/>" SERVICE CUT,
        of, moves, follower);
}

static char *cylinder(const char *type, const char *of, const char *moves)
{
    return text_of(
        "<cam type='%s'><blank r-max='50' r-min='40'/><development start-height='20' of='%s'>%s"
        "</development><follower diameter='16' width='10'/>" SERVICE CUT,
        type, of, moves);
}

static const char *const followers[] = {
    "diameter='16'",
    "diameter='16' offset='12'",
    "diameter='16' offset='-12'",
    "diameter='16' arm='80' pivot='100'",
    "diameter='16' arm='80' pivot='-100'",
    "shape='flat'",
    "shape='flat' arm='80' pivot='100'",
    "shape='flat' arm='80' pivot='-100'",
};

static const char *const drawings[] = {"of='follower'", "of='surface'", "of='follower' sense='cw'",
                                       "of='surface' sense='cw'"};

static cw_dynamics dynamics_of(const cw_cam *cam)
{
    const cw_running_cam duty = cw_running_cam_of(cam->tracks);
    return cw_dynamics_of(&duty);
}

/* In N mm: the follower's motion, its spring and the load that it has lifted. */
static double energy(const cw_running_cam *duty, const cw_contact *at)
{
    const double lift = at->follower.value - duty->lowest, velocity = at->follower.slope * SPEED;
    return 0.002 * velocity * velocity / 2 + 190 * lift + 8 * lift * lift / 2;
}

static void assert_energy_balances(const cw_cam *cam)
{
    const cw_running_cam duty = cw_running_cam_of(cam->tracks);
    const double step = 1e-5;
    for (int degrees = 7; degrees < 360; degrees += 20) {
        const double angle = degrees * CW_DEGREE;
        const cw_contact before = cw_contact_at(cam->tracks, angle - step),
                         at = cw_contact_at(cam->tracks, angle);
        const cw_contact after = cw_contact_at(cam->tracks, angle + step);
        const double seconds = 2 * step * at.turn_rate / SPEED;
        const double power = (energy(&duty, &after) - energy(&duty, &before)) / seconds;
        assert_near(cw_loads_at(&duty, &at).torque * SPEED, power, 0.05);
        assert_near(at.follower.slope * SPEED,
                    (after.follower.value - before.follower.value) / seconds, 1e-4);
    }
    double turned = 0;
    for (int i = 0; i < 720; i++)
        turned += cw_contact_at(cam->tracks, (i + 0.5) * CW_TURN / 720).turn_rate / 720;
    assert_near(turned, 1, 1e-5);
}

TEST(torque_times_speed_is_the_rate_at_which_the_follower_gains_energy)
{
    for (size_t i = 0; i < CW_COUNT(drawings); i++)
        for (size_t j = 0; j < CW_COUNT(followers); j++)
            assert_energy_balances(cam_of(disc(drawings[i], CYCLOIDAL, followers[j]), NULL));
    assert_energy_balances(cam_of(cylinder("barrel", "follower", CYCLOIDAL), NULL));
    assert_energy_balances(cam_of(cylinder("face", "follower", CYCLOIDAL), NULL));
    assert_energy_balances(cam_of(cylinder("face", "surface", CYCLOIDAL), NULL));
}

TEST(on_a_disc_the_torque_is_the_moment_of_the_contact_force)
{
    for (size_t i = 0; i < CW_COUNT(drawings) * CW_COUNT(followers); i++) {
        const cw_cam *cam = cam_of(
            disc(drawings[i % CW_COUNT(drawings)], CYCLOIDAL, followers[i / CW_COUNT(drawings)]),
            NULL);
        const cw_running_cam duty = cw_running_cam_of(cam->tracks);
        for (int degrees = 7; degrees < 360; degrees += 20) {
            const cw_contact at = cw_contact_at(cam->tracks, degrees * CW_DEGREE);
            const cw_plate_point on = cw_plate_at_angle(cam->tracks, degrees * CW_DEGREE);
            const cw_loads loads = cw_loads_at(&duty, &at);
            const double lever =
                cw_hand(cam->tracks) * (on.point.y * on.normal.x - on.point.x * on.normal.y);
            assert_near(loads.torque, loads.force * lever, 1e-6);
        }
    }
}

/* With h = 10 (1 - cos a), the thrust is 190 + 8 h + 0.002 w^2 10 cos a. */
#define INERTIA (0.002 * SPEED * SPEED * 10)

TEST(a_harmonic_cam_throws_its_follower_at_the_nose)
{
    const cw_dynamics found = dynamics_of(cam_of(disc("", HARMONIC, "shape='flat'"), NULL));
    assert_near(found.lift_off.value, sqrt((190 + 8 * 20) / (0.002 * 10)), 1e-6);
    assert_near(found.lift_off.angle, CW_PI, 1e-5);
    assert_near(found.most_force.value, 350 - INERTIA, 1e-6);
    assert_near(found.least_force.value, 190 + INERTIA, 1e-6);
    /* The torque is 2700 sin a + 5 (INERTIA - 80) sin 2a. */
    assert_near(found.rms_torque, hypot(2700, 5 * (INERTIA - 80)) / sqrt(2), 1e-6);
}

TEST(an_eccentrics_peak_torque_under_a_steady_load_is_load_times_throw)
{
    const cw_dynamics found = dynamics_of(cam_of(
        disc("", HARMONIC, "shape='flat'"), "service.speed=0.001", "service.spring-rate=0", NULL));
    assert_near(found.torque.value, 190 * 10, 1e-6);
    assert_near(found.torque.angle, CW_PI / 2, 1e-5);
    /* It is a circle of radius 60, against a plane. */
    assert_near(found.stress.value, sqrt(19 * 207000 / (2 * (1 - 0.29 * 0.29)) / (CW_PI * 60)),
                1e-6);
}

TEST(a_roller_crosses_its_groove_where_the_thrust_changes_sign)
{
    const cw_cam *cam = cam_of(cylinder("barrel", "follower", HARMONIC), "service.spring-rate=0",
                               "service.preload=0", NULL);
    const cw_running_cam duty = cw_running_cam_of(cam->tracks);
    cw_crossings crossings = {0};
    cw_find_crossings(&duty, &crossings);
    require(crossings.count == 2);
    assert_near(crossings.items[0].angle, acos(-40 / INERTIA), 1e-9);
    assert_near(crossings.items[1].angle, CW_TURN - acos(-40 / INERTIA), 1e-9);
    assert_true(!crossings.items[0].to_lifting && crossings.items[1].to_lifting);
    free(crossings.items);
    assert_true(isinf(cw_dynamics_of(&duty).lift_off.value));

    /* At the nose the upper flank is hollow, and least so at r-max, with a radius of 50^2 / 10 + 8.
     */
    const cw_contact nose = cw_contact_at(cam->tracks, CW_PI);
    assert_near(cw_loads_at(&duty, &nose).force, 40 - INERTIA, 1e-9);
    assert_near(nose.relative[CW_RETURNING].value, 1.0 / 8 - 1.0 / 258, 1e-12);
    assert_near(nose.relative[CW_LIFTING].value, 1.0 / 8 + 1.0 / 152, 1e-12);
}

/* Norton, "Machine Design: An Integrated Approach", 4th edition, Example 7-2, as its worksheet has
 * it: a 12 in wheel, 0.875 in wide, bears on a flat rail with 5000 lbf. With E = 30e6 psi and
 * nu = 0.28, the peak pressure is 70243 psi. Here the wheel is a round cam. */
TEST(hertz_stress_agrees_with_nortons_crane_wheel)
{
    const cw_cam *cam = cam_of(
        "<cam type='disc' units='inch'><blank r-max='7' thickness='0.875'/>"
        "<development base-radius='6'><dwell angle='360'/></development>"
        "<follower shape='flat' width='2'/><service speed='1' mass='1' load='5000' "
        "cam-modulus='30e6' cam-poisson='0.28' follower-modulus='30e6' follower-poisson='0.28'/>"
        "<cutter diameter='0.5'/><cut feed='10' spindle='3000'/></cam>",
        NULL);
    assert_near(dynamics_of(cam).stress.value / 0.00689475729, 70243, 0.5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(torque_times_speed_is_the_rate_at_which_the_follower_gains_energy),
        cmocka_unit_test(on_a_disc_the_torque_is_the_moment_of_the_contact_force),
        cmocka_unit_test(a_harmonic_cam_throws_its_follower_at_the_nose),
        cmocka_unit_test(an_eccentrics_peak_torque_under_a_steady_load_is_load_times_throw),
        cmocka_unit_test(a_roller_crosses_its_groove_where_the_thrust_changes_sign),
        cmocka_unit_test(hertz_stress_agrees_with_nortons_crane_wheel),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
