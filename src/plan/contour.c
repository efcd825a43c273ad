#include "plan/contour.h"

#include "plan/kind.h"

#include <stdlib.h>

cw_status cw_contour_of(const cw_track *track, cw_contour *contour, cw_log *log)
{
    *contour = (cw_contour){0};
    CW_TRY(cw_kind_planner_of(track)->contour(track, contour, log));
    return contour->spans.failed || contour->rings.failed || contour->fillets.failed
               ? cw_no_memory(log)
               : CW_OK;
}

void cw_contour_free(cw_contour *contour)
{
    free(contour->spans.items);
    free(contour->rings.items);
    free(contour->fillets.items);
    *contour = (cw_contour){0};
}

cw_place cw_span_at(const cw_span *span, double s)
{
    cw_place place = span->at(span, s);
    place.pose.a += span->turns;
    if (span->lead > 0) {
        /* A parabola, so that the cutter meets the surface at a tangent. */
        const double off = (s - span->lead_to) / (span->lead_from - span->lead_to);
        const cw_pose away = span->away ? span->away(span, s) : (cw_pose){.x = 1};
        place.pose = cw_pose_plus(place.pose, span->lead * off * off, away);
    }
    return place;
}

bool cw_span_repeats(const cw_span *span, const cw_span *later, double turn)
{
    for (int third = 0; third <= 3; third++) {
        const cw_pose move = cw_pose_minus(
            cw_span_at(later, later->from + third * (later->to - later->from) / 3).pose,
            cw_span_at(span, span->from + third * (span->to - span->from) / 3).pose);
        if (fabs(move.x) + fabs(move.y) + fabs(move.z) > 1e-5 || fabs(fabs(move.a) - turn) > 1e-7)
            return false;
    }
    return span->role == later->role;
}

bool cw_contour_repeats(const cw_contour *contour, size_t period)
{
    const cw_span *spans = contour->spans.items;
    const size_t count = contour->spans.count;
    if (period == 0 || period >= count || count % period != 0)
        return false;
    const double turn = CW_TURN * (double)period / (double)count;
    for (size_t i = period; i < count; i++)
        if (!cw_span_repeats(&spans[i - period], &spans[i], turn))
            return false;
    return true;
}
