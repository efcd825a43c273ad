/* Walks two routes together. Each step ends at a corner of one of them, and both are straight
 * within it, so that they are no further apart anywhere than at its ends. */
#include "nc/diff/match.h"

typedef struct walk_step {
    double share[CW_SIDES]; /* where it ends */
    double distance;
    cw_position place[CW_SIDES];
} walk_step;

static double far_end(const cw_cursor *cursor)
{
    return cursor->backwards ? 0 : 1;
}

/* Takes at least one route to the end of its leg, and with `to_ends` both. */
static walk_step next_step(const cw_match *match, const cw_cursor cursors[CW_SIDES], bool to_ends)
{
    cw_chord chords[CW_SIDES];
    walk_step s;
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        chords[side] = cw_leg_chord(match->routes[side], cursors[side].leg);
        s.share[side] = far_end(&cursors[side]);
        s.place[side] = cursors[side].backwards ? chords[side].from : chords[side].to;
    }
    s.distance = cw_separation(&match->scale, &s.place[CW_OLD], &s.place[CW_NEW]);
    if (to_ends || s.distance < 1e-9)
        return s;
    cw_foot feet[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++)
        feet[side] = cw_foot_on(&match->scale, &s.place[!side], &chords[side], cursors[side].share,
                                s.share[side]);
    const int longer = feet[CW_NEW].distance < feet[CW_OLD].distance;
    if (feet[longer].distance < s.distance) {
        s.distance = feet[longer].distance;
        s.share[longer] = feet[longer].share;
        s.place[longer] = cw_chord_at(&chords[longer], feet[longer].share);
    }
    return s;
}

bool cw_can_walk(const cw_match *match, const cw_cursor cursors[CW_SIDES])
{
    const walk_step s = next_step(match, cursors, false);
    if (s.distance > match->options->tolerance)
        return false;
    double longest = 0, least = INFINITY;
    bool whole = false;
    cw_chord chords[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        const double share = fabs(s.share[side] - cursors[side].share);
        const double length = cw_match_leg(match, side, cursors[side].leg)->length;
        chords[side] = cw_leg_chord(match->routes[side], cursors[side].leg);
        longest = cw_greater(longest, length);
        least = cw_lesser(least, share * length);
        whole |= share == 1;
    }
    const double dot = cw_chord_dot(&match->scale, &chords[CW_OLD], &chords[CW_NEW]);
    const bool opposed = cursors[CW_OLD].backwards != cursors[CW_NEW].backwards;
    return longest == 0 ||
           ((opposed ? dot < 0 : dot > 0) && (whole || least > match->options->tolerance));
}

bool cw_leg_taken(const cw_match *match, const cw_leg *leg)
{
    return leg->whole ||
           (leg->walked > 0.5 && (1 - leg->walked) * leg->length <= 2 * match->options->tolerance);
}

/* The leg after the cursor's, or SIZE_MAX. */
static size_t next_leg(const cw_match *match, int side, const cw_cursor *cursor)
{
    const size_t next = cursor->backwards ? cursor->leg - 1 : cursor->leg + 1;
    const bool free = next < match->routes[side]->legs.count &&
                      !cw_leg_taken(match, cw_match_leg(match, side, next));
    return free ? next : SIZE_MAX;
}

static bool near_start_of(const cw_match *match, int side, size_t leg, bool backwards,
                          const cw_position *place)
{
    const cw_chord chord = cw_leg_chord(match->routes[side], leg);
    return cw_separation(&match->scale, place, backwards ? &chord.to : &chord.from) <=
           match->options->tolerance;
}

/* Moves on from each leg that is done. Where one route breaks off, it waits for the other to end
 * too. False if the walk cannot go on. */
