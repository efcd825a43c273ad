/* Lays the grid over the blank. stock_cut.c takes the cutter through it. */
#include "verify/stock.h"

#include "model/part/surface.h"

#include <stdlib.h>

enum { CELLS_IN_A_CUTTER = 24, CELLS_IN_A_RADIUS = 40, LEAST_FILES = 4 };

/* Each rank starts at another share of a cell, so that a thin skin on a wall cannot lie between
 * two files for long. The golden ratio spreads the shares most evenly. */
#define STAGGER 0.6180339887498949

typedef struct extent {
    double least, most;
} extent;

/* Outside this, a cutter can meet nothing but the body of the cam. */
static extent extent_in_x(const cw_cam *cam)
{
    if (cam->type == CW_DISC_CAM)
        return (extent){-cam->blank.outer, cam->blank.outer};
    const cw_surface *surface = cw_surface_of(cam);
    const size_t patches = surface->patches(cam);
    const int stations = 2 + (int)(1000 / patches);
    extent found = {INFINITY, cam->type == CW_FACE_CAM ? cam->blank.top : -INFINITY};
    for (size_t patch = 0; patch < patches; patch++)
        for (int i = 0; i <= stations; i++) {
            const double x = surface->point(cam, patch, (double)i / stations, 1).point.x;
            found = (extent){fmin(found.least, x), fmax(found.most, x)};
        }
    const double spare = cam->cutter.diameter / 4;
    return (extent){found.least - spare, found.most + spare};
}

static void size_grid(const cw_cam *cam, double length, cw_stock *stock)
{
    const cw_blank *blank = &cam->blank;
    const double breadth = stock->disc ? 2 * blank->outer : 2 * CW_PI * blank->outer;
    const double cutter = fmin(cam->cutter.diameter, cam->rough.cutter.diameter);
    const double wanted = fmin(cutter / CELLS_IN_A_CUTTER, blank->outer / CELLS_IN_A_RADIUS);
    const double least = fmax(sqrt(length * breadth / CW_MOST_CELLS),
                              fmax(length, breadth) * LEAST_FILES / CW_MOST_CELLS);
    stock->cell = fmax(wanted, least);
    stock->ranks = (int)ceil(breadth / stock->cell);
    stock->files = (int)ceil(length / stock->cell);
    stock->layer = (stock->disc ? blank->thickness : blank->outer - blank->inner) / CW_LAYERS;
    stock->bottom = (stock->disc ? -blank->thickness : blank->inner) + stock->layer / 2;
}

cw_point cw_stock_point(const cw_stock *stock, int rank, int file, int layer)
{
    const cw_rank *in = &stock->rank[rank];
    const double x = in->first_x + file * stock->cell, along = stock->bottom + layer * stock->layer;
    return stock->disc ? (cw_point){x, in->y, along} : (cw_point){x, along * in->y, along * in->z};
}

/* A blank is turned, so a ray lies either wholly in it or wholly outside. */
static void fill_rank(const cw_cam *cam, cw_stock *stock, int rank)
{
    const cw_surface *surface = cw_surface_of(cam);
    uint64_t *cells = &stock->cells[(size_t)rank * (size_t)stock->files];
    for (int file = 0; file < stock->files; file++)
        if (surface->in_blank(cam, cw_stock_point(stock, rank, file, CW_LAYERS / 2)) > 0)
            cells[file] = UINT64_MAX;
}

bool cw_stock_fill(const cw_cam *cam, cw_stock *stock)
{
    const extent x = extent_in_x(cam);
    *stock = (cw_stock){.disc = cam->type == CW_DISC_CAM};
    size_grid(cam, x.most - x.least, stock);
    stock->rank = calloc((size_t)stock->ranks, sizeof *stock->rank);
    stock->cells = calloc((size_t)stock->ranks * (size_t)stock->files, sizeof *stock->cells);
    if (!stock->rank || !stock->cells)
        return false;
    for (int rank = 0; rank < stock->ranks; rank++) {
        const double first_x = x.least + fmod(rank * STAGGER, 1) * stock->cell;
        const double angle = 2 * CW_PI * rank / stock->ranks;
        stock->rank[rank] = stock->disc ? (cw_rank){first_x, x.least + rank * stock->cell, 0}
                                        : (cw_rank){first_x, -sin(angle), cos(angle)};
        fill_rank(cam, stock, rank);
    }
    return true;
}

void cw_stock_free(cw_stock *stock)
{
    free(stock->rank);
    free(stock->cells);
    *stock = (cw_stock){0};
}
