#include "model/part/contact.h"

#include "base/array.h"
#include "geom/chain.h"
#include "model/part/disc.h"
#include "model/part/bar.h"

double cw_curvature(cw_state state, double radius)
{
    const double run = hypot(radius, state.slope);
    return state.bend * radius / (run * run * run);
}

static void keep_worse(cw_worst *held, double value, double radius)
{
    if (value > held->value)
        *held = (cw_worst){value, radius};
}

/* For a face or a barrel, before its curvatures have been looked for. */
static cw_contact at_inner_edge(const cw_track *track, double angle, cw_state drawn)
{
    const double inner = track->cam->blank.inner;
    const cw_worst none = {-INFINITY, inner};
    const double lean = atan2(drawn.slope, inner);
    return (cw_contact){
        .angle = angle,
        .follower = drawn,
        .pace = 1,
        .pressure_angle = lean,
        .leverage = cos(lean),
        .radius = inner,
        .crest = none,
        .hollow = none,
        .pitch_crest = none,
        .relative = {none, none},
    };
}

/* In the development at each radius, the roller's centre runs parallel to the surface. */
static cw_contact on_face(const cw_track *track, double angle, cw_state drawn)
{
    const double inner = track->cam->blank.inner, outer = track->cam->blank.outer,
                 roller = cw_roller_radius(track);
    cw_contact contact = at_inner_edge(track, angle, drawn);
    contact.pace = fmax(1 - roller * cw_curvature(drawn, inner), 0);
    contact.follower.value += roller * (cos(contact.pressure_angle) - 1);
    contact.follower.bend /= contact.pace;
    /* For a given slope and bend, the curvature has one peak, at the last of these. */
    const double radii[] = {inner, outer, cw_clamp(fabs(drawn.slope) / sqrt(2), inner, outer)};
    for (size_t i = 0; i < CW_COUNT(radii); i++) {
        const double hollow = cw_curvature(drawn, radii[i]);
        keep_worse(&contact.hollow, hollow, radii[i]);
        keep_worse(&contact.crest, -hollow, radii[i]);
        keep_worse(&contact.pitch_crest, -hollow / fmax(1 - roller * hollow, 0), radii[i]);
        keep_worse(&contact.relative[CW_LIFTING], 1 / roller - hollow, radii[i]);
    }
    return contact;
}

static void survey_flank(const cw_track *track, cw_flank flank, cw_contact *contact)
{
    enum { STEPS = 6 }; /* on a steep slope the sharpest bend need not be at the roller's end */
    const cw_state motion = contact->follower;
    const cw_range extent = cw_flank_extent(track, motion);
    for (int i = 0; i <= STEPS; i++) {
        const double share = (double)i / STEPS;
        const double z = extent.least + share * (extent.most - extent.least);
        const double radius =
            (1 - share) * track->cam->blank.inner + share * track->cam->blank.outer;
        const cw_range hollow = cw_flank_curvatures(track, flank, motion, z);
        keep_worse(&contact->hollow, hollow.most, radius);
        keep_worse(&contact->crest, -hollow.least, radius);
        keep_worse(&contact->pitch_crest, cw_pitch_curvatures(flank, motion, z).most, radius);
        /* The two touch along a line, so all of the difference between them lies across it. */
        keep_worse(&contact->relative[flank == CW_LOWER_FLANK ? CW_LIFTING : CW_RETURNING],
                   1 / cw_roller_radius(track) - hollow.least - hollow.most, radius);
    }
}

static cw_contact on_flanks(const cw_track *track, double angle, cw_state drawn)
{
    cw_contact contact = at_inner_edge(track, angle, drawn);
    survey_flank(track, CW_LOWER_FLANK, &contact);
    if (track->cam->type == CW_BARREL_CAM)
        survey_flank(track, CW_UPPER_FLANK, &contact);
    return contact;
}

static cw_state arc_cosine(cw_state cosine)
{
    return cw_pair_angle((cw_pair){cosine, cw_sqrt(cw_linear(1, -1, cw_times(cosine, cosine)))});
}

/* Both with their rates by the length of the pitch path, or by the bearing of a flat face. */
typedef struct linkage {
    cw_state travel, turn;
} linkage;

