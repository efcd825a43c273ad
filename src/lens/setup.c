#include "lens/setup.h"

#include <stdlib.h>

static cw_side_setup blank_side(void)
{
    const cw_range none = {NAN, NAN};
    return (cw_side_setup){
        .surface = {.radius = NAN, .height = NAN},
        .tool = {.diameter = NAN, .rate = NAN, .shank = NAN, .force = NAN},
        .linkage = {.crank = NAN,
                    .coupler = NAN,
                    .rate = NAN,
                    .variation = NAN,
                    .fastest_at = NAN,
                    .frame = NAN,
                    .rocker = NAN,
                    .arm_angle = NAN,
                    .offset = NAN,
                    .x1 = NAN,
                    .y1 = NAN,
                    .x2 = NAN,
                    .y2 = NAN,
                    .crank2 = NAN,
                    .coupler2 = NAN,
                    .rate2 = NAN,
                    .start1 = NAN,
                    .start2 = NAN},
        .arm = {.along = NAN,
                .across = NAN,
                .length = NAN,
                .shift = NAN,
                .pin = NAN,
                .axis_distance = NAN,
                .hinge_height = NAN,
                .hinge_offset = NAN},
        .stroke = {.length = NAN, .offset = NAN},
        .point = {.radius = NAN, .angle = NAN, .cone_diameter = NAN, .cone_rate = NAN},
        .suggest = {.stroke = none,
                    .offset = none,
                    .crank_rate = none,
                    .spindle_rate = none,
                    .tool_rate = none},
    };
}

cw_setup cw_setup_blank(void)
{
    cw_setup setup = {.spindle = {.diameter = NAN, .rate = NAN, .x = NAN, .y = NAN}};
    for (size_t i = 0; i < CW_MOST_SIDES; i++)
        setup.sides[i] = blank_side();
    return setup;
}

void cw_setup_free(cw_setup *setup)
{
    if (!setup)
        return;
    free(setup->file);
    free(setup->name);
    for (size_t i = 0; i < CW_MOST_SIDES; i++)
        free(setup->sides[i].name);
    free(setup);
}
