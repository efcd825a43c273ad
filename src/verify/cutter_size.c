/* Which cutter would meet a form-tolerance that the cam file's own does not. */
#include "verify/survey.h"

#include "geom/solve.h"

typedef struct cutter_search {
    const cw_track *track;
    double best, way; /* the size that leaves least, and the sign of the way to the file's */
} cutter_search;

static double room_with(const void *context, double off_best)
{
    const cutter_search *of = context;
    cw_track track = *of->track;
    track.cutter.diameter = of->best + of->way * off_best;
    cw_ideal_pass ideal;
    const cw_survey survey = {
        .ideal = &ideal, .sweep = &ideal.sweep, .exact = true, .spare_stock = NAN};
    cw_measures left;
    const bool measured = cw_sweep_ideal_pass(&track, &ideal) && cw_run_survey(&survey, &left);
    cw_ideal_pass_free(&ideal);
    const double budget = track.cut.form_tolerance - track.cut.tolerance - CW_SURVEY_ACCURACY;
    return measured ? budget - fmax(left.wall_form_error, left.intrusion) : -1;
}

double cw_cutter_for_form_tolerance(const cw_track *track)
{
    const double best = fmax(2 * (cw_face_radius(track) - track->cut.allowance), 0);
    const double off = track->cutter.diameter - best;
    const cutter_search of = {track, best, copysign(1, off)};
    /* Where the file's own cutter would do, the fault is not in its size. */
    if (track->cam->blank.plate || room_with(&of, fabs(off)) >= 0)
        return 0;
    const double size =
        best + of.way * cw_largest_that_passes((cw_function){room_with, &of}, fabs(off));
    if (size < 0.1) /* nobody stocks those */
        return 0;
    return off > 0 ? fmax(cw_tidy_size_below(size, track->cam->units), best)
                   : fmin(cw_tidy_size_above(size, track->cam->units), best);
}
