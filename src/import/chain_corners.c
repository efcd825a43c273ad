/* Which vertices are corners of the part, and which are only points on a curve. */
#include "base/units.h"
#include "import/chain.h"

enum { FEW_LINES = 20 };

/* Lines and arcs that a draughtsman made tangent meet more closely than this. */
#define KINK (0.25 * CW_DEGREE)

/* Whether the lines are the shape itself: they are few, or they zigzag by more than rounding
 * explains, whereas along a curve each turn is much like the last. */
static bool is_polygon(const cw_chain *chain, double rounding)
{
    size_t lines = 0;
    double turns = 0, changes = 0, noise = 0, last = 0;
    for (size_t i = 0; i < chain->count; i++) {
        if (!cw_is_line(&chain->edges[i]) || !cw_is_line(cw_edge_before(chain, i)))
            continue;
        const double turn = cw_turn_before(chain, i);
        lines++;
        turns += fabs(turn);
        changes += fabs(turn - last);
        noise += 2 * CW_DEGREE + 4 * rounding / cw_edge_length(&chain->edges[i]);
        last = turn;
    }
    return lines <= FEW_LINES || (changes > 0.8 * turns && turns > noise);
}

/* Whether a turn stands out from those on either side of it. */
static bool stands_out(const cw_chain *chain, size_t index, double noise)
{
    const double turn = fabs(cw_turn_before(chain, index));
    if (turn <= noise + CW_DEGREE)
        return false;
    const double before = fabs(cw_turn_before(chain, (index + chain->count - 1) % chain->count));
    const double after = fabs(cw_turn_before(chain, index + 1));
    return turn > noise + 50 * CW_DEGREE ||
           (turn > noise + 25 * CW_DEGREE && turn > 3 * fmin(before, after)) ||
           turn > noise + CW_DEGREE + 4 * fmax(before, after);
}

size_t cw_mark_corners(cw_chain *chain)
{
    const double rounding = cw_chain_rounding(chain), long_line = cw_chain_size(chain) / 5;
    const bool polygon = is_polygon(chain, rounding);
    size_t data = 0;
    for (size_t i = chain->closed ? 0 : 1; i < chain->count; i++) {
        cw_edge *edge = &chain->edges[i];
        const cw_edge *before = cw_edge_before(chain, i);
        const double turn = fabs(cw_turn_before(chain, i));
        const double shorter = fmin(cw_edge_length(before), cw_edge_length(edge));
        if (cw_is_flattened(edge) || cw_is_flattened(before)) {
            /* A chord's heading is up to four sags over its length off the curve's. */
            const double slack = 4 * (edge->curve->accuracy / cw_edge_length(edge) +
                                      before->curve->accuracy / cw_edge_length(before));
            edge->corner = stands_out(chain, i, 0) || (edge->joint && turn > KINK + slack);
        } else if (polygon || shorter > long_line) {
            edge->corner = turn > (cw_is_line(edge) && cw_is_line(before) ? 1e-6 : KINK);
        } else {
            edge->corner = stands_out(chain, i, 4 * rounding / shorter);
            data += !edge->corner && cw_is_line(edge) && cw_is_line(before);
        }
    }
    return data;
}

bool cw_edge_is_exact(const cw_chain *chain, size_t index)
{
    const cw_edge *edge = &chain->edges[index], *before = cw_edge_before(chain, index);
    const cw_edge *after = cw_edge_at(chain, index + 1);
    if (edge->sweep != 0)
        return true;
    /* An open chain has no turn at its ends. */
    const bool starts =
        edge->corner || before->sweep != 0 || fabs(cw_turn_before(chain, index)) < 1e-9;
    const bool ends =
        after->corner || after->sweep != 0 || fabs(cw_turn_before(chain, index + 1)) < 1e-9;
    const double length = cw_edge_length(edge);
    if (starts && ends)
        return true;
    if (cw_is_flattened(edge))
        return length > cw_chain_size(chain) / 100;
    return cw_is_flattened(before) || cw_is_flattened(after) ||
           (length > 4 * fmin(cw_edge_length(before), cw_edge_length(after)) &&
            length > cw_chain_size(chain) / 100);
}
