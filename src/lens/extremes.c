/* Extremes over every position of the cranks that occurs. */
#include "lens/steps.h"

#include <stdlib.h>

enum { SAMPLES_ALONE = 48, SAMPLES_A_TURN = 16 };

cw_cranks cw_cycle_at(const cw_side *side, double share)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double first = linkage->start1 + CW_TURN * side->crank_turns[0] * share;
    const double second = linkage->start2 + CW_TURN * side->crank_turns[1] * share;
    return (cw_cranks){cw_crank_at_angle(linkage, first), {second, linkage->rate2, 0}};
}

int cw_cycle_turns(const cw_side *side)
{
    const int first = abs(side->crank_turns[0]), second = abs(side->crank_turns[1]);
    return first > second ? first : second;
}

typedef struct signed_function {
    const cw_side *side;
    cw_crank_function function;
    double sign;
} signed_function;

static double value_at(const void *context, double share)
{
    const signed_function *on = context;
    return on->sign * on->function.read(on->side, cw_cycle_at(on->side, share), on->function.given);
}

/* Each turn has its own maximum, and their heights are close, so each is searched. */
static cw_extreme highest(const signed_function *on)
{
    const int turns = cw_cycle_turns(on->side);
    const int samples = turns < 4 ? SAMPLES_ALONE : SAMPLES_A_TURN;
    const double step = 1.0 / (turns * samples);
    cw_extreme best = {0, -INFINITY};
    for (int i = 0; i < turns; i++) {
        const cw_extreme top = cw_maximum((cw_function){value_at, on}, (i * samples - 1) * step,
                                          ((i + 1) * samples + 1) * step, samples + 2);
        if (top.value > best.value)
            best = top;
    }
    return best;
}

cw_extreme cw_cycle_most(const cw_side *side, cw_crank_function function)
{
    return highest(&(signed_function){side, function, 1});
}

cw_range cw_cycle_range(const cw_side *side, cw_crank_function function)
{
    return (cw_range){-highest(&(signed_function){side, function, -1}).value,
                      cw_cycle_most(side, function).value};
}
