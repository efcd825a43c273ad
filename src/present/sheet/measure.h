/* From the library's units to those that a sheet prints. */
#ifndef CW_PRESENT_SHEET_MEASURE_H
#define CW_PRESENT_SHEET_MEASURE_H

#include "present/sheet/sheet.h"

typedef enum cw_quantity {
    CW_IN_LENGTH,
    CW_IN_AREA,
    CW_IN_SPEED,
    CW_IN_ACCELERATION,
    CW_IN_DEGREES,
    CW_IN_DEGREE_RATE,
    CW_IN_RPM,
    CW_IN_SECONDS,
    CW_IN_NEWTONS,
    CW_IN_PERCENT,
    CW_IN_RATIO,
    CW_IN_TURNS
} cw_quantity;

typedef struct cw_measure {
    const char *unit;
    double size; /* of that unit, in the library's own */
    int decimals;
} cw_measure;

cw_measure cw_measure_of(cw_quantity quantity, cw_units units);
double cw_measured(cw_measure measure, double value);

/* A list that is being filled. */
typedef struct cw_listing {
    cw_entries *entries;
    cw_units units;
} cw_listing;

/* Adds an entry, unless the value is NaN: it then does not apply. */
void cw_list(cw_listing list, const char *key, const char *label, cw_quantity quantity,
             double value, const char *remark);

#endif