/* Where the follower is, and how far the cam has turned, with the roller's centre at `centre`. */
static linkage roller_linkage(const cw_track *track, cw_pair centre)
{
    const cw_state square = cw_pair_square(centre), bearing = cw_pair_angle(centre);
    const double rest = track->base_radius + cw_roller_radius(track);
    if (!cw_follower_swings(track)) {
        const double offset = track->follower.offset;
        const cw_state along = cw_sqrt(cw_linear(-offset * offset, 1, square));
        return (linkage){cw_linear(-sqrt(rest * rest - offset * offset), 1, along),
                         cw_plus(bearing, -1, cw_pair_angle((cw_pair){along, cw_still(offset)}))};
    }
    /* The law of cosines, in the triangle of the axis, the pivot and the roller. */
    const double arm = track->follower.arm, pivot = fabs(track->follower.pivot);
    const double sum = arm * arm + pivot * pivot, product = 2 * arm * pivot;
    const cw_state swing = arc_cosine(cw_linear(sum / product, -1 / product, square));
    const cw_state aside = arc_cosine(cw_over(cw_linear(pivot * pivot - arm * arm, 1, square),
                                              cw_linear(0, 2 * pivot, cw_sqrt(square))));
    return (linkage){cw_linear(-arm * acos((sum - rest * rest) / product), arm, swing),
                     cw_plus(bearing, copysign(1, track->follower.pivot), aside)};
}

/* The same for a flat face that is `reach` from the axis. A
 * swinging face passes through its pivot. */
static linkage flat_linkage(const cw_track *track, cw_state reach)
{
    const cw_state bearing = {0, 1, 0};
    if (!cw_follower_swings(track))
        return (linkage){cw_linear(-track->base_radius, 1, reach), bearing};
    const double arm = track->follower.arm, pivot = fabs(track->follower.pivot);
    const cw_state aside = arc_cosine(cw_linear(0, 1 / pivot, reach));
    return (linkage){cw_linear(arm * acos(track->base_radius / pivot), -arm, aside),
                     cw_plus(bearing, copysign(1, track->follower.pivot), aside)};
}

/* The contact's place along the normal and across it, as on a counter-clockwise cam. */
static cw_vector on_tangent(const cw_track *track, const cw_disc_point *at)
{
    const cw_vector place = at->point, out = at->normal;
    return (cw_vector){place.x * out.x + place.y * out.y,
                       cw_hand(track) * (place.y * out.x - place.x * out.y), 0};
}

/* The motion that a drawn outline gives its follower. */
static void follow_outline(const cw_track *track, const cw_disc_point *at, cw_state drawn,
                           cw_contact *contact)
{
    const cw_vector place = on_tangent(track, at);
    const double roller = cw_roller_radius(track);
    const bool flat = track->follower.shape == CW_FLAT;
    const double stretch = flat ? at->curvature : 1 + roller * at->curvature;
    const linkage link =
        flat ? flat_linkage(track, (cw_state){place.x, place.y, 1 / at->curvature - place.x})
             : roller_linkage(
                   track, (cw_pair){{place.x + roller, 0, -at->pitch_curvature}, {place.y, 1, 0}});
    const double rate = link.turn.slope, slope = link.travel.slope / rate;
    const double bend = (link.travel.bend - slope * link.turn.bend) / (rate * rate);
    contact->follower = (cw_state){link.travel.value, slope, stretch > 0 ? bend : INFINITY};
    contact->pace = hypot(track->base_radius + drawn.value, drawn.slope) * fmax(stretch, 0) * rate;
}

/* On a swinging flat face the contact slides towards the pivot and away from it. */
static double disc_leverage(const cw_track *track, const cw_disc_point *at)
{
    if (track->follower.shape != CW_FLAT || !cw_follower_swings(track))
        return cos(at->pressure_angle);
    const cw_vector place = on_tangent(track, at);
    const double pivot = track->follower.pivot;
    return fabs(copysign(sqrt(pivot * pivot - place.x * place.x), pivot) - place.y) /
           track->follower.arm;
}

static cw_contact on_disc(const cw_track *track, const cw_section *section, double share)
{
    const cw_disc_point at = cw_disc_at(track, section, share);
    const cw_state drawn = cw_section_state_along(section, share);
    const bool flat = track->follower.shape == CW_FLAT;
    cw_contact contact = {
        .angle = at.angle,
        .follower = drawn,
        .pace = 1,
        .pressure_angle = at.pressure_angle,
        .leverage = disc_leverage(track, &at),
        .radius = NAN,
        .crest = {at.curvature, NAN},
        .hollow = {-at.curvature, NAN},
        .pitch_crest = {at.pitch_curvature, NAN},
        .relative[CW_LIFTING] = {at.curvature + (flat ? 0 : 1 / cw_roller_radius(track)), NAN},
    };
    if (track->of == CW_OF_SURFACE)
        follow_outline(track, &at, drawn, &contact);
    return contact;
}

cw_contact cw_contact_along(const cw_track *track, const cw_section *section, double share)
{
    if (track->cam->type == CW_DISC_CAM)
        return on_disc(track, section, share);
    return (cw_has_flanks(track) ? on_flanks : on_face)(track, cw_section_angle(section, share),
                                                        cw_section_state_along(section, share));
}

cw_contact cw_contact_at(const cw_track *track, double angle)
{
    const cw_section section =
        cw_section_at(&track->development, cw_section_index(&track->development, angle));
    return cw_contact_along(track, &section, (angle - section.from) / (section.to - section.from));
}
