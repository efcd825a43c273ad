/* A setup sheet as one HTML file that needs nothing else, and prints each side from a new page. */
#ifndef CW_PRESENT_SHEET_PAGE_H
#define CW_PRESENT_SHEET_PAGE_H

#include "present/sheet/sheet.h"

void cw_put_sheet_page(cw_buffer *out, const cw_sheet *sheet);

#endif
