/* What cw_sheet_make puts a sheet together from. */
#ifndef CW_PRESENT_SHEET_PARTS_H
#define CW_PRESENT_SHEET_PARTS_H

#include "present/sheet/sheet.h"

/* From the library's units to those that a sheet prints. */

typedef enum cw_sheet_quantity {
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
} cw_sheet_quantity;

typedef struct cw_measure {
    const char *unit;
    double size; /* of that unit, in the library's own */
    int decimals;
} cw_measure;

cw_measure cw_measure_of(cw_sheet_quantity quantity, cw_units units);
double cw_measured(cw_measure measure, double value);

/* A list that is being filled. */
typedef struct cw_listing {
    cw_entries *entries;
    cw_units units;
} cw_listing;

/* Adds an entry, unless the value is NaN: it then does not apply. */
void cw_list(cw_listing list, const char *key, const char *label, cw_sheet_quantity quantity,
             double value, const char *remark);

/* ---- What a sheet lists for each kind of machine. Each function appends. */

void cw_list_settings(cw_entries *entries, const cw_side *side);
void cw_list_figures(cw_entries *entries, const cw_side *side);
void cw_list_pin_stroke(cw_entries *entries, const cw_side *side); /* the first of the figures */
void cw_list_wear(cw_entries *entries, const cw_side *side, const cw_wear *wear);

/* NULL if no entry has that label. */
const cw_entry *cw_find_entry(const cw_entries *entries, const char *label);

/* Fills a zeroed table. Whatever the status, the caller frees its cells. */
cw_status cw_tabulate_stroke(const cw_side *side, cw_stroke_table *table, cw_log *log);

/* Of each zone that today's settings hardly work. */
void cw_check_zones(const cw_side *side, const cw_wear_profile *work, cw_log *log);

/* The same for suggested settings, and of a goal that the best found does not reach. */
void cw_check_suggestion(const cw_suggestion *suggestion, cw_log *log);

#endif
