/* The surface that is cut, as bands that run once round the cam, and where to sample them. */
#ifndef CW_PRESENT_EXPORT_BANDS_H
#define CW_PRESENT_EXPORT_BANDS_H

#include "geom/vector.h"
#include "model/part/cam.h"

/* A place along the turn, in the patches of model/part/surface.h. */
typedef struct cw_station {
    size_t patch;
    double along;
} cw_station;

typedef CW_ARRAY(cw_station) cw_stations;

/* A face, a disc's edge, or a groove's lower flank, floor and upper flank. Each band begins where
 * the one before it ends. */
int cw_band_count(const cw_track *track);

/* `across` runs from 0 to 1: on a face from the rim inwards, on a disc from the top down. */
cw_vector cw_band_point(const cw_track *track, int band, cw_station station, double across);

/* Points that are nearer than this could become one in an STL file's single precision. */
double cw_least_gap(const cw_track *track);

/* Appends one turn of stations, in rising angle, between which chords keep within `accuracy`. A
 * step has one at each end, and any other section one in its middle too. */
void cw_place_stations(const cw_track *track, double accuracy, cw_stations *stations);

/* Into how many even strips a band must be split for flat triangles to follow its twist. */
int cw_strips_across(const cw_track *track, int band, const cw_stations *stations, double accuracy);

/* From a point to the line through two others. */
double cw_off_chord(cw_vector point, cw_vector from, cw_vector to);

#endif
