/* Writes rows as aligned text, as CSV (RFC 4180, with LF), as a JSON array of objects or as an HTML
 * table.
 *
 * No row depends on a later one, so the caller may empty the buffer between rows. */
#ifndef CW_PRESENT_OUTPUT_TABLE_H
#define CW_PRESENT_OUTPUT_TABLE_H

#include "present/output/json.h"

typedef enum cw_notation {
    CW_AS_TEXT,
    CW_AS_CSV,
    CW_AS_JSON,
    CW_AS_HTML,
    CW_AS_STL, /* this and the next hold a shape, not a table: see src/export */
    CW_AS_DXF,
    CW_NOTATIONS
} cw_notation;

enum { CW_WORDS = -1 };

/* A list of columns ends with one that has no name. */
typedef struct cw_column {
    const char *name;
    int width;    /* in text; a longer name widens the column, a longer cell only its own row */
    int decimals; /* in text and HTML (CSV and JSON keep every digit), or CW_WORDS */
} cw_column;

/* A number that is not finite is left empty, or is null in JSON. */
typedef union cw_cell {
    double number;
    const char *words;
} cw_cell;

typedef struct cw_table_writer {
    const cw_column *columns;
    cw_notation notation;
    cw_json *json;
} cw_table_writer;

/* Writes to `json->out` in any notation. In JSON the table is the member `key` of whatever is open
 * there, or with nothing open the whole document. */
cw_table_writer cw_start_table(cw_json *json, const char *key, cw_notation notation,
                               const cw_column *columns);

/* Takes one cell for each column. */
void cw_add_row(const cw_table_writer *table, const cw_cell *cells);

void cw_end_table(const cw_table_writer *table);

/* Appends a user's text for a terminal: control characters become spaces. Returns how many
 * characters that was. */
int cw_put_plain(cw_buffer *out, const char *text);

#endif
