/* Each outline is worked out for a counter-clockwise cam, in the frame that turns with the
 * follower: x points outward at the development's angle, and y the way that angle rises. */
#include "model/part/disc.h"

#include "geom/solve.h"
#include "model/part/contact.h"

static cw_vector plus(cw_vector a, double share, cw_vector b)
{
    return (cw_vector){a.x + share * b.x, a.y + share * b.y, 0};
}

static cw_vector times(double factor, cw_vector a)
{
    return (cw_vector){factor * a.x, factor * a.y, 0};
}

static cw_vector turned(cw_vector a, double cosine, double sine)
{
    return (cw_vector){a.x * cosine - a.y * sine, a.x * sine + a.y * cosine, 0};
}

static cw_vector left_of(cw_vector a)
{
    return turned(a, 0, 1);
}

static double dot(cw_vector a, cw_vector b)
{
    return a.x * b.x + a.y * b.y;
}

static double cross(cw_vector a, cw_vector b)
{
    return a.x * b.y - a.y * b.x;
}

static double angle_between(cw_vector from, cw_vector to)
{
    return atan2(cross(from, to), dot(from, to));
}

static bool swings(const cw_track *track)
{
    return track->follower.arm > 0;
}

/* Where the roller's centre is at some height, and its first two derivatives by that height. */
typedef struct stance {
    cw_vector centre, way, bend;
} stance;

/* With the roller's centre on the x axis, `radius` from the cam's. */
static cw_vector pivot_for(const cw_follower *follower, double radius)
{
    const double span = follower->pivot * follower->pivot;
    const double x = (span + radius * radius - follower->arm * follower->arm) / (2 * radius);
    return (cw_vector){x, copysign(sqrt(fmax(span - x * x, 0)), follower->pivot), 0};
}

/* At height 0 the centre is `radius` from the axis. */
static stance stance_of(const cw_track *track, double radius, double height)
{
    const cw_follower *follower = &track->follower;
    if (!swings(track)) {
        const double offset = follower->offset;
        return (stance){{sqrt(fmax(radius * radius - offset * offset, 0)) + height, offset, 0},
                        {1, 0, 0},
                        {0, 0, 0}};
    }
    const double rate = copysign(1 / follower->arm, follower->pivot);
    const cw_vector pivot = pivot_for(follower, radius);
    const cw_vector arm =
        turned((cw_vector){radius - pivot.x, -pivot.y, 0}, cos(rate * height), sin(rate * height));
    return (stance){plus(pivot, 1, arm), times(rate, left_of(arm)), times(-rate * rate, arm)};
}

/* The curve that a stance traces round the cam, as `pitch`, `normal` and `pitch_curvature`. */
static cw_disc_point traced(stance of, cw_state height)
{
    if (isinf(height.slope))
        return (cw_disc_point){.pitch = of.centre,
                               .normal = times(-copysign(1, height.slope), left_of(of.way))};
    const cw_vector heading = plus(left_of(of.centre), height.slope, of.way);
    cw_vector bend = plus(times(-1, of.centre), 2 * height.slope, left_of(of.way));
    bend = plus(plus(bend, height.slope * height.slope, of.bend), height.bend, of.way);
    const double pace = sqrt(dot(heading, heading));
    return (cw_disc_point){.pitch = of.centre,
                           .normal = times(-1 / pace, left_of(heading)),
                           .pitch_curvature = cross(heading, bend) / (pace * pace * pace)};
}

static cw_disc_point under_roller(const cw_track *track, cw_state height)
{
    const double roller = cw_roller_radius(track);
    const stance of = stance_of(track, track->base_radius + roller, height.value);
    cw_disc_point at = traced(of, height);
    at.point = plus(at.pitch, -roller, at.normal);
    at.undercut = roller * at.pitch_curvature - 1;
    at.curvature = at.pitch_curvature / -at.undercut;
    at.pressure_angle = angle_between(at.normal, of.way);
    return at;
}

/* The envelope of a line whose distance from the axis is p, as a function of its direction,
 * touches it p' from the foot of the perpendicular, and has the radius p + p'' there. */
static cw_disc_point under_flat(const cw_track *track, cw_state height)
{
    const double base = track->base_radius, pivot = track->follower.pivot;
    cw_vector normal = {1, 0, 0};
    cw_state distance = {base + height.value, height.slope, height.bend};
    double pace = 1, spurt = 0; /* the derivatives of the line's direction */
    if (swings(track)) {
        const double rate = copysign(1 / track->follower.arm, pivot), swing = rate * height.slope;
        const cw_vector place = {base, copysign(sqrt(pivot * pivot - base * base), pivot), 0};
        normal = (cw_vector){cos(rate * height.value), sin(rate * height.value), 0};
        pace += swing;
        spurt = rate * height.bend;
        const double out = dot(normal, place), aside = cross(normal, place);
        distance = (cw_state){out, aside * swing, aside * spurt - out * swing * swing};
    }
    const double radius =
        distance.value + (distance.bend * pace - distance.slope * spurt) / (pace * pace * pace);
    const cw_vector point =
        plus(times(distance.value, normal), distance.slope / pace, left_of(normal));
    return (cw_disc_point){.point = point,
                           .normal = normal,
                           .pitch = point,
                           .curvature = 1 / radius,
                           .pitch_curvature = 1 / radius,
                           .undercut = pace > 0 ? -radius / base : 1};
}

