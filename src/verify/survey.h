/* Measures the design surface against a sweep, as a measuring machine would the finished part. */
#ifndef CW_VERIFY_SURVEY_H
#define CW_VERIFY_SURVEY_H

#include "plan/contour.h"
#include "verify/findings.h"
#include "verify/sweep.h"

/* What the spacing of the points and the strokes can add to, or hide of, a distance. */
#define CW_SURVEY_ACCURACY 3e-4

typedef struct cw_survey {
    const cw_track *track;
    const cw_contour *contour; /* only for where its fillets are */
    const cw_sweep *sweep;
    /* In a fillet, the form error is what is left beyond this sweep. With NULL there is none. */
    const cw_sweep *reference;
    /* The sweep is of the contour itself. It has no blocks, and so no detail, and its lobes are
     * alike: far fewer points will do. */
    bool exact;
    cw_findings *findings; /* for what passes a limit; may be NULL */
    double gouge_limit, form_limit;
} cw_survey;

/* None is below zero. */
typedef struct cw_measures {
    double intrusion; /* into the allowance */
    double stock, form_error;
    double wall_stock; /* as `stock`, without the floors */
} cw_measures;

cw_measures cw_run_survey(const cw_survey *survey);

/* An empty sweep of the cam's cutter. */
cw_sweep cw_sweep_for(const cw_track *track);

#endif
