#include "model/part/cam.h"

#include <stdlib.h>

void cw_cam_free(cw_cam *cam)
{
    if (!cam)
        return;
    cw_development_free(&cam->development);
    for (size_t i = 0; i < cam->table_files.count; i++)
        free(cam->table_files.items[i]);
    free(cam->table_files.items);
    free(cam->file);
    free(cam->name);
    free(cam);
}
