/* Turns a toolpath into a program's text by calling the machine's dialect for each step. */
#ifndef CW_POST_DRIVER_H
#define CW_POST_DRIVER_H

#include "model/machine/machine.h"
#include "plan/toolpath.h"

/* What is to be made, on what, and how it is to be written. */
typedef struct cw_order {
    const cw_cam *cam;
    const cw_machine *machine;
    cw_mode mode;
    const struct cw_macro *macro; /* what the toolpath's CW_STEP_LOOPS stands for */
} cw_order;

/* What to plan the toolpath for. */
cw_abilities cw_abilities_for(const cw_order *order);

/* `verdict` gives the header its figures and changes nothing else. `text` is set only on CW_OK. */
cw_status cw_write_program(const cw_order *order, const cw_toolpath *toolpath,
                           const cw_verdict *verdict, cw_buffer *text, cw_log *log);

#endif
