#include "verify/reference.h"

#include "geom/solve.h"

static cw_pose pose_on_span(const void *context, double p)
{
    const cw_span *span = context;
    return cw_span_at(span, span->from + p * (span->to - span->from)).pose;
}

bool cw_sweep_contour(const cw_track *track, const cw_contour *contour, cw_sweep *sweep)
{
    *sweep = cw_sweep_for(track);
    const cw_span *spans = contour->spans.items;
    /* Only `repeat` makes lobes alike between the places where they are compared. */
    const size_t count = contour->spans.count, lobes = (size_t)track->development.lobes;
    const size_t period = count / lobes;
    const bool alike = count % lobes == 0 && cw_contour_repeats(contour, period);
    for (size_t i = 0; i < (alike ? period : count); i++)
        cw_sweep_add(
            sweep, (cw_cutter_move){pose_on_span, &spans[i], true, 1, track->cutter.diameter / 2});
    if (alike)
        cw_sweep_repeat(sweep, lobes - 1,
                        pose_on_span(&spans[period], 0).a - pose_on_span(spans, 0).a);
    return cw_sweep_close(sweep);
}

cw_measures cw_what_is_left(const cw_track *track, const cw_contour *contour, const cw_sweep *exact)
{
    return cw_run_survey(
        &(cw_survey){.track = track, .contour = contour, .sweep = exact, .exact = true});
}

typedef struct trial {
    const cw_track *track;
    double most_left;
} trial;

static double room_with(const void *context, double diameter)
{
    const trial *of = context;
    cw_track track = *of->track;
    track.cutter.diameter = diameter;
    cw_contour contour;
    cw_sweep sweep = {0};
    double room = -1;
    if (cw_contour_of(&track, &contour, NULL) == CW_OK &&
        cw_sweep_contour(&track, &contour, &sweep)) {
        const cw_measures left = cw_what_is_left(&track, &contour, &sweep);
        room = of->most_left - fmax(left.form_error, left.intrusion);
    }
    cw_sweep_free(&sweep);
    cw_contour_free(&contour);
    return room;
}

double cw_cutter_that_leaves(const cw_track *track, double form_tolerance)
{
    const trial of = {track, form_tolerance - track->cut.tolerance - CW_SURVEY_ACCURACY};
    if (of.most_left <= 0)
        return 0;
    const double largest =
        cw_largest_that_passes((cw_function){room_with, &of}, track->cutter.diameter);
    return largest < 0.1 ? 0
                         : cw_tidy_size_below(largest, track->cam->units); /* nobody stocks those */
}
