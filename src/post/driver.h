/* Turns a toolpath into a program's text by calling the machine's dialect for each step. */
#ifndef CW_POST_DRIVER_H
#define CW_POST_DRIVER_H

#include "model/machine/machine.h"
#include "model/part/operation.h"
#include "plan/toolpath.h"
#include "post/frame.h"

/* What is to be made, on what, and how it is to be written. */
typedef struct cw_post_request {
    const cw_track *track;
    const cw_machine *machine;
    cw_mode mode;
    const struct cw_macro *macro; /* what the toolpath's CW_STEP_LOOPS stands for */
} cw_post_request;

/* What to plan the toolpath for. */
cw_machine_limits cw_machine_limits_for(const cw_post_request *request);

/* `verdict` gives the header its figures and changes nothing else. `text` is set only on CW_OK. */
cw_status cw_write_program(const cw_post_request *request, const cw_toolpath *toolpath,
                           const cw_verdict *verdict, cw_buffer *text, cw_log *log);

/* The comments at the top of a program: what the setter must know before pressing start.
 * It takes the same number of lines whatever the verdict's figures. */
void cw_write_header(cw_writer *writer, const cw_post_request *request, const cw_post_job *job,
                     const cw_toolpath *toolpath, const cw_verdict *verdict);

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
