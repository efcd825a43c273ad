#include "formats/dxf/groups.h"

#include "base/encoding.h"
#include "base/number.h"
#include "base/text.h"
#include "formats/dxf/dxf.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { COMMENT = 999 };

static const char sentinel[] = "AutoCAD Binary DXF\r\n\x1a"; /* with its terminator */

bool cw_dxf_same(cw_dxf_text a, cw_dxf_text b)
{
    if (a.size != b.size)
        return false;
    for (size_t i = 0; i < a.size; i++)
        if (cw_upper(a.bytes[i]) != cw_upper(b.bytes[i]))
            return false;
    return true;
}

bool cw_dxf_is(cw_dxf_text text, const char *word)
{
    return cw_dxf_same(text, (cw_dxf_text){word, strlen(word)});
}

static bool starts_with(const char *bytes, size_t size, const char *start)
{
    return size >= strlen(start) && memcmp(bytes, start, strlen(start)) == 0;
}

static bool has_binary_mark(const char *bytes, size_t size)
{
    return starts_with(bytes, size, "AutoCAD Binary DXF");
}

/* A DWG file starts with its version, such as AC1032, and then bytes that are no text. */
static bool is_dwg(const char *bytes, size_t size)
{
    return size > 12 && starts_with(bytes, size, "AC10") && memchr(bytes + 6, 0, 6);
}

static cw_dxf_text trimmed(const char *from, const char *to)
{
    while (from < to && (*from == ' ' || *from == '\t'))
        from++;
    while (to > from && (unsigned char)to[-1] <= ' ')
        to--;
    return (cw_dxf_text){from, (size_t)(to - from)};
}

/* False if the file ends before the line does. */
static bool read_one_line(cw_dxf_groups *groups)
{
    const char *from = groups->next, *to = from, *end = groups->end;
    while (to < end && *to != '\n' && *to != '\r')
        to++;
    groups->text = trimmed(from, to);
    groups->where.line += from < end;
    groups->next = to;
    if (to == end)
        return false;
    /* CR CR LF is the mark of a file that was converted twice. */
    const size_t left = (size_t)(end - to);
    groups->next += *to == '\n'                       ? 1
                    : starts_with(to, left, "\r\n")   ? 2
                    : starts_with(to, left, "\r\r\n") ? 3
                                                      : 1;
    return true;
}

/* A conversion that takes CR and LF for a line's end each leaves an empty line after every line. */
static bool is_double_spaced(cw_dxf_groups groups)
{
    for (int line = 0; line < 6; line++)
        if (!read_one_line(&groups) || (groups.text.size == 0) != (line % 2 == 1))
            return false;
    return true;
}

static bool read_line(cw_dxf_groups *groups)
{
    if (groups->where.line == 0) {
        groups->double_spaced = is_double_spaced(*groups);
    } else if (groups->double_spaced) {
        cw_dxf_groups after = *groups;
        if (read_one_line(&after) && after.text.size == 0)
            *groups = after;
    }
    return read_one_line(groups);
}

static bool parse_code(cw_dxf_text text, int *code)
{
    *code = 0;
    if (text.size > 5)
        return false;
    for (size_t i = 0; i < text.size; i++) {
        if (!cw_is_digit(text.bytes[i]))
            return false;
        *code = 10 * *code + text.bytes[i] - '0';
    }
    return true;
}

static cw_status next_of_text(cw_dxf_groups *groups)
{
    do {
        groups->ended = !read_line(groups);
        if (groups->ended)
            return CW_OK;
    } while (groups->text.size == 0);
    if (!parse_code(groups->text, &groups->code))
        return cw_error(groups->log, groups->where,
                        "this line should hold a DXF group code, so a line is missing or damaged; "
                        "export the drawing again");
    groups->ended = !read_line(groups) && !cw_dxf_is(groups->text, "EOF");
    return CW_OK;
}

