/* Finds where the routes run together. As in a text diff, they take up again after the least
 * detour, so that the second of three passes over one place is paired with the second. */
#include "nc/diff/match.h"

/* The legs, of both routes together, that are tried before the index is asked. */
enum { LOOK_AHEAD = 6 };

/* A search for the first leg of the other route that goes on with the start of one leg. */
typedef struct leg_finder {
    const cw_match *match;
    int side;
    size_t leg;
    cw_cursor after; /* on the other route */
    bool either_way;
    bool near, found;
    cw_cursor cursors[CW_SIDES];
} leg_finder;

static bool try_leg(leg_finder *p, size_t leg, cw_foot foot, bool backwards)
{
    if (leg == p->after.leg && foot.share < p->after.share)
        return false;
    cw_cursor cursors[CW_SIDES];
    cursors[p->side] = (cw_cursor){p->leg, 0, false};
    cursors[!p->side] = (cw_cursor){leg, foot.share, backwards};
    if (!cw_can_walk(p->match, cursors))
        return false;
    p->cursors[CW_OLD] = cursors[CW_OLD];
    p->cursors[CW_NEW] = cursors[CW_NEW];
    return p->found = true;
}

static void offer_leg(cw_leg_search *search, size_t leg, cw_foot foot)
{
    leg_finder *p = search->context;
    const int other = !p->side;
    p->near = true;
    search->first = p->after.leg;
    if (leg < search->first || leg >= search->end ||
        cw_leg_taken(p->match, cw_match_leg(p->match, other, leg)))
        return;
    if (try_leg(p, leg, foot, false))
        search->end = leg;
    else if (p->either_way &&
             (!p->found || (p->cursors[other].backwards && leg < p->cursors[other].leg)))
        try_leg(p, leg, foot, true);
}

static bool run_probe(cw_match *match, leg_finder *p)
{
    cw_leg *leg = cw_match_leg(match, p->side, p->leg);
    if (leg->alone)
        return false;
    cw_leg_search search = {.place = match->routes[p->side]->corners.items[leg->corner],
                            .reach = match->options->tolerance,
                            .end = SIZE_MAX,
                            .offer = offer_leg,
                            .context = p};
    cw_index_search(&match->indexes[!p->side], &search);
    leg->alone = !p->near;
    return p->found;
}

static bool rejoin_nearby(const cw_match *match, size_t old, cw_cursor cursors[CW_SIDES])
{
    const cw_route *const olds = match->routes[CW_OLD], *const news = match->routes[CW_NEW];
    for (size_t detour = 0; detour <= LOOK_AHEAD; detour++)
        for (size_t skipped = 0; skipped <= detour; skipped++) {
            leg_finder p = {match, CW_OLD, old + skipped, .after = cursors[CW_NEW]};
            const size_t leg = p.after.leg + detour - skipped;
            if (p.leg >= olds->legs.count || leg >= news->legs.count)
                continue;
            const cw_chord own = cw_leg_chord(olds, p.leg), chord = cw_leg_chord(news, leg);
            const cw_foot foot = cw_foot_on(&match->scale, &own.from, &chord, 0, 1);
            if (foot.distance <= match->options->tolerance && try_leg(&p, leg, foot, false)) {
                cursors[CW_OLD] = p.cursors[CW_OLD];
                cursors[CW_NEW] = p.cursors[CW_NEW];
                return true;
            }
        }
    return false;
}

/* The old legs that it tries are no longer than the detour that it takes, so in all the searches
 * are in proportion to the routes. */
static bool rejoin(cw_match *match, size_t old, cw_cursor cursors[CW_SIDES])
{
    if (rejoin_nearby(match, old, cursors))
        return true;
    const cw_cursor after = cursors[CW_NEW];
    const double start = cw_match_leg(match, CW_NEW, after.leg)->along;
    double least = INFINITY;
    for (size_t leg = old; leg < match->routes[CW_OLD]->legs.count; leg++) {
        const double skipped =
            cw_match_leg(match, CW_OLD, leg)->along - cw_match_leg(match, CW_OLD, old)->along;
        if (skipped >= least)
            break;
        leg_finder p = {match, CW_OLD, leg, .after = after};
        if (!run_probe(match, &p))
            continue;
        const double detour =
            skipped + cw_match_leg(match, CW_NEW, p.cursors[CW_NEW].leg)->along - start;
        if (detour < least) {
            least = detour;
            cursors[CW_OLD] = p.cursors[CW_OLD];
            cursors[CW_NEW] = p.cursors[CW_NEW];
        }
    }
    return least < INFINITY;
}

