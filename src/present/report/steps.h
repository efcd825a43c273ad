/* A program as a list of places, short enough for a page to play. */
#ifndef CW_PRESENT_REPORT_STEPS_H
#define CW_PRESENT_REPORT_STEPS_H

#include "present/report/report.h"

typedef struct cw_play_step {
    cw_pose pose;   /* at its end */
    double seconds; /* from the first step to there */
    int line, tool;
    bool rapid;
    bool joined; /* every axis moves evenly from the step before; else the cutter jumps here */
} cw_play_step;

typedef struct cw_play_steps {
    CW_ARRAY(cw_play_step) list;
    size_t stride; /* one step in so many is kept */
} cw_play_steps;

/* Keeps the first and the last step, and no more than `most`, which is 4 or more. Each is a place
 * that the program reaches. The caller frees the list whatever the status. */
cw_status cw_list_play_steps(const cw_report *report, size_t most, cw_play_steps *steps,
                             cw_log *log);

#endif
