/* A disc cam's part in cw_kind_planner, and the path of a cutter round its outline. */
#ifndef CW_PLAN_DISC_H
#define CW_PLAN_DISC_H

#include "plan/planner.h"

/* Adds one ring: the path that keeps `reach` from the outline, with the tip at the finishing depth.
 * A span's s is the share of its section or corner, and its sizes[0] is the reach. No hollow may be
 * tighter than the reach. False if a neck is too narrow; `corner` is then a section that starts in
 * it. */
bool cw_disc_offset(const cw_track *track, double reach, cw_contour *contour, long *corner);

/* Whether a lead stays on the waste's side of the ring, and never doubles back. */
bool cw_disc_lead_is_clear(const cw_contour *contour, const cw_span *lead);

cw_status cw_disc_contour(const cw_track *track, cw_contour *contour, cw_log *log);
void cw_disc_finish(cw_planner *plan, const cw_contour *contour);

#endif
