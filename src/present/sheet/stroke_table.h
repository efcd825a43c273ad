/* The table over the crank's positions, with the columns that the kind of machine calls for. */
#ifndef CW_PRESENT_SHEET_STROKE_TABLE_H
#define CW_PRESENT_SHEET_STROKE_TABLE_H

#include "present/sheet/sheet.h"

/* Fills a zeroed table. Whatever the status, the caller frees its cells. */
cw_status cw_tabulate_stroke(const cw_side *side, cw_stroke_table *table, cw_log *log);

#endif
