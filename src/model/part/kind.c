#include "model/part/kind.h"

const cw_kind cw_kinds[] = {
    [CW_FACE_CAM] = {"face", .of = CW_OF_SURFACE},
    [CW_BARREL_CAM] = {"barrel", .groove = true, .of = CW_OF_FOLLOWER},
    [CW_DISC_CAM] = {"disc", .plate = true, .of = CW_OF_FOLLOWER},
};
