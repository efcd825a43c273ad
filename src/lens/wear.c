/* The spindle and the tool each carry every point of a ring through every direction, so a ring's
 * removal is a mean round the ring and over the crank's turn. Neither needs the time to be run. */
#include "lens/wear.h"

#include "lens/wear_ring.h"

/* For each unit of fineness. */
enum { STEPS = 32, POINTS = 8, SECOND_PHASES = 16 };
enum { SPLITS = 3 };

typedef struct wear_sum {
    cw_worn_face face;
    int points, splits;
    cw_wear_ring rings[CW_WEAR_MOST_RINGS];
    cw_wear_profile profile; /* whose `removal` is a sum over `time` until it is summarised */
    double time;
} wear_sum;

/* A step of the crank, with the distance between the faces' centres at each end. */
typedef struct crank_step {
    double from, to;
    double first_distance, last_distance;
    cw_sliding middle;
} crank_step;

/* A ring's share of contact has a corner, or for the centre a jump, where it touches the other
 * face's rim. Cutting the step there keeps the sum from depending on where the steps fall. */
static double removal_in_step(const wear_sum *s, const cw_side *side, const crank_step *at,
                              cw_wear_ring ring)
{
    const double travel = at->last_distance - at->first_distance;
    const double touches[2] = {fabs(s->face.other_rim - ring.distance),
                               s->face.other_rim + ring.distance};
    double cuts[4] = {0};
    int pieces = 0;
    for (int i = 0; i < 2 && travel != 0; i++) {
        const double share = (touches[travel > 0 ? i : 1 - i] - at->first_distance) / travel;
        if (share > cuts[pieces] && share < 1)
            cuts[++pieces] = share;
    }
    cuts[++pieces] = 1;

    const double time = at->to - at->from;
    if (pieces == 1)
        return time * cw_ring_removal(&s->face, &at->middle, ring, s->points);
    double sum = 0;
    for (int i = 0; i < pieces; i++) {
        const double middle = at->from + time * (cuts[i] + cuts[i + 1]) / 2;
        const cw_sliding sliding = cw_sliding_at(&s->face, side, middle);
        sum += (cuts[i + 1] - cuts[i]) * cw_ring_removal(&s->face, &sliding, ring, s->points);
    }
    return time * sum;
}

static bool nears_a_rim(const wear_sum *s, const crank_step *at, cw_wear_ring ring)
{
    const double middle = at->middle.distance;
    const double reach =
        2 * fmax(fabs(at->first_distance - middle), fabs(at->last_distance - middle));
    return fabs(fabs(s->face.other_rim - ring.distance) - middle) < reach ||
           fabs(s->face.other_rim + ring.distance - middle) < reach;
}

static crank_step step_of(const wear_sum *s, const cw_side *side, double from, double to,
                          double first_distance, double last_distance)
{
    return (crank_step){from, to, first_distance, last_distance,
                        cw_sliding_at(&s->face, side, (from + to) / 2)};
}

/* Adds a step to the rings that are `listed`. Beside a rim the arc of contact opens as a square
 * root, so those rings take the step in halves, `splits` times over. */
static void add_step(wear_sum *s, const cw_side *side, const crank_step *at, const int *listed,
                     int count, int splits)
{
    int steep[CW_WEAR_MOST_RINGS], steep_count = 0;
    for (int k = 0; k < count; k++) {
        const int i = listed[k];
        if (splits > 0 && nears_a_rim(s, at, s->rings[i]))
            steep[steep_count++] = i;
        else
            s->profile.removal[i] += removal_in_step(s, side, at, s->rings[i]);
    }
    if (steep_count == 0)
        return;
    const double middle = (at->from + at->to) / 2, distance = at->middle.distance;
    const crank_step first = step_of(s, side, at->from, middle, at->first_distance, distance);
    const crank_step second = step_of(s, side, middle, at->to, distance, at->last_distance);
    add_step(s, side, &first, steep, steep_count, splits - 1);
    add_step(s, side, &second, steep, steep_count, splits - 1);
}

/* The steps are even in angle, since a crank whose speed varies rushes through part of its turn. */
static void add_turns(wear_sum *s, const cw_side *side, int turns, int steps)
{
    const double start = cw_side_tool(side, 0).crank_angle;
    const double angle = copysign(CW_TURN / steps, side->setup.linkage.rate);
    int all[CW_WEAR_MOST_RINGS] = {0};
    for (int i = 0; i < s->profile.count; i++)
        all[i] = i;
    crank_step at = {.last_distance = cw_sliding_at(&s->face, side, 0).distance};
    for (int k = 1; k <= turns * steps; k++) {
        const double to = cw_side_time(side, start + k * angle);
        at = step_of(s, side, at.to, to, at.last_distance,
                     cw_sliding_at(&s->face, side, to).distance);
        s->time += at.to - at.from;
        add_step(s, side, &at, all, s->profile.count, s->splits);
    }
}

