/* The stock that a program leaves on each part of the design surface. */
#ifndef CW_VERIFY_STOCK_MAP_H
#define CW_VERIFY_STOCK_MAP_H

#include "verify/surface.h"

enum { CW_MAP_COLUMNS = 360, CW_MAP_ROWS = 12 };

/* Faces go by cw_face_name. Columns go by the development's angle, and rows as `across` does in
 * verify/surface.h. */
typedef struct cw_stock_map {
    size_t face_count;
    /* The most stock at the points probed in the cell, along the normal and with the allowance;
     * below 0 where all are gouged, and NaN where the cell holds no surface. */
    double cells[CW_MOST_FACES][CW_MAP_ROWS][CW_MAP_COLUMNS];
} cw_stock_map;

/* Unlike cw_verify it does not search between its points, so a narrow peak may read low. */
cw_status cw_map_stock(const cw_track *track, const cw_machine *machine, const char *text,
                       size_t size, cw_stock_map *map, cw_log *log);

#endif
