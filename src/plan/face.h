/* A face cam's part in cw_kind_planner. */
#ifndef CW_PLAN_FACE_H
#define CW_PLAN_FACE_H

#include "plan/planner.h"

cw_status cw_face_contour(const cw_track *track, cw_contour *contour, cw_log *log);
void cw_face_finish(cw_planner *plan, const cw_contour *contour);

#endif