static bool turn_corners(const cw_match *match, cw_cursor cursors[CW_SIDES], const walk_step *s,
                         bool entered[CW_SIDES])
{
    size_t next[CW_SIDES];
    bool moved = false, done[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        cw_cursor *cursor = &cursors[side];
        done[side] = cursor->share == far_end(cursor);
        next[side] = done[side] ? next_leg(match, side, cursor) : SIZE_MAX;
        if (next[side] == SIZE_MAX ||
            cw_match_leg(match, side, cursor->backwards ? cursor->leg : next[side])->starts)
            continue;
        *cursor = (cw_cursor){next[side], 1 - far_end(cursor), cursor->backwards};
        moved = entered[side] = true;
    }
    if (moved)
        return true;
    if (!done[CW_OLD] || !done[CW_NEW]) {
        const int side = done[CW_OLD];
        const cw_chord chord = cw_leg_chord(match->routes[side], cursors[side].leg);
        return cw_separation(&match->scale, &s->place[!side],
                             cursors[side].backwards ? &chord.from : &chord.to) <=
               match->options->tolerance;
    }
    if (next[CW_OLD] == SIZE_MAX || next[CW_NEW] == SIZE_MAX)
        return false;
    const cw_chord old = cw_leg_chord(match->routes[CW_OLD], next[CW_OLD]);
    if (!near_start_of(match, CW_NEW, next[CW_NEW], cursors[CW_NEW].backwards,
                       cursors[CW_OLD].backwards ? &old.to : &old.from))
        return false;
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        cursors[side].leg = next[side];
        cursors[side].share = 1 - far_end(&cursors[side]);
        entered[side] = true;
    }
    return true;
}

/* Notes the step on one side's leg. `entered`: the walk has been on it from its near end. */
static void take_step(cw_match *match, int side, cw_cursor *cursor, const walk_step *s,
                      bool entered, cw_pairing *pairing)
{
    cw_leg *leg = cw_match_leg(match, side, cursor->leg);
    const double rest = fabs(far_end(cursor) - s->share[side]);
    const bool last = !cursor->backwards ? leg->ends : cursor->leg == 0 || leg[-1].ends;
    pairing->leg[side] = cursor->leg;
    pairing->share[side] = fabs(s->share[side] - cursor->share);
    pairing->at_end[side] = last && rest * leg->length <= match->options->tolerance;
    cursor->share = s->share[side];
    leg->walked += (float)pairing->share[side];
    leg->whole |= entered && rest == 0;
    leg->distance = (float)s->distance;
    if (leg->distance > leg->peak) {
        leg->peak = leg->distance;
        leg->peak_share = (float)cursor->share;
    }
}

cw_stretch cw_walk(cw_match *match, cw_cursor cursors[CW_SIDES])
{
    cw_stretch stretch = {
        {cursors[CW_OLD].leg, cursors[CW_NEW].leg}, {cursors[CW_OLD].leg, cursors[CW_NEW].leg}, 0};
    bool entered[CW_SIDES];
    for (int side = CW_OLD; side < CW_SIDES; side++)
        entered[side] = cursors[side].share == 1 - far_end(&cursors[side]);
    /* After each step a cursor enters a new leg, or one waits. The step after a wait ends both
     * legs, so that no other wait can follow: there are at most two steps to a leg. */
    for (bool going = true, waiting = false; going;) {
        const walk_step s = next_step(match, cursors, waiting);
        if (s.distance > match->options->tolerance)
            break;
        cw_pairing pairing = {
            .distance = s.distance,
            .table_turn = match->scale.of[CW_C] > 0
                              ? 0
                              : cw_short_way(s.place[CW_NEW].at[CW_C] - s.place[CW_OLD].at[CW_C])};
        for (int side = CW_OLD; side < CW_SIDES; side++) {
            take_step(match, side, &cursors[side], &s, entered[side], &pairing);
            if (pairing.share[side] > 0)
                stretch.last[side] = cursors[side].leg;
        }
        stretch.length +=
            pairing.share[CW_OLD] * cw_match_leg(match, CW_OLD, pairing.leg[CW_OLD])->length;
        match->max_distance = cw_greater(match->max_distance, s.distance);
        cw_compare_settings(match, &pairing);
        if (!match->rapid)
            cw_compare_feeds(match, &pairing);
        going = turn_corners(match, cursors, &s, entered);
        waiting = cursors[CW_OLD].leg == pairing.leg[CW_OLD] &&
                  cursors[CW_NEW].leg == pairing.leg[CW_NEW];
    }
    match->window = (cw_window){0};
    return stretch;
}
