#include "plan/kind.h"

#include "plan/operations.h"
#include "plan/disc.h"
#include "plan/face.h"
#include "plan/rough.h"

static const cw_kind_planner face = {cw_face_contour, cw_face_rough, cw_face_finish};
static const cw_kind_planner follower_face = {cw_groove_contour, cw_face_rough, cw_face_finish};
static const cw_kind_planner barrel = {cw_groove_contour, cw_barrel_rough, cw_barrel_finish};
static const cw_kind_planner disc = {cw_disc_contour, cw_disc_rough, cw_disc_finish};

const cw_kind_planner *cw_kind_planner_of(const cw_track *track)
{
    static const cw_kind_planner *const kinds[] = {
        [CW_FACE_CAM] = &face, [CW_BARREL_CAM] = &barrel, [CW_DISC_CAM] = &disc};
    if (track->cam->type == CW_FACE_CAM && track->of == CW_OF_FOLLOWER)
        return &follower_face;
    return kinds[track->cam->type];
}
