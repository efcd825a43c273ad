/* From a step's timing to the numbers in its F word.
 *
 * A feed per minute runs over all axes, with a degree as one unit of the program's length. */
#ifndef CW_POST_FEED_WORDS_H
#define CW_POST_FEED_WORDS_H

#include "plan/toolpath.h"
#include "post/frame.h"

/* Below this, the three decimals of F could put the time out by more than a tenth. */
#define CW_LEAST_FEED 0.01

typedef struct cw_feeder {
    const cw_frame *frame;
    cw_mode mode;
    double in_force; /* per minute; 0 at the start of a section */
    bool clipped;    /* some F was held down to the most that the word can hold */
} cw_feeder;

/* For a link or a cut. `next` is the cut that follows within the same section, or NULL. */
cw_post_feed cw_feed_of(cw_feeder *feeder, const cw_step *step, const cw_step *next);

#endif
