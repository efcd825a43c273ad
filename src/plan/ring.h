/* One lane, once round the cam. */
#ifndef CW_PLAN_RING_H
#define CW_PLAN_RING_H

#include "plan/contour.h"

/* Adds its spans and its ring. False if the cutter cannot get in between two sharp inside corners;
 * `narrow` is then the section after the first of them. A track without such corners needs none. */
bool cw_add_ring(cw_contour *contour, const cw_track *track, cw_lane lane, double tip,
                 long *narrow);

/* Lowers the last ring's leads until they clear the far side of the hollow that they lie in. */
void cw_make_room_for_leads(cw_contour *contour);

#endif
