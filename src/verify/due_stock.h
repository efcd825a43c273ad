/* What the ideal pass leaves on a patch beyond the allowance: the stock that is due there. */
#ifndef CW_VERIFY_DUE_STOCK_H
#define CW_VERIFY_DUE_STOCK_H

#include "verify/ideal_pass.h"

enum { CW_ROWS = 9 }; /* of points across a patch */

/* Start with `ideal` set and the rest zero, take a track's flanks before its floor, and free
 * `table.items`. */
typedef struct cw_due_stock {
    const cw_ideal_pass *ideal;
    cw_patch patch;
    int stations;
    CW_ARRAY(double) table; /* station by station */
    size_t hints[CW_ROWS];
    double most, most_on_flank; /* that has been found outside the fillets */
} cw_due_stock;

static inline int cw_row_at(double across)
{
    return (int)(across * (CW_ROWS - 1) + 0.5);
}

/* Of a point of that patch, or of its like in another lobe. */
double cw_due_at(cw_due_stock *due, const cw_surface_point *at, int row, bool in_fillet);

/* Fills the table for a patch in so many even steps. In a fillet it is exact. Elsewhere it may be a
 * little low, and is left at 0 unless `everywhere`. False without memory. */
bool cw_tabulate_due_stock(cw_due_stock *due, cw_patch patch, int stations, bool everywhere);

static inline double *cw_due_in_table(const cw_due_stock *due, int station, int row)
{
    return &due->table.items[(size_t)station * CW_ROWS + (size_t)row];
}

#endif
