/* The lines of a table, and what parts them into cells. */
#ifndef CW_IMPORT_TABLE_SPLIT_H
#define CW_IMPORT_TABLE_SPLIT_H

#include "base/plain_text.h"
#include "import/table_cell.h"

enum { CW_MOST_COLUMNS = 64, CW_LONGEST_LINE = 4000 };

typedef struct cw_table_line {
    const char *text; /* not empty */
    int number;
} cw_table_line;

typedef struct cw_separator {
    const char *characters, *name;
    bool runs;  /* several count as one, so that a cell cannot be empty */
    bool loose; /* it is also found within numbers, so that a stray one shifts the cells */
    bool needs_space;
} cw_separator;

/* Cells past the last are empty. Those past the limit are left out. */
typedef struct cw_split {
    cw_field fields[CW_MOST_COLUMNS];
    cw_input_cell cells[CW_MOST_COLUMNS];
    int count;   /* up to the last that is not empty */
    int numbers; /* how many of them are numbers */
} cw_split;

/* Leaves out the line's comment, and any brackets around it. */
void cw_split_row(const char *line, const cw_separator *separator, cw_split *split);

/* Takes the whole line, but for a comment sign in front. */
void cw_split_heading(const char *line, const cw_separator *separator, cw_split *split);

/* The one that the first line declares, as in "sep=;", or that makes most sense of the lines. */
const cw_separator *cw_find_separator(const cw_table_line *lines, size_t count);

/* The step that takes a few hundred lines from all over a table. */
static inline size_t cw_sample_step(size_t count)
{
    return (count / 200) | 1;
}

#endif
