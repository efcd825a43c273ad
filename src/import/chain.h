/* The loose curves of a drawing, joined end to end. Lengths are the drawing's own numbers. */
#ifndef CW_IMPORT_CHAIN_H
#define CW_IMPORT_CHAIN_H

#include "formats/dxf/dxf.h"

#include <math.h>

/* A line, an arc, or one chord of a run of points. */
typedef struct cw_edge {
    cw_dxf_point from, to;
    const cw_dxf_curve *curve;
    double sweep; /* of an arc, counter-clockwise; 0 if straight */
    bool joint;   /* the first edge of its curve */
    bool corner;  /* at its start; set by cw_mark_corners */
} cw_edge;

typedef struct cw_chain {
    cw_edge *edges;
    size_t count;
    bool closed;            /* then it runs counter-clockwise; else it does not end to the left */
    cw_dxf_point low, high; /* its box */
    double area;            /* if closed */
    cw_dxf_point centroid;
    double gap; /* the widest that was closed */
    cw_dxf_point gap_place;
    bool forked; /* open, and more than one curve went on from `fork` */
    cw_dxf_point fork;
} cw_chain;

typedef CW_ARRAY(cw_chain) cw_chains;

/* Appends the chains of the curves that are `wanted`, in time near-linear in their number. Ends
 * within `gap` are joined, and a curve drawn twice counts once. False without memory. */
bool cw_chain_curves(const cw_dxf *drawing, const bool *wanted, double gap, cw_chains *chains);
void cw_chains_free(cw_chains *chains);

/* Finds the box, area and centroid, and turns the chain to run the way that `closed` promises. */
void cw_measure_chain(cw_chain *chain);

static inline double cw_distance(cw_dxf_point a, cw_dxf_point b)
{
    return sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline double cw_chain_size(const cw_chain *chain)
{
    return fmax(chain->high.x - chain->low.x, chain->high.y - chain->low.y);
}

static inline cw_dxf_point cw_chain_end(const cw_chain *chain)
{
    return chain->edges[chain->count - 1].to;
}

/* The edges go on round and round. */
static inline const cw_edge *cw_edge_at(const cw_chain *chain, size_t index)
{
    return &chain->edges[index % chain->count];
}

static inline const cw_edge *cw_edge_before(const cw_chain *chain, size_t index)
{
    return cw_edge_at(chain, index + chain->count - 1);
}

/* A chord of a spline or an ellipse. */
static inline bool cw_is_flattened(const cw_edge *edge)
{
    return edge->curve->shape == CW_DXF_POINTS && !edge->curve->drawn;
}

static inline bool cw_is_line(const cw_edge *edge)
{
    return edge->sweep == 0 && !cw_is_flattened(edge);
}

/* `share` runs from 0 at the edge's start to 1 at its end. */
cw_dxf_point cw_edge_point(const cw_edge *edge, double share);
double cw_edge_heading(const cw_edge *edge, double share);
double cw_edge_length(const cw_edge *edge);

/* The change of heading, to the left, where edge `index` starts; 0 at an open chain's ends. */
double cw_turn_before(const cw_chain *chain, size_t index);

bool cw_chain_holds(const cw_chain *chain, cw_dxf_point point);
double cw_chain_distance(const cw_chain *chain, cw_dxf_point point);

/* Half the last digit of the drawn vertices; 0 if they are not rounded. */
double cw_chain_rounding(const cw_chain *chain);

/* Tells real corners from the vertices of a polyline that stands for a smooth curve. Returns how
 * many of the latter there are. */
size_t cw_mark_corners(cw_chain *chain);

/* Whether the edge is itself the shape, rather than a chord between two points of the shape. */
bool cw_edge_is_exact(const cw_chain *chain, size_t index);

/* ---- Which ends of curves meet. Curve i has the ends 2i, its start, and 2i + 1. */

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
