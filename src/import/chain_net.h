/* Which ends of curves meet. Curve i has the ends 2i, its start, and 2i + 1. */
#ifndef CW_IMPORT_CHAIN_NET_H
#define CW_IMPORT_CHAIN_NET_H

#include "import/chain.h"

#define CW_NO_END ((size_t)-1)

typedef struct cw_net {
    const cw_dxf_curve *curves;
    size_t end_count;
    bool *unused; /* of each curve: wanted, no duplicate, and in no chain yet */
    size_t *node; /* of each end: the one end that stands for all that meet there */
} cw_net;

static inline cw_dxf_point cw_end_point(const cw_net *net, size_t end)
{
    const cw_dxf_curve *curve = &net->curves[end / 2];
    return curve->points[end % 2 ? curve->count - 1 : 0];
}

/* Edge `index` of a curve, counted from `end` and leading away from it. */
cw_edge cw_edge_from(const cw_net *net, size_t end, size_t index);

/* Fills in `node`, and drops duplicates from `unused`. False without memory. */
bool cw_meet_ends(cw_net *net, double gap);

#endif