static cw_disc_point as_drawn(const cw_track *track, cw_state height)
{
    const double roller = cw_roller_radius(track);
    cw_disc_point at =
        traced((stance){{track->base_radius + height.value, 0, 0}, {1, 0, 0}, {0, 0, 0}}, height);
    at.point = at.pitch;
    at.curvature = at.pitch_curvature;
    at.pitch = plus(at.point, roller, at.normal);
    at.pitch_curvature = at.curvature / (1 + roller * at.curvature);
    at.undercut = -1;
    if (track->follower.shape == CW_ROLLER) {
        const stance of = stance_of(track, sqrt(dot(at.pitch, at.pitch)), 0);
        const cw_vector way = turned(of.way, dot(of.centre, at.pitch), cross(of.centre, at.pitch));
        at.pressure_angle = angle_between(at.normal, way);
    }
    return at;
}

static cw_vector into_part(cw_vector a, double cosine, double sine, double hand)
{
    a = turned(a, cosine, sine);
    return (cw_vector){a.x, hand * a.y, 0};
}

static cw_disc_point outline_at(const cw_track *track, double angle, cw_state height)
{
    cw_disc_point at = track->of == CW_OF_SURFACE         ? as_drawn(track, height)
                       : track->follower.shape == CW_FLAT ? under_flat(track, height)
                                                          : under_roller(track, height);
    const double cosine = cos(angle), sine = sin(angle), hand = cw_hand(track);
    at.angle = angle;
    at.height = height.value;
    at.point = into_part(at.point, cosine, sine, hand);
    at.normal = into_part(at.normal, cosine, sine, hand);
    at.pitch = into_part(at.pitch, cosine, sine, hand);
    return at;
}

cw_disc_point cw_disc_at(const cw_track *track, const cw_section *section, double share)
{
    return outline_at(track, cw_section_angle(section, share),
                      cw_section_state_along(section, share));
}

cw_disc_point cw_disc_at_angle(const cw_track *track, double angle)
{
    return outline_at(track, angle, cw_development_state(&track->development, angle));
}

cw_disc_point cw_disc_in_corner(const cw_track *track, long index, double share)
{
    const cw_section before = cw_section_at(&track->development, index - 1);
    const cw_section after = cw_section_at(&track->development, index);
    const cw_disc_point to = cw_disc_at(track, &after, 0);
    cw_disc_point at = cw_disc_at(track, &before, 1);
    const double swing = angle_between(at.normal, to.normal), roller = cw_roller_radius(track);
    const double sharp = copysign(INFINITY, cw_hand(track) * swing);
    at.normal = turned(at.normal, cos(share * swing), sin(share * swing));
    at.pressure_angle += share * (to.pressure_angle - at.pressure_angle);
    if (track->of == CW_OF_SURFACE) {
        at.pitch = plus(at.point, roller, at.normal);
        at.curvature = sharp;
        at.pitch_curvature = roller > 0 && sharp > 0 ? 1 / roller : sharp;
    } else {
        at.pitch = plus(at.pitch, share, plus(to.pitch, -1, at.pitch));
        at.point = plus(at.pitch, -roller, at.normal);
        at.curvature = roller > 0 ? -1 / roller : 0;
        at.pitch_curvature = roller > 0 ? sharp : 0;
    }
    return at;
}

double cw_disc_bearing(const cw_track *track, const cw_disc_point *at, double reach)
{
    const cw_vector place = plus(at->point, reach, at->normal);
    return at->angle + remainder(cw_hand(track) * atan2(place.y, place.x) - at->angle, CW_TURN);
}

typedef struct ray {
    const cw_track *track;
    double bearing;
    long corner;
} ray;

static double past_ray(const void *context, double angle)
{
    const ray *of = context;
    const cw_disc_point at = cw_disc_at_angle(of->track, angle);
    return cw_disc_bearing(of->track, &at, 0) - of->bearing;
}

static double seat_past_ray(const void *context, double share)
{
    const ray *of = context;
    const cw_disc_point at = cw_disc_in_corner(of->track, of->corner, share);
    return cw_disc_bearing(of->track, &at, 0) - of->bearing;
}

cw_disc_point cw_disc_towards(const cw_track *track, cw_vector towards)
{
    ray of = {track, cw_hand(track) * atan2(towards.y, towards.x), 0};
    if (track->of == CW_OF_SURFACE)
        return cw_disc_at_angle(track, of.bearing);
    const double angle =
        cw_root((cw_function){past_ray, &of}, of.bearing - CW_PI, of.bearing + CW_PI);
    const cw_disc_point at = cw_disc_at_angle(track, angle);
    if (fabs(cw_disc_bearing(track, &at, 0) - of.bearing) < 1e-9)
        return at;
    /* The contact jumps over the ray, across a seat. */
    of.corner = cw_section_index(&track->development, angle + 1e-10);
    return cw_disc_in_corner(track, of.corner, cw_root((cw_function){seat_past_ray, &of}, 0, 1));
}

typedef struct gauge {
    const cw_track *track;
    const cw_section *section;
    double (*measure)(const cw_disc_point *at);
} gauge;

static double gauged(const void *context, double share)
{
    const gauge *of = context;
    const cw_disc_point at = cw_disc_at(of->track, of->section, share);
    return of->measure(&at);
}

cw_disc_extreme cw_disc_most(const cw_track *track, double (*measure)(const cw_disc_point *at))
{
    cw_disc_extreme most = {.value = -INFINITY};
    for (size_t i = 0; i < track->development.sections.count; i++) {
        const cw_section *section = &track->development.sections.items[i];
        const cw_extreme own = cw_maximum((cw_function){gauged, &(gauge){track, section, measure}},
                                          0, 1, cw_section_samples(section));
        /* Of lobes that are alike, the first is named. */
        if (own.value > most.value + 1e-12)
            most = (cw_disc_extreme){own.value, section->line, cw_disc_at(track, section, own.at)};
    }
    return most;
}
