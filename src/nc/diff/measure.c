/* How far the legs that were not paired lie from the other route. */
#include "nc/diff/match.h"

enum { MOST_SLIDES = 8, MOST_HALVINGS = 16, EXACT_EVERY = 32 };

/* A greater distance must beat the last by this share, so that of equal ones the first is named. */
#define PEAK_MARGIN 1.001

typedef struct contact {
    double share; /* of the leg that is measured */
    cw_position place;
    size_t leg; /* of the other route */
    double distance;
} contact;

typedef struct leg_measure {
    cw_match *match;
    int side;
    const cw_route *other;
    cw_chord chord;
    double peak;   /* of the span so far: a lesser distance need not be exact */
    contact worst; /* on this leg */
} leg_measure;

static double distance_to(const leg_measure *g, const cw_position *place, size_t leg)
{
    const cw_chord chord = cw_leg_chord(g->other, leg);
    return cw_foot_on(&g->match->scale, place, &chord, 0, 1).distance;
}

/* Follows the other route while that brings it nearer. */
static void slide(const leg_measure *g, contact *c)
{
    const size_t start = c->leg;
    c->distance = distance_to(g, &c->place, start);
    for (int way = 0; way < 2 && c->leg == start; way++)
        for (int i = 0; i < MOST_SLIDES; i++) {
            const size_t next = way == 0 ? c->leg + 1 : c->leg - 1;
            const double distance =
                next < g->other->legs.count ? distance_to(g, &c->place, next) : INFINITY;
            if (distance >= c->distance)
                break;
            c->leg = next;
            c->distance = distance;
        }
}

static void offer_nearer(cw_leg_search *search, size_t leg, cw_foot foot)
{
    contact *c = search->context;
    c->leg = leg;
    c->distance = foot.distance;
    search->reach = foot.distance / PEAK_MARGIN - 1e-9;
}

/* `apart`: the place is known to lie beyond the tolerance, or that no longer matters. */
static contact touch(leg_measure *g, double share, size_t hint, bool apart, bool exact)
{
    const double tolerance = g->match->options->tolerance;
    contact c = {share, cw_chord_at(&g->chord, share), hint, 0};
    if (g->other->legs.count == 0) {
        c.distance =
            cw_greater(cw_separation(&g->match->scale, &c.place, &(cw_position){0}), 2 * tolerance);
    } else {
        slide(g, &c);
        exact |= c.distance > g->peak * PEAK_MARGIN;
        cw_leg_search search = {c.place,
                                exact ? cw_greater(c.distance / PEAK_MARGIN, tolerance) : tolerance,
                                0,
                                SIZE_MAX,
                                offer_nearer,
                                &c};
        if (c.distance > tolerance && (exact || !apart))
            cw_index_search(&g->match->indexes[!g->side], &search);
    }
    if (c.distance > g->worst.distance * PEAK_MARGIN ||
        (c.distance > tolerance && g->worst.distance <= tolerance))
        g->worst = c;
    if (c.distance > tolerance)
        g->peak = cw_greater(g->peak, g->worst.distance);
    return c;
}

/* The most that the distance can be between two contacts. If a few joined legs lead from the one's
 * nearest to the other's, it is greatest at an end or across from one of their corners. */
static double most_between(const leg_measure *g, const contact *a, const contact *b)
{
    const size_t low = a->leg < b->leg ? a->leg : b->leg, high = a->leg + b->leg - low;
    const cw_axis_scale *scale = &g->match->scale;
    const double by_slope =
        (a->distance + b->distance + cw_separation(scale, &a->place, &b->place)) / 2;
    double most = high - low > MOST_SLIDES ? INFINITY : cw_greater(a->distance, b->distance);
    for (size_t i = low + 1; i <= high && most < INFINITY; i++) {
        const cw_leg *leg = &g->other->legs.items[i];
        const cw_position *corner = &g->other->corners.items[leg->corner];
        most = leg->starts
                   ? INFINITY
                   : cw_greater(most,
                                cw_foot_on(scale, corner, &g->chord, a->share, b->share).distance);
    }
    return cw_lesser(most, by_slope);
}

static void search_between(leg_measure *g, const contact *a, const contact *b, int halvings)
{
    const double tolerance = g->match->options->tolerance;
    const bool apart = g->worst.distance > tolerance;
    const double known = apart ? g->peak * PEAK_MARGIN + tolerance / 20 : tolerance;
    if (halvings == MOST_HALVINGS || most_between(g, a, b) <= known)
        return;
    const double across = cw_lesser(cw_greater(a->distance, distance_to(g, &b->place, a->leg)),
                                    cw_greater(b->distance, distance_to(g, &a->place, b->leg)));
    if (across <= known)
        return;
    const contact middle = touch(g, (a->share + b->share) / 2, a->leg, apart, false);
    search_between(g, a, &middle, halvings + 1);
    search_between(g, &middle, b, halvings + 1);
}

/* `last` is the contact at the end of the leg before, if `goes_on`, and becomes this leg's. */
static void measure_leg(leg_measure *g, size_t i, contact *last, bool goes_on)
{
    const cw_route *route = g->match->routes[g->side];
    cw_leg *leg = &route->legs.items[i];
    g->chord = cw_leg_chord(route, i);
    g->worst = (contact){.leg = last->leg};
    contact start = goes_on ? *last : touch(g, 0, last->leg, leg->alone, false);
    start.share = 0;
    g->worst = start;
    const bool alone = i + 1 < route->legs.count && !leg[1].starts && leg[1].alone;
    *last = touch(g, 1, start.leg, alone, i % EXACT_EVERY == 0);
    if (g->other->legs.count > 0)
        search_between(g, &start, last, 0);
    leg->distance = (float)last->distance;
    leg->peak = (float)g->worst.distance;
    leg->peak_share = (float)g->worst.share;
    leg->apart = g->worst.distance > g->match->options->tolerance;
    g->match->max_distance = cw_greater(g->match->max_distance, g->worst.distance);
}

/* A span goes on through a place where the paths only cross. */
static bool goes_on_with(const cw_match *match, const cw_leg_span *span, size_t leg, size_t gap)
{
    const cw_leg *next = cw_match_leg(match, span->side, span->last + 1);
    return span->gap == gap &&
           cw_match_leg(match, span->side, leg)->along - next->along <= cw_least_stretch(match);
}

void cw_measure(cw_match *match, int side, cw_leg_spans *spans)
{
    leg_measure g = {.match = match, .side = side, .other = match->routes[!side]};
    contact last = {0};
    cw_leg_span *span = NULL;
    for (size_t i = 0, gap = 0, measured = SIZE_MAX - 1; i < match->routes[side]->legs.count; i++) {
        const cw_leg *leg = cw_match_leg(match, side, i);
        if (leg->whole)
            continue;
        for (; gap < match->stretches.count && match->stretches.items[gap].last[side] <= i; gap++)
            last.leg = match->stretches.items[gap].last[!side];
        if (span && !goes_on_with(match, span, i, gap))
            span = NULL;
        g.peak = span ? g.peak : 0;
        measure_leg(&g, i, &last, measured + 1 == i && !leg->starts);
        measured = i;
        if (!leg->apart)
            continue;
        if (!span && !CW_PUSH(spans, (cw_leg_span){side, i, i, gap, i, g.worst.leg}))
            return;
        span = &spans->items[spans->count - 1];
        span->last = i;
        if (leg->peak > cw_match_leg(match, side, span->peak)->peak * PEAK_MARGIN) {
            span->peak = i;
            span->nearest = g.worst.leg;
        }
    }
}
