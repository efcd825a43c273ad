/* The parts of the report, in the order of the page. */
#ifndef CW_PRESENT_REPORT_PARTS_H
#define CW_PRESENT_REPORT_PARTS_H

#include "present/report/report.h"

cw_status cw_put_setup_facts(cw_buffer *out, const cw_report *report, cw_log *log);
void cw_put_blank_drawing(cw_buffer *out, const cw_report *report);
cw_status cw_put_player(cw_buffer *out, const cw_report *report, cw_log *log);
void cw_put_development(cw_buffer *out, const cw_track *track);
cw_status cw_put_curves(cw_buffer *out, const cw_report *report, cw_log *log);
cw_status cw_put_stock_map(cw_buffer *out, const cw_report *report, cw_log *log);

/* One line of a <dl>. */
void cw_put_fact(cw_buffer *out, const char *label, const char *format, ...) CW_PRINTF(3, 4);

/* A unit step along the machine's X, Y or Z, in the work frame. */
cw_pose cw_machine_direction(const cw_report *report, cw_axis axis);

/* ---- A program as a list of places, short enough for a page to play. */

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
