#include "support/envelope.h"

#include "support/moves.h"
#include "support/testing.h"

/* Circles of radius 5 this far apart leave ridges of 0.00004 mm. */
#define STRIDE 0.04

double ray_angle(int ray)
{
    return (ray + 0.37) * CW_TURN / RAYS;
}

static envelope untouched(void)
{
    envelope all;
    for (int ray = 0; ray < RAYS; ray++)
        all.radii[ray] = INFINITY;
    return all;
}

static void take_circle(envelope *left, double angle, double distance, double radius)
{
    const int middle = (int)lround(cw_wrap_angle(angle) / CW_TURN * RAYS);
    const int width = 2 + (int)(asin(fmin(radius / distance, 1)) / CW_TURN * RAYS);
    for (int i = middle - width; i <= middle + width; i++) {
        const int ray = (i + RAYS) % RAYS;
        const double off = ray_angle(ray) - angle, aside = distance * sin(off);
        if (fabs(aside) < radius)
            left->radii[ray] =
                fmin(left->radii[ray], distance * cos(off) - sqrt(radius * radius - aside * aside));
    }
}

static void take_half_plane(envelope *left, double angle, double distance)
{
    for (int ray = 0; ray < RAYS; ray++) {
        const double cosine = cos(ray_angle(ray) - angle);
        if (cosine > 0)
            left->radii[ray] = fmin(left->radii[ray], distance / cosine);
    }
}

/* The angle of a triangle that lies opposite the side c. */
static double opposite(double a, double b, double c)
{
    return acos((a * a + b * b - c * c) / (2 * a * b));
}

static void take_follower(envelope *left, const cw_cam *cam, double angle, double lift)
{
    const cw_follower *of = &cam->tracks->follower;
    const double hand = cw_hand(cam->tracks), base = cam->tracks->base_radius,
                 roller = of->diameter / 2;
    const double pivot = fabs(of->pivot), side = of->pivot > 0 ? 1 : -1, prime = base + roller;
    if (of->shape == CW_FLAT && isnan(of->arm)) {
        take_half_plane(left, hand * angle, base + lift);
    } else if (of->shape == CW_FLAT) {
        take_half_plane(left, hand * (angle + side * lift / of->arm),
                        pivot * sin(asin(base / pivot) + lift / of->arm));
    } else if (isnan(of->arm)) {
        const double out = sqrt(prime * prime - of->offset * of->offset) + lift;
        take_circle(left, hand * (angle + atan(of->offset / out)), hypot(out, of->offset), roller);
    } else {
        const double open = opposite(pivot, of->arm, prime) + lift / of->arm;
        const double out = hypot(pivot - of->arm * cos(open), of->arm * sin(open));
        const double shift = opposite(pivot, prime, of->arm) - opposite(pivot, out, of->arm);
        take_circle(left, hand * (angle + side * shift), out, roller);
    }
}

envelope follower_envelope(const cw_cam *cam, double (*lift)(double angle))
{
    const int steps = cam->tracks->follower.shape == CW_FLAT ? 2000 : 7000;
    envelope left = untouched();
    for (int i = 0; i < steps; i++)
        take_follower(&left, cam, CW_TURN * i / steps, lift(CW_TURN * i / steps));
    return left;
}

envelope program_envelope(const char *program, double cutter_radius, double depth)
{
    const move_list list = linuxcnc_moves(program);
    envelope left = untouched();
    for (const cw_move *move = list.moves; move < list.moves + list.count; move++) {
        if (!(move->to[CW_Z] < -depth))
            continue;
        const double turn = fabs(move->to[CW_C] - move->from[CW_C]);
        const double length = cw_move_length(move) + turn * fabs(move->to[CW_X]);
        const int steps = 1 + (int)(length / STRIDE);
        for (int i = 0; i <= steps; i++) {
            double at[CW_AXES];
            cw_move_position(move, (double)i / steps, at);
            take_circle(&left, at[CW_C] + atan2(at[CW_Y], at[CW_X]), hypot(at[CW_X], at[CW_Y]),
                        cutter_radius);
        }
    }
    return left;
}

double furthest_apart(const envelope *a, const envelope *b)
{
    double most = 0;
    for (int ray = 0; ray < RAYS; ray++) {
        require(isfinite(a->radii[ray]) && isfinite(b->radii[ray]));
        most = fmax(most, fabs(a->radii[ray] - b->radii[ray]));
    }
    return most;
}

double sample_lift(double angle)
{
    const double degrees = angle / CW_DEGREE, share = fmin(fmod(degrees, 180) / 120, 1);
    const double risen = 20 * (share - sin(CW_TURN * share) / CW_TURN);
    return degrees < 180 ? risen : 20 - risen;
}
