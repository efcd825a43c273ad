/* One cell of a table as a number, however it is spelled. */
#ifndef CW_IMPORT_TABLE_CELL_H
#define CW_IMPORT_TABLE_CELL_H

#include <stdbool.h>

typedef enum cw_cell_kind { CW_CELL_EMPTY, CW_CELL_TEXT, CW_CELL_NUMBER } cw_cell_kind;

/* A unit that is written in the cell itself. */
typedef enum cw_cell_unit {
    CW_CELL_BARE,
    CW_CELL_DEGREES,
    CW_CELL_RADIANS,
    CW_CELL_MILLIMETRES,
    CW_CELL_INCHES
} cw_cell_unit;

/* Small, because a table may have millions. A zeroed one is empty. */
typedef struct cw_input_cell {
    double value;
    short decimals;       /* the place of its last digit: 2 for 1.25, and 4 for 1.25e-2 */
    unsigned char digits; /* significant ones */
    unsigned char kind;   /* a cw_cell_kind */
    unsigned char unit;   /* a cw_cell_unit */
    char mark;            /* its decimal mark, or 0 */
    bool doubtful;        /* 1,200 or 1.200: the mark may part the thousands instead */
    bool padded;          /* 0012: a whole number with zeros in front */
} cw_input_cell;

/* Takes 1.5, 1,5, 1.5e-3, 1.5D-3, 1 200,5, 1,200.5, 1.5 mm, 12°30'15", 12d30m15s and 12:30:15. */
cw_input_cell cw_read_cell(const char *text);

/* Whether `text` is a unit, or the minutes or seconds of an angle: the rest of a cell that spaces
 * have cut in two. */
bool cw_continues_cell(const char *text);

#endif
