/* The characters of one line. A line is not terminated, so that it can be read where it lies. */
#ifndef CW_NC_READ_SCAN_H
#define CW_NC_READ_SCAN_H

#include "base/text.h"

typedef struct cw_scan {
    const char *at, *end;
} cw_scan;

typedef struct cw_scanned_number {
    double value;
    int digits; /* without the zeros that lead its whole part */
    bool has_point;
} cw_scanned_number;

typedef struct cw_scanned_name {
    char text[32]; /* in capitals; a longer name is cut short */
} cw_scanned_name;

/* The character so far ahead, or 0 past the end. */
static inline char cw_scan_peek(const cw_scan *scan, ptrdiff_t ahead)
{
    return (char)(scan->end - scan->at > ahead ? scan->at[ahead] : 0);
}

/* Takes the first line off `text`, whichever way it ends. */
cw_scan cw_scan_line(cw_scan *text);

/* Skips spaces of every kind. cw_scan_spaces does so too, and makes no call where none can be. */
void cw_scan_any_spaces(cw_scan *scan);

static inline bool cw_is_visible(char c)
{
    return c > ' ' && c <= '~';
}

static inline void cw_scan_spaces(cw_scan *scan)
{
    while (scan->at < scan->end && *scan->at == ' ')
        scan->at++;
    if (scan->at < scan->end && !cw_is_visible(*scan->at))
        cw_scan_any_spaces(scan);
}

/* Skips spaces, and tells whether `mark` comes next. */
static inline bool cw_scan_sees(cw_scan *scan, char mark)
{
    cw_scan_spaces(scan);
    return cw_scan_peek(scan, 0) == mark;
}

/* These skip spaces first, and take nothing else if they fail. */
static inline bool cw_scan_mark(cw_scan *scan, char mark)
{
    if (!cw_scan_sees(scan, mark))
        return false;
    scan->at++;
    return true;
}

bool cw_scan_number(cw_scan *scan, cw_scanned_number *number);
cw_scanned_name cw_scan_name(cw_scan *scan);

/* These two take `word`, which is in capitals, in either case. A keyword ends its name. */
bool cw_scan_prefix(cw_scan *scan, const char *word);
bool cw_scan_keyword(cw_scan *scan, const char *word);

/* Skips spaces and closed comments in brackets; the second also a mark for deletion. */
void cw_scan_comments(cw_scan *scan);
void cw_scan_block_start(cw_scan *scan);

/* The start of the text, in printable ASCII, for a message. */
cw_scanned_name cw_scan_quote(cw_scan text);

static inline bool cw_starts_name(char c)
{
    return cw_is_letter(c) || c == '_';
}

/* Whether a name starts here, and not a letter with its number. */
static inline bool cw_scan_at_name(const cw_scan *scan)
{
    return cw_starts_name(cw_scan_peek(scan, 1)) && cw_starts_name(*scan->at);
}

#endif
