/* What the operators and functions of expressions compute. Angles are degrees. */
#ifndef CW_NC_READ_ARITHMETIC_H
#define CW_NC_READ_ARITHMETIC_H

#include "nc/read/variables.h"

typedef enum cw_math_op {
    /* Of one value. */
    CW_OP_SIN,
    CW_OP_COS,
    CW_OP_TAN,
    CW_OP_ASIN,
    CW_OP_ASIN_POSITIVE, /* 270 to 360 in place of -90 to 0 */
    CW_OP_ACOS,
    CW_OP_SQRT,
    CW_OP_SQUARE,
    CW_OP_ABS,
    CW_OP_LN,
    CW_OP_EXP,
    CW_OP_ROUND,
    CW_OP_FLOOR,
    CW_OP_CEILING,
    CW_OP_TRUNCATE,
    CW_OP_AWAY_FROM_ZERO,
    CW_OP_NOT,
    /* Of two. */
    CW_OP_ADD,
    CW_OP_SUBTRACT,
    CW_OP_MULTIPLY,
    CW_OP_DIVIDE,
    CW_OP_QUOTIENT,
    CW_OP_REMAINDER,
    CW_OP_MODULO, /* never negative */
    CW_OP_POWER,
    CW_OP_ATAN,          /* -180 to 180 */
    CW_OP_ATAN_POSITIVE, /* 0 to 360 */
    CW_OP_LEAST,
    CW_OP_MOST,
    CW_OP_AND,
    CW_OP_OR,
    CW_OP_XOR,
    CW_OP_BIT_AND,
    CW_OP_BIT_OR,
    CW_OP_BIT_XOR,
    CW_OP_EQUAL,
    CW_OP_UNEQUAL,
    CW_OP_LESS,
    CW_OP_AT_MOST,
    CW_OP_GREATER,
    CW_OP_AT_LEAST
} cw_math_op;

/* Two numbers are equal if they differ by less than either. Their order uses only `relative`. */
typedef struct cw_equality {
    double absolute, relative;
} cw_equality;

/* Not finite where there is no result. An operation of one value ignores `b`. */
double cw_compute(cw_math_op operation, cw_value a, cw_value b, cw_equality equality);

#endif
