/* A factor before a unit, as in "1/100 mm" or "0.001 in". */
#ifndef CW_FORMATS_TABLE_HEADING_SCALE_H
#define CW_FORMATS_TABLE_HEADING_SCALE_H

#include "formats/table/heading.h"

/* Sets the heading's scale, or CW_MARK_SCALED for a factor that could multiply or divide. In a
 * title "0.01 mm" is as likely a tolerance, so only a fraction counts there. */
void cw_read_scale(const char *text, bool title, cw_column_heading *heading);

#endif