/* A five-bar whose path closes soon is followed along it. Any other meets every phase of its
 * second crank against its first equally often, so one turn from each of several stands for all. */
static void add_phases(wear_sum *s, const cw_side *side, int fineness)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    if (linkage->kind != CW_FIVE_BAR) {
        add_turns(s, side, 1, STEPS * fineness);
        return;
    }
    /* A faster second crank needs more steps in a turn, and covers more of its phases in one. */
    const double ratio = linkage->rate2 / linkage->rate;
    const int haste = (int)cw_clamp(round(fabs(ratio)), 1, SECOND_PHASES);
    const int steps = STEPS * fineness * haste, phases = SECOND_PHASES * fineness / haste;
    for (int turns = 1; turns <= phases; turns++)
        if (fabs(remainder(turns * ratio, 1)) < 1e-9) {
            add_turns(s, side, turns, steps);
            return;
        }
    cw_side shifted = *side;
    for (int k = 0; k < phases; k++) {
        shifted.setup.linkage.start2 = linkage->start2 + CW_TURN * k / phases;
        add_turns(s, &shifted, 1, steps / 2);
    }
}

/* The share of the face's area within a radius. A cap's area is pi times its chord squared. */
static double share_within(const wear_sum *s, double radius)
{
    const cw_wear_ring rim = s->rings[s->profile.count - 1];
    const cw_wear_ring ring = cw_ring_at(s->face.curvature, cw_clamp(radius, 0, rim.radius));
    return (ring.radius * ring.radius + ring.sag * ring.sag) /
           (rim.radius * rim.radius + rim.sag * rim.sag);
}

static void summarise(wear_sum *s)
{
    cw_wear_profile *profile = &s->profile;
    const double half_band = profile->radius[1] / 2;
    double weight[CW_WEAR_MOST_RINGS], radial_trend[CW_WEAR_MOST_RINGS], mean = 0;
    for (int i = 0; i < profile->count; i++) {
        const double inner = share_within(s, profile->radius[i] - half_band);
        const double outer = share_within(s, profile->radius[i] + half_band);
        weight[i] = outer - inner;
        radial_trend[i] = 1 - inner - outer; /* 1 at the centre, -1 at the rim, 0 on average */
        mean += weight[i] * profile->removal[i];
    }
    if (mean <= 0)
        return;

    cw_range range = {INFINITY, 0};
    double variance = 0, along = 0, norm = 0;
    for (int i = 0; i < profile->count; i++) {
        const double removal = profile->removal[i] /= mean;
        range = (cw_range){fmin(range.least, removal), fmax(range.most, removal)};
        variance += weight[i] * (removal - 1) * (removal - 1);
        along += weight[i] * radial_trend[i] * removal;
        norm += weight[i] * radial_trend[i] * radial_trend[i];
    }
    profile->unevenness = sqrt(variance);
    profile->spread = range.most - range.least;
    profile->lean = along / norm;
    profile->mean_speed = mean / s->time;
}

static cw_wear_profile profile_of(const cw_side *side, bool of_tool, int fineness)
{
    fineness = (int)cw_clamp(fineness, CW_WEAR_DRAFT, CW_WEAR_FINEST);
    const int bands = CW_WEAR_DRAFT_BANDS * fineness;
    wear_sum s = {.face = cw_worn_face_of(side, of_tool), .points = POINTS * fineness};
    s.splits = fineness == CW_WEAR_DRAFT ? 0 : SPLITS;
    s.profile.count = bands + 1;
    for (int i = 0; i <= bands; i++) {
        s.profile.radius[i] = s.face.diameter / 2 * i / bands;
        s.rings[i] = cw_ring_at(side->curvature, s.profile.radius[i]);
    }
    add_phases(&s, side, fineness);
    summarise(&s);
    return s.profile;
}

cw_wear_profile cw_wear_of_work(const cw_side *side, int fineness)
{
    return profile_of(side, false, fineness);
}

cw_wear cw_wear_of(const cw_side *side, int fineness)
{
    return (cw_wear){.work = profile_of(side, false, fineness),
                     .tool = profile_of(side, true, fineness),
                     .steady_pressure = cw_worn_face_of(side, false).steady_pressure};
}

#define LAW "Preston's law: removal is proportional to pressure times sliding speed. "
#define LIMITS                                                                                     \
    "The tool is a full disc that fits the surface and keeps its set speed. Removal is averaged "  \
    "round each ring and given over its mean: it shows where material goes, not how deep."

const char *cw_wear_assumptions(const cw_wear *wear)
{
    return wear->steady_pressure
               ? LAW "Pressure is uniform over the contact, and steady: the force follows the "
                     "contact area. " LIMITS
               : LAW "Pressure is uniform over the contact; the force is constant, so pressure "
                     "rises as the tool overhangs. " LIMITS;
}
