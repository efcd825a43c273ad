/* The state of comparing two routes, and its steps in the order in which they are taken. */
#ifndef CW_NC_DIFF_MATCH_H
#define CW_NC_DIFF_MATCH_H

#include "nc/diff/trace.h"

/* A point of a route, and the way to go on from it. */
typedef struct cw_cursor {
    size_t leg;
    double share;
    bool backwards;
} cw_cursor;

/* Where the two routes run together, from a pair of legs to a pair of legs. */
typedef struct cw_stretch {
    size_t first[CW_SIDES], last[CW_SIDES];
    double length;
} cw_stretch;

/* One step of a walk: a part of one leg in each route. */
typedef struct cw_pairing {
    size_t leg[CW_SIDES];
    double share[CW_SIDES]; /* of each leg that the step takes */
    bool at_end[CW_SIDES];  /* of its block, within the tolerance */
    double distance;        /* at the step's end */
    double table_turn;      /* between the C tables there, where the scale leaves C out */
} cw_pairing;

/* Blocks in a row that differ in one way. */
typedef struct cw_run {
    cw_lines lines[CW_SIDES]; /* 0 while no run is open */
    double values[CW_SIDES];  /* where it opened */
    double least, most;       /* of new over old, for a feed */
    bool certain;             /* it is more than the sliver between two roundings of one corner */
    double length;
} cw_run;

/* The steps since both times were last known. */
typedef struct cw_window {
    cw_lines lines[CW_SIDES];
    double length[CW_SIDES], seconds[CW_SIDES];
    double speed_steps[CW_SIDES]; /* the steps in speed between neighbouring blocks, as a share */
    double slack; /* the share by which the speeds may differ for being divided differently */
    double first_distance;
    bool taps;
} cw_window;

typedef struct cw_match {
    const cw_diff_options *options;
    const cw_trace *traces; /* both */
    cw_route *routes[CW_SIDES];
    bool rapid;
    cw_axis_scale scale;
    double radius;
    cw_index indexes[CW_SIDES];
    /* In the order of both routes. Gap n lies before stretch n, and the last gap after them all. */
    CW_ARRAY(cw_stretch) stretches;
    cw_run runs[CW_CHANGE_KINDS];
    cw_window window;
    double max_distance;
    cw_diff *diff;
    size_t *listed; /* changes of each kind */
    bool failed;    /* no memory */
} cw_match;

static inline cw_leg *cw_match_leg(const cw_match *match, int side, size_t leg)
{
    return &match->routes[side]->legs.items[leg];
}

/* Shorter than this, an overlap may be chance: two paths that cross, or part slowly. */
static inline double cw_least_stretch(const cw_match *match)
{
    return cw_clamp(10 * match->options->tolerance, 0.01, 1);
}

/* walk.c. Whether the walk from these cursors would take a step of some length. */
bool cw_can_walk(const cw_match *match, const cw_cursor cursors[CW_SIDES]);
/* Walks both routes until they part or one comes to a leg that is taken, and moves the cursors. */
cw_stretch cw_walk(cw_match *match, cw_cursor cursors[CW_SIDES]);
bool cw_leg_taken(const cw_match *match, const cw_leg *leg);

/* align.c. Pairs what comes in the same order, and then what is left: order and direction. */
void cw_align(cw_match *match);
/* The legs that a gap touches. */
cw_stretch cw_gap(const cw_match *match, size_t gap);

/* measure.c. Legs in a row that lie beyond the tolerance. */
typedef struct cw_leg_span {
    int side;
    size_t first, last, gap;
    size_t peak, nearest; /* the furthest leg, and the other route's leg that is nearest to it */
} cw_leg_span;

typedef CW_ARRAY(cw_leg_span) cw_leg_spans;

/* Measures the legs that no walk has taken whole, and adds the spans in their order. */
void cw_measure(cw_match *match, int side, cw_leg_spans *spans);

/* regions.c. Joins the old spans, which come first, with the new ones. */
void cw_add_regions(cw_match *match, const cw_leg_spans *spans);

/* gaps.c. Passes that come more or less often, and settings on blocks that have moved. */
void cw_compare_gaps(cw_match *match);

/* settings.c and feed.c. */
void cw_compare_settings(cw_match *match, const cw_pairing *pairing);
void cw_compare_feeds(cw_match *match, const cw_pairing *pairing);
void cw_compare_moved_feeds(cw_match *match, const size_t legs[CW_SIDES]);
void cw_close_feed_run(cw_match *match);
void cw_close_runs(cw_match *match);

/* events.c. */
void cw_compare_events(cw_match *match);

/* changes.c. */
void cw_add_change(cw_match *match, cw_change_kind kind, const cw_lines lines[CW_SIDES],
                   const char *format, ...) CW_PRINTF(4, 5);
void cw_widen_lines(cw_lines *lines, cw_lines more);
cw_lines cw_lines_of(const cw_match *match, int side, size_t one, size_t other);
void cw_sort_changes(cw_diff *diff);

/* samples.c. */
void cw_add_samples(const cw_match *match, int side);
/* The pose for a place of the match's routes. */
cw_pose cw_match_pose(const cw_match *match, cw_position place);

#endif
