/* Inside the library, lengths are millimetres, angles radians and times seconds. */
#ifndef CW_BASE_UNITS_H
#define CW_BASE_UNITS_H

#include "base/number.h"

#include <math.h>

#define CW_PI 3.14159265358979323846
#define CW_TURN (2 * CW_PI)
#define CW_DEGREE (CW_PI / 180)
#define CW_INCH 25.4
#define CW_MINUTE 60.0

/* The unit of length that a user's file is written in, and that we answer in. */
typedef enum cw_units { CW_MILLIMETRES, CW_INCHES } cw_units;

static inline double cw_unit_size(cw_units units)
{
    return units == CW_INCHES ? CW_INCH : 1;
}

static inline const char *cw_unit_name(cw_units units)
{
    return units == CW_INCHES ? "in" : "mm";
}

/* fmin and fmax are library calls, for the sake of NaN. These pass over one only in `a`. */
static inline double cw_lesser(double a, double b)
{
    return a < b ? a : b;
}

static inline double cw_greater(double a, double b)
{
    return a > b ? a : b;
}

static inline double cw_clamp(double value, double least, double most)
{
    return value < least ? least : value > most ? most : value;
}

/* The same direction as an angle from 0 up to, but not including, a turn. */
static inline double cw_wrap_angle(double angle)
{
    const double wrapped = angle - CW_TURN * floor(angle / CW_TURN + 1e-12);
    return wrapped < 1e-11 ? 0 : wrapped;
}

/* Quantities as a sentence gives them. Each takes the library's own unit. */
cw_figure cw_say_length(double length, cw_units units); /* "12.5 mm": no idle zeros */
cw_figure cw_say_size(double length, cw_units units);   /* "9.80 mm": a computed size */
cw_figure cw_say_error(double length, cw_units units);  /* "0.0020 mm": fixed decimals */
cw_figure cw_say_angle(double angle);                   /* "107.872", in degrees */
cw_figure cw_say_time(double seconds);                  /* "1 min 27 s" */

/* The nearest size of three digits on one side of `length`: what to offer as "this or less", and
 * as "this or more". */
double cw_tidy_size_below(double length, cw_units units);
double cw_tidy_size_above(double length, cw_units units);
cw_figure cw_say_at_most(double length, cw_units units);
cw_figure cw_say_at_least(double length, cw_units units);

#endif
