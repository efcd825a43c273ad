#include "nc/read/arithmetic.h"

#include "base/units.h"

#include <math.h>

static double positive(double degrees)
{
    return degrees < 0 ? degrees + 360 : degrees;
}

static double of_one(cw_math_op operation, double a)
{
    switch (operation) {
    case CW_OP_SIN:
        return sin(a * CW_DEGREE);
    case CW_OP_COS:
        return cos(a * CW_DEGREE);
    case CW_OP_TAN:
        return tan(a * CW_DEGREE);
    case CW_OP_ASIN:
        return asin(a) / CW_DEGREE;
    case CW_OP_ASIN_POSITIVE:
        return positive(asin(a) / CW_DEGREE);
    case CW_OP_ACOS:
        return acos(a) / CW_DEGREE;
    case CW_OP_SQRT:
        return sqrt(a);
    case CW_OP_SQUARE:
        return a * a;
    case CW_OP_ABS:
        return fabs(a);
    case CW_OP_LN:
        return log(a);
    case CW_OP_EXP:
        return exp(a);
    case CW_OP_ROUND:
        return round(a);
    case CW_OP_FLOOR:
        return floor(a);
    case CW_OP_CEILING:
        return ceil(a);
    case CW_OP_TRUNCATE:
        return trunc(a);
    case CW_OP_AWAY_FROM_ZERO:
        return copysign(ceil(fabs(a)), a);
    default:
        return a == 0;
    }
}

static double of_two(cw_math_op operation, double a, double b)
{
    switch (operation) {
    case CW_OP_ADD:
        return a + b;
    case CW_OP_SUBTRACT:
        return a - b;
    case CW_OP_MULTIPLY:
        return a * b;
    case CW_OP_DIVIDE:
        return a / b;
    case CW_OP_QUOTIENT:
        return trunc(a / b);
    case CW_OP_REMAINDER:
        return fmod(a, b);
    case CW_OP_MODULO:
        return fmod(a, b) + (fmod(a, b) < 0 ? fabs(b) : 0);
    case CW_OP_POWER:
        return pow(a, b);
    case CW_OP_ATAN:
        return atan2(a, b) / CW_DEGREE;
    case CW_OP_ATAN_POSITIVE:
        return positive(atan2(a, b) / CW_DEGREE);
    case CW_OP_LEAST:
        return fmin(a, b);
    case CW_OP_MOST:
        return fmax(a, b);
    case CW_OP_AND:
        return a != 0 && b != 0;
    case CW_OP_OR:
        return a != 0 || b != 0;
    default:
        return (a != 0) != (b != 0);
    }
}

static double of_bits(cw_math_op operation, double a, double b)
{
    if (fabs(a) > 1e15 || fabs(b) > 1e15)
        return NAN;
    const int64_t p = (int64_t)a, q = (int64_t)b;
    return (double)(operation == CW_OP_BIT_AND ? p & q : operation == CW_OP_BIT_OR ? p | q : p ^ q);
}

static bool compare(cw_math_op operation, cw_value a, cw_value b, cw_equality equality)
{
    const double gap = fabs(a.number - b.number);
    const bool close = gap <= equality.relative * fmax(fabs(a.number), fabs(b.number));
    const bool equal = close || gap < equality.absolute;
    switch (operation) {
    /* Only these two tell a vacant value from 0. */
    case CW_OP_EQUAL:
        return equal && a.vacant == b.vacant;
    case CW_OP_UNEQUAL:
        return !equal || a.vacant != b.vacant;
    case CW_OP_LESS:
        return a.number < b.number && !close;
    case CW_OP_AT_MOST:
        return a.number < b.number || close;
    case CW_OP_GREATER:
        return a.number > b.number && !close;
    default:
        return a.number > b.number || close;
    }
}

double cw_compute(cw_math_op operation, cw_value a, cw_value b, cw_equality equality)
{
    if (operation < CW_OP_ADD)
        return of_one(operation, a.number);
    if (operation < CW_OP_BIT_AND)
        return of_two(operation, a.number, b.number);
    if (operation < CW_OP_EQUAL)
        return of_bits(operation, a.number, b.number);
    return compare(operation, a, b, equality);
}
