/* A tracing's rows as an endless ring, each with the error that it may have. */
#ifndef CW_IMPORT_FIT_ROWS_H
#define CW_IMPORT_FIT_ROWS_H

#include "import/tracing.h"

typedef struct cw_ring_row {
    double angle, height;
    double slack; /* how far from it the curve may pass */
    bool corner;  /* both rows of a step are corners */
} cw_ring_row;

/* In rising angle, within one turn. Its owner frees `items`. */
typedef CW_ARRAY(cw_ring_row) cw_row_ring;

/* Drops repeated rows, and marks steps. `tolerance` may be 0, for the one that the digits and the
 * scatter of the rows give, and is then set. */
cw_status cw_make_ring(const cw_tracing *tracing, double *tolerance, cw_row_ring *ring,
                       cw_log *log);

/* Index -1 is the last row, a turn earlier. */
static inline cw_ring_row cw_row_at(const cw_row_ring *ring, long index)
{
    const long count = (long)ring->count;
    if (count == 0)
        return (cw_ring_row){0};
    if (index >= 0 && index < count)
        return ring->items[index];
    const long within = (index % count + count) % count, turns = (index - within) / count;
    cw_ring_row row = ring->items[within];
    row.angle += (double)turns * CW_TURN;
    return row;
}

/* The index, in that endless sense, of the last row at or before an angle. */
long cw_row_before(const cw_row_ring *ring, double angle);

/* On the chord between the rows either side. */
double cw_ring_height(const cw_row_ring *ring, double angle);

cw_range cw_ring_heights(const cw_row_ring *ring);

/* Puts rows back in order after some were appended, at any angle. Those at one angle keep theirs.
 */
bool cw_sort_ring(cw_row_ring *ring);

/* Marks the rows at which the slope breaks, and adds one where it does so between two. */
bool cw_find_corners(cw_row_ring *ring);

static inline double cw_chord_slope(cw_ring_row from, cw_ring_row to)
{
    return (to.height - from.height) / (to.angle - from.angle);
}

#endif