/* A walk starts only at a corner of the old route. If the new one rejoined earlier, within an old
 * leg, pair_the_rest finds that. Each walk starts at a later old leg than the last. */
static void pair_in_order(cw_match *match)
{
    cw_cursor cursors[CW_SIDES] = {{0}, {0}};
    for (size_t old = 0; rejoin(match, old, cursors);) {
        const size_t first = cursors[CW_OLD].leg;
        CW_PUSH(&match->stretches, cw_walk(match, cursors));
        old = cursors[CW_OLD].leg + (cursors[CW_OLD].share > 0 || cursors[CW_OLD].leg == first);
        if (cursors[CW_NEW].share == 1)
            cursors[CW_NEW] = (cw_cursor){cursors[CW_NEW].leg + 1, 0, false};
        if (cursors[CW_NEW].leg == match->routes[CW_NEW]->legs.count)
            break;
    }
    cw_close_runs(match);
}

cw_stretch cw_gap(const cw_match *match, size_t gap)
{
    cw_stretch legs = {0};
    for (int side = CW_OLD; side < CW_SIDES; side++) {
        legs.first[side] = gap > 0 ? match->stretches.items[gap - 1].last[side] : 0;
        legs.last[side] = gap < match->stretches.count ? match->stretches.items[gap].first[side]
                                                       : match->routes[side]->legs.count - 1;
    }
    return legs;
}

/* Whether no stretch comes before the one leg and after the other. */
static bool in_order(const cw_match *match, const size_t legs[CW_SIDES])
{
    size_t low = 0, high = match->stretches.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        const size_t *last = match->stretches.items[middle].last;
        if (last[CW_OLD] <= legs[CW_OLD] && last[CW_NEW] <= legs[CW_NEW])
            low = middle + 1;
        else
            high = middle;
    }
    const cw_stretch gap = cw_gap(match, low);
    return legs[CW_OLD] <= gap.last[CW_OLD] && legs[CW_NEW] <= gap.last[CW_NEW];
}

static void close_stray_run(cw_match *match, cw_change_kind kind)
{
    cw_run *run = &match->runs[kind];
    if (run->length > cw_least_stretch(match))
        cw_add_change(match, match->rapid ? CW_CHANGE_RAPID : kind, run->lines, "%s of %s %s",
                      cw_say_size(run->length, match->options->units).text,
                      match->rapid ? "rapid travel" : "cutting",
                      kind == CW_CHANGE_ORDER ? "comes at another point of the program"
                                              : "runs the other way");
    *run = (cw_run){0};
}

static void pair_the_rest(cw_match *match, int side)
{
    size_t run_ends[CW_CHANGE_DIRECTION + 1] = {0};
    for (size_t leg = 0; leg < match->routes[side]->legs.count; leg++) {
        leg_finder p = {match, side, leg, .either_way = true};
        if (cw_leg_taken(match, cw_match_leg(match, side, leg)) || !run_probe(match, &p))
            continue;
        const bool backwards = p.cursors[!side].backwards;
        const cw_stretch stretch = cw_walk(match, p.cursors);
        const cw_change_kind kind = backwards ? CW_CHANGE_DIRECTION : CW_CHANGE_ORDER;
        if (backwards || !in_order(match, stretch.first)) {
            if (leg > run_ends[kind] + 1)
                close_stray_run(match, kind);
            cw_run *run = &match->runs[kind];
            for (int s = CW_OLD; s < CW_SIDES; s++)
                cw_widen_lines(&run->lines[s],
                               cw_lines_of(match, s, stretch.first[s], stretch.last[s]));
            run->length += stretch.length;
            run_ends[kind] = stretch.last[side];
        }
        leg = stretch.last[side];
    }
    close_stray_run(match, CW_CHANGE_ORDER);
    close_stray_run(match, CW_CHANGE_DIRECTION);
    cw_close_runs(match);
}

void cw_align(cw_match *match)
{
    if (match->routes[CW_OLD]->legs.count == 0 || match->routes[CW_NEW]->legs.count == 0)
        return;
    pair_in_order(match);
    pair_the_rest(match, CW_OLD);
    pair_the_rest(match, CW_NEW);
}
