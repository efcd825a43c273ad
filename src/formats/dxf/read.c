#include "formats/dxf/model.h"

#include <stdlib.h>

static cw_status read_model(cw_dxf_groups *groups, const char *bytes, size_t size,
                            cw_dxf_model *model)
{
    CW_TRY(cw_dxf_open(groups, model->drawing->file, bytes, size, model->log));
    CW_TRY(cw_dxf_parse(groups, model));
    return cw_dxf_place(model);
}

cw_status cw_dxf_read(const char *name, const char *bytes, size_t size, cw_dxf *drawing,
                      cw_log *log)
{
    *drawing = (cw_dxf){.file = name, .measurement = -1};
    cw_dxf_model model = {.drawing = drawing, .log = log, .code_page = "CP1252"};
    cw_dxf_groups groups;
    const cw_status status = read_model(&groups, bytes, size, &model);
    cw_buffer_free(&groups.decoded);
    free(model.entities.items);
    free(model.values.items);
    free(model.names.items);
    free(model.slots);

    /* The points lie in the order of their curves, and only now have stopped moving. */
    const cw_dxf_point *points = drawing->points.items;
    for (size_t i = 0; i < drawing->curves.count; i++) {
        drawing->curves.items[i].points = points;
        points += drawing->curves.items[i].count;
    }
    return status;
}

void cw_dxf_free(cw_dxf *drawing)
{
    for (size_t i = 0; i < drawing->names.count; i++)
        free(drawing->names.items[i]);
    free(drawing->names.items);
    free(drawing->curves.items);
    free(drawing->points.items);
    *drawing = (cw_dxf){.measurement = -1};
}