/* Little-endian. */
static uint64_t take(cw_dxf_groups *groups, int size)
{
    uint64_t bits = 0;
    groups->ended |= groups->end - groups->next < size;
    for (int i = 0; i < size && !groups->ended; i++)
        bits |= (uint64_t)(unsigned char)*groups->next++ << 8 * i;
    return bits;
}

typedef enum storage { STRING, CHUNK, REAL, BYTE, SHORT, LONG, LONG_LONG } storage;

/* The DXF Reference, "Group Code Value Types". */
static storage storage_of(int code)
{
    static const struct {
        int first, last;
        storage storage;
    } ranges[] = {
        {10, 59, REAL},        {60, 79, SHORT},     {90, 99, LONG},     {110, 149, REAL},
        {160, 169, LONG_LONG}, {170, 179, SHORT},   {210, 239, REAL},   {270, 289, SHORT},
        {290, 299, BYTE},      {310, 319, CHUNK},   {370, 389, SHORT},  {400, 409, SHORT},
        {420, 429, LONG},      {440, 459, LONG},    {460, 469, REAL},   {1004, 1004, CHUNK},
        {1010, 1059, REAL},    {1060, 1070, SHORT}, {1071, 1071, LONG},
    };
    for (size_t i = 0; i < CW_COUNT(ranges) && code >= ranges[i].first; i++)
        if (code <= ranges[i].last)
            return ranges[i].storage;
    return STRING;
}

static void next_of_binary(cw_dxf_groups *groups)
{
    static const int sizes[] = {
        [CHUNK] = 1, [REAL] = 8, [BYTE] = 1, [SHORT] = 2, [LONG] = 4, [LONG_LONG] = 8};
    groups->code = (int)take(groups, groups->code_size);
    if (groups->code_size == 1 && groups->code == 255) /* escapes a code that needs two bytes */
        groups->code = (int)take(groups, 2);
    const storage kind = storage_of(groups->code);
    const uint64_t bits = take(groups, sizes[kind]);
    const size_t left = (size_t)(groups->end - groups->next);
    groups->text = (cw_dxf_text){"", 0};
    groups->number = kind == SHORT && bits >= 0x8000 ? (double)bits - 0x10000 : (double)bits;
    if (kind == REAL)
        memcpy(&groups->number, &bits, sizeof bits);
    if (kind != STRING && kind != CHUNK)
        return;
    const size_t size = kind == CHUNK ? (size_t)bits : strnlen(groups->next, left) + 1;
    groups->ended |= size > left;
    if (groups->ended)
        return;
    groups->text = trimmed(groups->next, groups->next + size);
    groups->next += size;
}

cw_status cw_dxf_next(cw_dxf_groups *groups)
{
    do {
        if (groups->code_size)
            next_of_binary(groups);
        else
            CW_TRY(next_of_text(groups));
    } while (groups->code == COMMENT && !groups->ended);
    return CW_OK;
}

/* The usual form, digits around a point, without the cost of cw_parse_number. */
static bool parse_plain_number(cw_dxf_text text, double *number)
{
    enum { MOST_DIGITS = 32, EXACT_DIGITS = 15 };
    const bool negative = text.size > 0 && text.bytes[0] == '-';
    char plain[MOST_DIGITS + sizeof "e-00"];
    double whole = 0, divisor = 1;
    int digits = 0, decimals = 0;
    bool in_fraction = false;
    for (size_t i = negative; i < text.size; i++) {
        if (text.bytes[i] == '.' && !in_fraction) {
            in_fraction = true;
            continue;
        }
        if (!cw_is_digit(text.bytes[i]) || digits == MOST_DIGITS)
            return false;
        plain[digits++] = text.bytes[i];
        decimals += in_fraction;
        whole = 10 * whole + (text.bytes[i] - '0');
        divisor *= in_fraction ? 10 : 1;
    }
    const char exponent[] = {'e', '-', (char)('0' + decimals / 10), (char)('0' + decimals % 10), 0};
    memcpy(plain + digits, exponent, sizeof exponent);
    /* A division of exact doubles rounds correctly. So does strtod, which sees no decimal mark. */
    *number =
        (digits <= EXACT_DIGITS ? whole / divisor : strtod(plain, NULL)) * (negative ? -1 : 1);
    return digits > 0;
}

