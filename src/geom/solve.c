#include "geom/solve.h"

#include <math.h>
#include <stdbool.h>

static cw_extreme probe(cw_function f, double x)
{
    return (cw_extreme){x, f.at(f.context, x)};
}

/* How far from `newest` towards `other` to try next. Chandrupatla (1997), "A new hybrid
 * quadratic/bisection algorithm": interpolate only where the three points bend gently. */
static double next_share(cw_extreme newest, cw_extreme other, cw_extreme dropped)
{
    const double run = (newest.at - other.at) / (dropped.at - other.at);
    const double rise = (newest.value - other.value) / (dropped.value - other.value);
    if (!(rise * rise < run && (1 - rise) * (1 - rise) < 1 - run))
        return 0.5;
    const double a = newest.value, b = other.value, c = dropped.value;
    return a / (b - a) * c / (b - c) +
           (dropped.at - newest.at) / (other.at - newest.at) * a / (c - a) * b / (c - b);
}

double cw_root(cw_function f, double a, double b)
{
    const double close = 2e-15 * (fabs(a) + fabs(b));
    cw_extreme newest = probe(f, a), other = probe(f, b);
    double share = 0.5;
    for (int i = 0; i < 200 && (newest.value < 0) != (other.value < 0); i++) {
        const double margin = close / fabs(other.at - newest.at);
        if (!(margin < 0.5) || newest.value == 0 || other.value == 0)
            break;
        share = fmin(fmax(share, margin), 1 - margin);
        const cw_extreme next = probe(f, newest.at + share * (other.at - newest.at));
        cw_extreme dropped = newest;
        if ((next.value < 0) != (newest.value < 0)) {
            dropped = other;
            other = newest;
        }
        newest = next;
        share = next_share(newest, other, dropped);
    }
    return fabs(newest.value) < fabs(other.value) ? newest.at : other.at;
}

double cw_largest_that_passes(cw_function test, double too_large)
{
    double passes = 0;
    for (int i = 0; i < 20 && too_large - passes > 1e-3 * too_large; i++) {
        const double middle = (passes + too_large) / 2;
        *(test.at(test.context, middle) < 0 ? &too_large : &passes) = middle;
    }
    return passes;
}

/* The step from `best` to the top of the parabola through three points; NaN if there is none. */
static double step_to_top(cw_extreme best, cw_extreme second, cw_extreme third)
{
    const double near = second.at - best.at, far = third.at - best.at;
    const double near_slope = (second.value - best.value) / near;
    const double bend = ((third.value - best.value) / far - near_slope) / (far - near);
    return bend < 0 ? (near - near_slope / bend) / 2 : NAN;
}

/* Brent's method, from a `best` that lies between `low` and `high` and is no worse than they. */
static cw_extreme climb(cw_function f, cw_extreme low, cw_extreme best, cw_extreme high,
                        double close)
{
    const double golden = 0.381966011250105;
    cw_extreme second = low.value > high.value ? low : high;
    cw_extreme third = low.value > high.value ? high : low;
    double last = high.at - low.at, before_last = last;
    for (int i = 0; i < 100 && high.at - low.at > 3 * close; i++) {
        const double room = (high.at - best.at > best.at - low.at ? high.at : low.at) - best.at;
        double step = step_to_top(best, second, third);
        const bool trusted =
            fabs(step) < before_last / 2 && best.at + step > low.at && best.at + step < high.at;
        before_last = trusted ? last : fabs(room);
        step = trusted ? step : golden * room;
        step = fabs(step) < close ? copysign(close, room) : step;
        last = fabs(step);

        const cw_extreme next = probe(f, best.at + step);
        if (next.value > best.value) {
            *(step > 0 ? &low : &high) = best;
            third = second;
            second = best;
            best = next;
        } else {
            *(step > 0 ? &high : &low) = next;
            third = next.value > second.value ? second : next;
            second = next.value > second.value ? next : second;
        }
    }
    return best;
}

cw_extreme cw_maximum(cw_function f, double a, double b, int samples)
{
    const double from = fmin(a, b), to = fmax(a, b);
    cw_extreme best = probe(f, from), low = best, high = best, previous = best;
    if (!(to > from))
        return best;
    for (int i = 1; i <= samples; i++) {
        const cw_extreme next = probe(f, i == samples ? to : from + (to - from) * i / samples);
        if (next.value > best.value) {
            low = previous;
            best = high = next;
        } else if (previous.at == best.at) {
            high = next;
        }
        previous = next;
    }
    /* A smooth top is flat, so a millionth of the width gives its height to twelve digits. */
    const double close = 1e-6 * (to - from) / samples;
    if (best.at == from || best.at == to) {
        const cw_extreme inside = probe(f, best.at == from ? from + close : to - close);
        if (!(inside.value > best.value))
            return best;
        best = inside;
    }
    return climb(f, low, best, high, close);
}

static double negated(const void *context, double x)
{
    const cw_function *f = context;
    return -f->at(f->context, x);
}

cw_extreme cw_minimum(cw_function f, double a, double b, int samples)
{
    const cw_extreme top = cw_maximum((cw_function){negated, &f}, a, b, samples);
    return (cw_extreme){top.at, -top.value};
}
