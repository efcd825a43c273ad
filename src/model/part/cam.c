#include "model/part/cam.h"

#include <stdlib.h>

const cw_kind cw_kinds[] = {
    [CW_FACE_CAM] = {"face", .of = CW_OF_SURFACE},
    [CW_BARREL_CAM] = {"barrel", .groove = true, .of = CW_OF_FOLLOWER},
    [CW_DISC_CAM] = {"disc", .plate = true, .of = CW_OF_FOLLOWER},
};

static void free_track(cw_track *track)
{
    cw_development_free(&track->development);
    for (size_t i = 0; i < track->table_files.count; i++)
        free(track->table_files.items[i]);
    free(track->table_files.items);
}

void cw_cam_free(cw_cam *cam)
{
    if (!cam)
        return;
    for (size_t i = 0; i < cam->track_count; i++)
        free_track(&cam->tracks[i]);
    free(cam->tracks);
    free(cam->file);
    free(cam->name);
    free(cam);
}
