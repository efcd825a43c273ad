#include "present/output/scale.h"

#include "base/array.h"

#include <math.h>

cw_scale cw_empty_scale(double start, double end)
{
    return (cw_scale){INFINITY, -INFINITY, start, end, 1};
}

void cw_scale_hold(cw_scale *scale, double value)
{
    if (!isfinite(value))
        return;
    scale->least = fmin(scale->least, value);
    scale->most = fmax(scale->most, value);
}

void cw_scale_pad(cw_scale *scale, double share)
{
    if (scale->least > scale->most)
        scale->least = scale->most = 0;
    /* A spread of rounding errors is drawn as the constant that it is. */
    if (scale->most - scale->least <= 1e-9 * fmax(1, fabs(scale->most))) {
        const double room = fmax(1, fabs(scale->most) / 10);
        scale->least -= room;
        scale->most += room;
    }
    const double margin = share * (scale->most - scale->least);
    scale->least -= scale->least == 0 ? 0 : margin;
    scale->most += scale->most == 0 ? 0 : margin;
}

static double per_pixel(const cw_scale *scale)
{
    return (scale->most - scale->least) / fabs(scale->end - scale->start);
}

static void set_per_pixel(cw_scale *scale, double wanted)
{
    const double middle = (scale->least + scale->most) / 2;
    const double half = wanted * fabs(scale->end - scale->start) / 2;
    scale->least = middle - half;
    scale->most = middle + half;
}

void cw_scales_equalize(cw_scale *a, cw_scale *b)
{
    const double coarser =
        1.08 * fmax(per_pixel(a), per_pixel(b)); /* an outline clears the frame */
    set_per_pixel(a, coarser);
    set_per_pixel(b, coarser);
}

void cw_scale_choose_step(cw_scale *scale, double spacing, bool degrees)
{
    static const double angles[] = {15, 30, 45, 90, 180, 360};
    const double least = spacing * per_pixel(scale);
    for (size_t i = 0; degrees && least > 10 && i < CW_COUNT(angles); i++) {
        scale->step = angles[i];
        if (scale->step >= least)
            return;
    }
    const double decade = pow(10, floor(log10(least))), digit = least / decade;
    scale->step = decade * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
}

double cw_scale_place(const cw_scale *scale, double value)
{
    const double share = (value - scale->least) / (scale->most - scale->least);
    return scale->start + share * (scale->end - scale->start);
}

double cw_scale_tick(const cw_scale *scale, int index)
{
    const double multiple = ceil(scale->least / scale->step - 1e-6) + index;
    return multiple <= scale->most / scale->step + 1e-6 ? multiple * scale->step : NAN;
}

cw_figure cw_scale_label(const cw_scale *scale, double tick)
{
    return cw_fixed(tick, (int)fmax(0, ceil(-log10(scale->step) - 1e-6)));
}

void cw_put_pixels(cw_buffer *out, double place)
{
    char text[16], *const end = text + sizeof text, *first = end;
    long tenths = lround(10 * fmin(fabs(place), 1e8));
    *--first = (char)('0' + tenths % 10);
    *--first = '.';
    do {
        tenths /= 10;
        *--first = (char)('0' + tenths % 10);
    } while (tenths >= 10);
    if (place < 0)
        *--first = '-';
    cw_buffer_append(out, first, (size_t)(end - first));
}
