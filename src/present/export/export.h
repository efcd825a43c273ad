/* A cam in the formats of other programs, in its file's units. Each function appends to `out`. */
#ifndef CW_PRESENT_EXPORT_EXPORT_H
#define CW_PRESENT_EXPORT_EXPORT_H

#include "base/buffer.h"
#include "present/export/mesh.h"

/* Binary STL, whose header names the units, since the format has no field for them. */
void cw_put_stl(cw_buffer *out, const cw_mesh *mesh, cw_units units);

/* DXF R12, with an entity for each section: a disc's outline in the work frame, or any other cam's
 * development at r-max, with X along the rising angle. A polyline's vertices are at most `step`
 * apart in angle, and closer where its chords would stray by a quarter of the cut's tolerance. */
void cw_put_dxf(cw_buffer *out, const cw_track *track, double step);

#endif
