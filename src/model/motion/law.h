/* Motion laws: ways to rise by 1 over an angle of 1, from rest to rest. */
#ifndef CW_MODEL_MOTION_LAW_H
#define CW_MODEL_MOTION_LAW_H

#include "geom/motion.h"

typedef struct cw_law {
    const char *name;
    cw_state (*at)(const struct cw_law *law, double share);
    double terms[8]; /* what `at` needs */
} cw_law;

/* The last entry has no name. */
extern const cw_law cw_laws[];

const cw_law *cw_law_named(const char *name); /* in either case; NULL if there is none */

/* From height 0, `angle` into a move of this rise and span. A fall is a rise run backwards, so
 * that a law which is not symmetric has its gentle end at the bottom both ways. */
cw_state cw_law_state(const cw_law *law, double rise, double span, double angle);

#endif
