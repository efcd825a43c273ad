/* A lens machine's setup sheet: the one model that text, CSV, JSON and the page all print.
 *
 * Entries and cells are ready to print: in the file's unit of length, degrees, rpm and seconds,
 * and always finite. What does not apply to a machine is left out. The solved side, the wear and
 * the suggestion keep the library's units. */
#ifndef CW_PRESENT_SHEET_SHEET_H
#define CW_PRESENT_SHEET_SHEET_H

#include "base/array.h"
#include "lens/suggest.h"
#include "present/output/table.h"

/* One line of a list. Its strings are plain ASCII, and none is the user's. */
typedef struct cw_entry {
    const char *key; /* in JSON; NULL if JSON gives the value in another place */
    const char *label;
    double value;
    cw_figure text;   /* the value, to the digits that are of use */
    const char *unit; /* "" for a plain number */
    char remark[64];  /* may be empty */
} cw_entry;

typedef CW_ARRAY(cw_entry) cw_entries;

/* A column of the stroke table. */
typedef struct cw_sheet_column {
    const char *key;  /* in CSV and JSON */
    const char *part; /* its title. Print the parts apart, each led by column 0, to fit a page */
    const char *label, *unit;
    int decimals;
} cw_sheet_column;

enum { CW_MOST_HEADINGS = 48 };

typedef struct cw_stroke_table {
    cw_sheet_column headings[CW_MOST_HEADINGS]; /* the first is the crank's angle */
    size_t column_count, row_count;
    double *cells; /* row after row */
} cw_stroke_table;

/* A setting or a figure of wear, as it is today and as it is suggested. */
typedef struct cw_comparison {
    cw_entry today, suggested;
} cw_comparison;

typedef struct cw_sheet_side {
    cw_side side;
    char machine[80];    /* "four-bar with a hinged arm, over a convex surface" */
    cw_entries settings; /* what a setter dials in */
    cw_entries figures;  /* what comes of it */
    cw_stroke_table table;

    cw_wear wear; /* these two if the sheet `has_wear` */
    cw_entries wear_figures;

    cw_suggestion suggestion; /* these three if the sheet `has_suggestion` */
    const char *advice;       /* a sentence: the goal, and whether anything better was found */
    CW_ARRAY(cw_comparison) comparisons; /* empty unless the suggestion `changed` something */
} cw_sheet_side;

typedef struct cw_sheet_warning {
    int line; /* of the setup file; 0 for the whole */
    char *text;
} cw_sheet_warning;

/* It borrows the setup, which must outlive it. */
typedef struct cw_sheet {
    const cw_setup *setup;
    const char *title; /* the setup's name, if it has one */
    bool has_wear, has_suggestion;
    cw_sheet_side sides[CW_MOST_SIDES];
    size_t side_count;
    CW_ARRAY(cw_sheet_warning) warnings;
} cw_sheet;

typedef struct cw_sheet_options {
    bool wear;
    bool suggest; /* brings the wear with it */
} cw_sheet_options;

/* The sheet's warnings are all those in the log, with any from reading the setup. Whatever the
 * status, the caller clears the sheet. */
cw_status cw_sheet_make(const cw_setup *setup, cw_sheet_options options, cw_sheet *sheet,
                        cw_log *log);
void cw_sheet_clear(cw_sheet *sheet);

/* The column after the last of the part that begins at `first`. The first part begins at 1. */
size_t cw_part_end(const cw_stroke_table *table, size_t first);

void cw_put_sheet_text(cw_buffer *out, const cw_sheet *sheet);
void cw_put_sheet_csv(cw_buffer *out, const cw_sheet *sheet);
void cw_put_sheet_json(cw_buffer *out, const cw_sheet *sheet);

/* A setup sheet as one HTML file that needs nothing else, and prints each side from a new page. */
void cw_put_sheet_page(cw_buffer *out, const cw_sheet *sheet);

#endif
