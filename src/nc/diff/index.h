/* A tree of boxes over a route's legs, for finding those near a place. */
#ifndef CW_NC_DIFF_INDEX_H
#define CW_NC_DIFF_INDEX_H

#include "nc/diff/trace.h"

/* Start with `route` and `scale` set and the rest zero. The first search builds it. */
typedef struct cw_index {
    const cw_route *route;
    const cw_axis_scale *scale;
    struct cw_box *boxes;
    uint32_t *order;
    long work_left; /* the work that searches may still do; each brings a little more */
    bool cut_short; /* some search ran out of it */
    bool failed;    /* no memory */
} cw_index;

/* `offer` gets each leg within `reach` of the place, and may narrow the other members. */
typedef struct cw_leg_search {
    cw_position place;
    double reach;
    size_t first, end; /* legs outside these may be passed over */
    void (*offer)(struct cw_leg_search *search, size_t leg, cw_foot foot);
    void *context;
} cw_leg_search;

void cw_index_search(cw_index *index, cw_leg_search *search);
void cw_index_free(cw_index *index);

#endif
