/* What a sheet lists for each kind of machine. Each function appends. */
#ifndef CW_PRESENT_SHEET_LISTS_H
#define CW_PRESENT_SHEET_LISTS_H

#include "present/sheet/sheet.h"

void cw_list_settings(cw_entries *entries, const cw_side *side);
void cw_list_figures(cw_entries *entries, const cw_side *side);
void cw_list_pin_stroke(cw_entries *entries, const cw_side *side); /* the first of the figures */
void cw_list_wear(cw_entries *entries, const cw_side *side, const cw_wear *wear);

/* NULL if no entry has that label. */
const cw_entry *cw_find_entry(const cw_entries *entries, const char *label);

#endif
