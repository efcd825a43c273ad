/* The surface that is cut, as bands that run once round the cam, and where to sample them. */
#ifndef CW_PRESENT_EXPORT_BANDS_H
#define CW_PRESENT_EXPORT_BANDS_H

#include "model/part/face.h"

/* A place along the turn. */
typedef struct cw_mesh_station {
    cw_face_piece piece;
    double along;
} cw_mesh_station;

typedef CW_ARRAY(cw_mesh_station) cw_mesh_stations;

/* An open track's face, or a groove's lower flank, floor and upper flank. Each band begins where
 * the one before it ends. */
int cw_band_count(const cw_track *track);

/* `across` runs from 0 to 1: on an open track, from its upper edge to its deep one. */
cw_vector cw_band_point(const cw_track *track, int band, cw_mesh_station station, double across);

/* Points that are nearer than this could become one in an STL file's single precision. */
double cw_least_gap(const cw_track *track);

/* Appends one turn of stations, in rising angle, between which chords keep within `accuracy`. A
 * step has one at each end, and any other section one in its middle too. */
void cw_place_stations(const cw_track *track, double accuracy, cw_mesh_stations *stations);

/* Into how many even strips a band must be split for flat triangles to follow its twist. */
int cw_strips_across(const cw_track *track, int band, const cw_mesh_stations *stations,
                     double accuracy);

/* From a point to the line through two others. */
double cw_off_chord(cw_vector point, cw_vector from, cw_vector to);

#endif
