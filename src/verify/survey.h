/* Measures the design surface against a sweep, as a measuring machine would the finished part. */
#ifndef CW_VERIFY_SURVEY_H
#define CW_VERIFY_SURVEY_H

#include "verify/findings.h"
#include "verify/ideal_pass.h"

typedef struct cw_survey {
    const cw_ideal_pass *ideal; /* of the track to be measured */
    const cw_sweep *sweep;
    /* The sweep is of an exact path. It has no blocks, and so no detail, and its lobes are alike:
     * far fewer points will do. */
    bool exact;
    cw_findings *findings; /* for what passes a limit; may be NULL */
    double gouge_limit;
    /* The stock that may be left beyond the ideal pass's. NaN to hold it to the form-tolerance. */
    double spare_stock;
} cw_survey;

/* None is below zero. */
typedef struct cw_measures {
    double intrusion; /* into the allowance */
    double stock, form_error;
    double wall_stock, wall_form_error; /* the same without the floors */
    double form_limit;                  /* at the place where it is loosest */
} cw_measures;

/* False without memory. It stops short once the sweep is spent. */
bool cw_run_survey(const cw_survey *survey, cw_measures *found);

#endif
