#include "nc/read/scan.h"

#include <math.h>
#include <stdint.h>
#include <string.h>

cw_scan cw_scan_line(cw_scan *text)
{
    const char *stop = text->at;
    while (stop < text->end && (*stop > '\r' || (*stop != '\n' && *stop != '\r')))
        stop++;
    const cw_scan line = {text->at, stop};
    text->at = stop;
    /* LF, CR LF, the CR CR LF of a file that was converted twice, or a lone CR. */
    ptrdiff_t returns = 0;
    while (returns < 2 && cw_scan_peek(text, returns) == '\r')
        returns++;
    if (cw_scan_peek(text, returns) == '\n')
        text->at += returns + 1;
    else if (returns > 0)
        text->at++;
    return line;
}

/* Serial transfers leave DC2 and DC4, DOS leaves SUB, and documents leave no-break spaces. */
static bool is_space(char c)
{
    return c == ' ' || c == '\t' || c == '\f' || c == '\x12' || c == '\x14' || c == '\x1a' ||
           c == '\xa0';
}

void cw_scan_any_spaces(cw_scan *scan)
{
    while (scan->at < scan->end &&
           (is_space(*scan->at) || (*scan->at == '\xc2' && cw_scan_peek(scan, 1) == '\xa0')))
        scan->at++;
}

void cw_scan_comments(cw_scan *scan)
{
    while (cw_scan_sees(scan, '(')) {
        const char *close = memchr(scan->at, ')', (size_t)(scan->end - scan->at));
        if (!close)
            return;
        scan->at = close + 1;
    }
}

void cw_scan_block_start(cw_scan *scan)
{
    if (cw_scan_mark(scan, '/'))
        scan->at += cw_is_digit(cw_scan_peek(scan, 0));
    cw_scan_comments(scan);
}

/* Fifteen digits and their power of ten are both exact in a double, so their quotient is the
 * nearest double to what was written. Later decimals are far below any control's resolution. */
enum { EXACT_DIGITS = 15 };

/* Appends a run of digits to `figures` while there is room, and returns where the run ends. */
static inline const char *take_digits(const char *at, const char *end, ptrdiff_t room,
                                      int64_t *figures)
{
    const char *full = end - at > room ? at + room : end;
    for (; at < full; at++) {
        if (!cw_is_digit(*at))
            return at;
        *figures = *figures * 10 + (*at - '0');
    }
    while (at < end && cw_is_digit(*at))
        at++;
    return at;
}

bool cw_scan_number(cw_scan *scan, cw_scanned_number *number)
{
    static const double scales[EXACT_DIGITS + 1] = {1e0, 1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                    1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool negative = cw_scan_sees(scan, '-');
    const char *start = scan->at, *end = scan->end;
    if (negative || cw_scan_peek(scan, 0) == '+') {
        cw_scan rest = {start + 1, end};
        cw_scan_spaces(&rest);
        start = rest.at;
    }
    const char *first = start;
    while (first < end && *first == '0')
        first++;
    int64_t figures = 0;
    const char *point = take_digits(first, end, EXACT_DIGITS, &figures), *stop = point;
    const bool has_point = point<end && * point == '.', too_large = point - first> EXACT_DIGITS;
    const ptrdiff_t room = too_large ? 0 : EXACT_DIGITS - (point - first);
    ptrdiff_t decimals = 0;
    if (has_point) {
        stop = take_digits(point + 1, end, room, &figures);
        decimals = stop - point - 1 < room ? stop - point - 1 : room;
    }
    if (stop - start == has_point)
        return false;
    const double size = too_large ? HUGE_VAL : (double)figures / scales[decimals];
    *number = (cw_scanned_number){negative ? -size : size, (int)(EXACT_DIGITS - room + decimals),
                                  has_point};
    scan->at = stop;
    return true;
}

cw_scanned_name cw_scan_name(cw_scan *scan)
{
    cw_scanned_name name = {{0}};
    cw_scan_spaces(scan);
    if (!cw_starts_name(cw_scan_peek(scan, 0)))
        return name;
    for (size_t length = 0;
         scan->at < scan->end && (cw_starts_name(*scan->at) || cw_is_digit(*scan->at)); scan->at++)
        if (length + 1 < sizeof name.text)
            name.text[length++] = cw_upper(*scan->at);
    return name;
}

bool cw_scan_prefix(cw_scan *scan, const char *word)
{
    cw_scan_spaces(scan);
    ptrdiff_t length = 0;
    for (; word[length]; length++)
        if (cw_upper(cw_scan_peek(scan, length)) != word[length])
            return false;
    scan->at += length;
    return true;
}

bool cw_scan_keyword(cw_scan *scan, const char *word)
{
    cw_scan_spaces(scan);
    cw_scan rest = *scan;
    if (!cw_scan_prefix(&rest, word) || cw_starts_name(cw_scan_peek(&rest, 0)) ||
        cw_is_digit(cw_scan_peek(&rest, 0)))
        return false;
    *scan = rest;
    return true;
}

cw_scanned_name cw_scan_quote(cw_scan text)
{
    cw_scanned_name name = {{0}};
    for (size_t i = 0; i + 1 < sizeof name.text && text.at < text.end; text.at++)
        name.text[i++] = (char)(*text.at >= ' ' && *text.at <= '~' ? *text.at : '?');
    return name;
}
