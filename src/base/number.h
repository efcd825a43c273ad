/* Numbers to and from text, the same in every locale. */
#ifndef CW_BASE_NUMBER_H
#define CW_BASE_NUMBER_H

#include "camwright/log.h"

#include <stdbool.h>

/* A short text returned by value, to be used as `cw_fixed(x, 3).text` within one expression. */
typedef struct cw_figure {
    char text[48];
} cw_figure;

/* As printf. What does not fit is cut off. */
cw_figure cw_say(const char *format, ...) CW_PRINTF(1, 2);

/* None of these writes a minus sign before zero. */
cw_figure cw_fixed(double value, int decimals);   /* 1.500 */
cw_figure cw_trimmed(double value, int decimals); /* 1.5, and 2 for 2.000 */
cw_figure cw_exact(double value);                 /* reads back as the same double */

typedef enum cw_number_form {
    CW_NUMBER_GOOD,
    CW_NUMBER_AMBIGUOUS, /* 1,200: its comma may be a decimal mark or may part the thousands */
    CW_NUMBER_BAD
} cw_number_form;

/* Reads the whole of `text` as a finite number as people type it: with spaces around, a point or
 * a comma, an exponent, a typographer's minus. An ambiguous comma is read as a decimal mark. */
cw_number_form cw_parse_number(const char *text, double *value);

#endif