static bool parse_number(cw_dxf_text text, double *number)
{
    char copy[96];
    if (parse_plain_number(text, number))
        return true;
    if (text.size >= sizeof copy || memchr(text.bytes, 0, text.size))
        return false;
    memcpy(copy, text.bytes, text.size);
    copy[text.size] = '\0';
    /* No writer of DXF parts the thousands, so a comma is a decimal mark. */
    return cw_parse_number(copy, number) != CW_NUMBER_BAD;
}

cw_status cw_dxf_number(const cw_dxf_groups *groups, double *number)
{
    *number = groups->number;
    if (groups->code_size ? isfinite(*number) : parse_number(groups->text, number))
        return CW_OK;
    return cw_error(groups->log, groups->where,
                    "the value of DXF group %d is not a finite number; export the drawing again",
                    groups->code);
}

static cw_status open_binary(cw_dxf_groups *groups, size_t size)
{
    if (size < sizeof sentinel + 2)
        return cw_error(groups->log, groups->where,
                        "the binary DXF file is cut off at its start; copy or export it again");
    if (memcmp(groups->next, sentinel, sizeof sentinel) != 0)
        return cw_error(groups->log, groups->where,
                        "this binary DXF file was damaged by being copied as text; copy it again "
                        "unchanged, or export it as ASCII DXF");
    groups->next += sizeof sentinel;
    /* The first code is 0 or a comment's 999; in R12 a letter or the escape's code follows it. */
    const bool wide = groups->next[1] == 0 || memcmp(groups->next, "\xe7\x03", 2) == 0;
    groups->code_size = wide ? 2 : 1;
    return CW_OK;
}

cw_status cw_dxf_open(cw_dxf_groups *groups, const char *name, const char *bytes, size_t size,
                      cw_log *log)
{
    *groups = (cw_dxf_groups){.where = {name, 0}, .log = log};
    if (size == 0)
        return cw_error(log, groups->where, "the file is empty; export the drawing again");
    if (is_dwg(bytes, size))
        return cw_error(log, groups->where,
                        "this is a DWG file, which cannot be read; save the drawing as DXF");
    size_t mark = 0;
    const cw_encoding encoding = cw_detect_encoding(bytes, size, &mark);
    groups->next = bytes + mark;
    groups->end = bytes + size;
    if (has_binary_mark(bytes, size))
        return open_binary(groups, size);
    if (encoding == CW_UNMARKED || encoding == CW_UTF8_MARKED)
        return CW_OK;
    cw_buffer_append(&groups->decoded, bytes, size);
    if (groups->decoded.failed)
        return cw_no_memory(log);
    CW_TRY(cw_decode(&groups->decoded, name, log));
    groups->next = cw_buffer_text(&groups->decoded);
    groups->end = groups->next + groups->decoded.size;
    return CW_OK;
}

bool cw_looks_like_dxf(const char *bytes, size_t size)
{
    if (has_binary_mark(bytes, size) || is_dwg(bytes, size))
        return true;
    /* Without its zeros and its mark, the start of a file in any Unicode encoding is plain text. */
    char start[16384];
    size_t mark = 0, kept = 0;
    (void)cw_detect_encoding(bytes, size, &mark);
    for (size_t i = mark; i < size && i < sizeof start; i++)
        if (bytes[i])
            start[kept++] = bytes[i];
    cw_dxf_groups groups = {.next = start, .end = start + kept};
    bool commented = false;
    while (read_line(&groups)) {
        if (groups.text.size == 0)
            continue;
        if (!parse_code(groups.text, &groups.code))
            return false;
        (void)read_line(&groups);
        if (groups.code != COMMENT)
            return groups.code == 0 && cw_dxf_is(groups.text, "SECTION");
        commented = true;
    }
    return commented;
}
