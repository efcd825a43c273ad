/* What the parts of `camwright analyze` share. */
#ifndef CW_CLI_ANALYZE_H
#define CW_CLI_ANALYZE_H

#include "cli/command.h"
#include "model/part/dynamics.h"

typedef struct analysis {
    const cw_track *track;
    const cw_running_cam *duty; /* NULL without <service> */
    double unit;                /* of length */
    cw_notation notation;
    cw_json json;
} analysis;

/* These write text, or members of an open JSON object. */
void put_figures(analysis *of);
void put_listings(analysis *of);

/* Each of these two writes one table as the whole result. */
void put_sections_alone(analysis *of);
void put_turn(analysis *of, double step_degrees);

static inline double in_degrees(double angle)
{
    return angle / CW_DEGREE;
}

static inline double in_unit(const analysis *of, double value, cw_dimension quantity)
{
    return value / cw_unit_of(quantity, of->track->cam->units).size;
}

#endif
