/* Lays the grid over the blank. stock_cut.c takes the cutter through it. */
#include "verify/stock.h"

#include <stdlib.h>

enum { CELLS_IN_A_CUTTER = 24, CELLS_IN_A_RADIUS = 40, LEAST_COLUMNS = 4 };

/* Each row starts at another share of a cell, so that a thin skin on a wall cannot lie between
 * two columns for long. The golden ratio spreads the shares most evenly. */
#define STAGGER 0.6180339887498949

/* Outside this, a cutter can meet nothing but the body of the cam. */
static cw_range extent_in_x(const cw_cam *cam)
{
    if (cam->blank.plate)
        return (cw_range){-cam->blank.outer, cam->blank.outer};
    cw_range found = {INFINITY, -INFINITY};
    for (const cw_track *track = cam->tracks; track < cam->tracks + cam->track_count; track++) {
        const cw_range heights = track->development.heights;
        const double roller = cw_face_radius(track), spare = track->cutter.diameter / 4;
        found.least = fmin(found.least, heights.least - roller - spare);
        found.most =
            fmax(found.most, (track->groove ? heights.most + roller : cam->blank.top) + spare);
    }
    return found;
}

static void size_grid(const cw_track *track, double length, cw_stock *stock)
{
    const cw_blank *blank = &track->cam->blank;
    const double breadth = stock->plate ? 2 * blank->outer : 2 * CW_PI * blank->outer;
    const double cutter = fmin(track->cutter.diameter, track->rough.cutter.diameter);
    const double wanted = fmin(cutter / CELLS_IN_A_CUTTER, blank->outer / CELLS_IN_A_RADIUS);
    const double least = fmax(sqrt(length * breadth / CW_MOST_CELLS),
                              fmax(length, breadth) * LEAST_COLUMNS / CW_MOST_CELLS);
    stock->cell = fmax(wanted, least);
    stock->rows = (int)ceil(breadth / stock->cell);
    stock->columns = (int)ceil(length / stock->cell);
    stock->layer = cw_working_depth(blank) / CW_LAYERS;
    stock->bottom = (stock->plate ? -blank->thickness : blank->inner) + stock->layer / 2;
}

cw_vector cw_stock_point(const cw_stock *stock, int row, int column, int layer)
{
    const cw_stock_row *in = &stock->row[row];
    const double x = in->first_x + column * stock->cell,
                 along = stock->bottom + layer * stock->layer;
    return stock->plate ? (cw_vector){x, in->y, along}
                        : (cw_vector){x, along * in->y, along * in->z};
}

/* A blank is turned, so a ray lies either wholly in it or wholly outside. */
static void fill_row(const cw_track *track, cw_stock *stock, int row)
{
    uint64_t *cells = &stock->cells[(size_t)row * (size_t)stock->columns];
    for (int column = 0; column < stock->columns; column++)
        if (cw_depth_in_blank(&track->cam->blank,
                              cw_stock_point(stock, row, column, CW_LAYERS / 2)) > 0)
            cells[column] = UINT64_MAX;
}

bool cw_stock_fill(const cw_track *track, cw_stock *stock)
{
    const cw_range x = extent_in_x(track->cam);
    *stock = (cw_stock){.plate = track->cam->blank.plate};
    size_grid(track, x.most - x.least, stock);
    stock->row = calloc((size_t)stock->rows, sizeof *stock->row);
    stock->cells = calloc((size_t)stock->rows * (size_t)stock->columns, sizeof *stock->cells);
    if (!stock->row || !stock->cells)
        return false;
    for (int row = 0; row < stock->rows; row++) {
        const double first_x = x.least + fmod(row * STAGGER, 1) * stock->cell;
        const double angle = 2 * CW_PI * row / stock->rows;
        stock->row[row] = stock->plate ? (cw_stock_row){first_x, x.least + row * stock->cell, 0}
                                       : (cw_stock_row){first_x, -sin(angle), cos(angle)};
        fill_row(track, stock, row);
    }
    return true;
}

void cw_stock_free(cw_stock *stock)
{
    free(stock->row);
    free(stock->cells);
    *stock = (cw_stock){0};
}
