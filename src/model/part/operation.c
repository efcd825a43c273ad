#include "model/part/operation.h"

static cw_operation roughing_of(const cw_track *track)
{
    const cw_rough *rough = &track->rough;
    /* A tenth of the allowance saves most of the blocks, and finishing will not notice. */
    const double fine = track->cut.tolerance;
    return (cw_operation){.kind = CW_ROUGHING,
                          .track = track,
                          .line = rough->line,
                          .cutter = &rough->cutter,
                          .spindle = rough->spindle,
                          .allowance = track->cut.allowance + rough->allowance,
                          .tolerance = cw_clamp(rough->allowance / 10, fine, fmax(0.05, fine))};
}

cw_operation cw_operation_on(const cw_track *track, cw_operation_kind kind)
{
    if (kind == CW_ROUGHING)
        return roughing_of(track);
    return (cw_operation){.kind = CW_FINISHING,
                          .track = track,
                          .line = track->cut.line,
                          .cutter = &track->cutter,
                          .spindle = track->cut.spindle,
                          .allowance = track->cut.allowance,
                          .tolerance = track->cut.tolerance};
}

cw_operation cw_operation_at(const cw_cam *cam, size_t index)
{
    for (size_t i = 0; i < cam->track_count; i++)
        if (cam->tracks[i].rough.line && index-- == 0)
            return cw_operation_on(&cam->tracks[i], CW_ROUGHING);
    return index < cam->track_count ? cw_operation_on(&cam->tracks[index], CW_FINISHING)
                                    : (cw_operation){0};
}

cw_operation cw_operation_with(const cw_cam *cam, int number, cw_operation_kind kind)
{
    for (size_t i = 0;; i++) {
        const cw_operation each = cw_operation_at(cam, i);
        if (!each.track || (each.kind == kind && each.cutter->number == number))
            return each;
    }
}

const cw_cutter *cw_cutter_numbered(const cw_cam *cam, int number)
{
    cw_operation each;
    for (size_t i = 0; (each = cw_operation_at(cam, i)).track; i++)
        if (each.cutter->number == number)
            return each.cutter;
    return &cam->tracks->cutter;
}

bool cw_changes_cutter(const cw_cam *cam)
{
    cw_operation each;
    for (size_t i = 0; (each = cw_operation_at(cam, i)).track; i++)
        if (each.cutter->number != cam->tracks->cutter.number)
            return true;
    return false;
}
