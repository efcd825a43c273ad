/* Roughing of face and disc cams from the full blank. Both are cut from the side, level by level:
 * see docs/roughing.md. */
#ifndef CW_PLAN_ROUGH_H
#define CW_PLAN_ROUGH_H

#include "plan/planner.h"

cw_status cw_face_rough(cw_planner *plan);
cw_status cw_disc_rough(cw_planner *plan);

#endif
