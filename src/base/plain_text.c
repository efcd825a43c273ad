/* What the readers of tables share: the text of a file, its comments and its fields. */
#include "base/encoding.h"

#include "base/text.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

/* UTF-16 without a mark that starts with a title in another script: the digits further on still
 * have a zero byte on one side. */
static void mark_utf16(cw_buffer *text)
{
    size_t mark = 0, zeros[2] = {0};
    if (cw_detect_encoding(text->data, text->size, &mark) != CW_UNMARKED)
        return;
    for (size_t i = 0; i < text->size; i++)
        zeros[i % 2] += !text->data[i];
    const bool little = zeros[1] > zeros[0];
    if (zeros[little] <= text->size / 4 || zeros[!little] > text->size / 50)
        return;
    cw_buffer marked = {0};
    cw_buffer_puts(&marked, little ? "\xff\xfe" : "\xfe\xff");
    cw_buffer_append(&marked, text->data, text->size);
    cw_buffer_free(text);
    *text = marked;
}

cw_status cw_plain_text(cw_buffer *text, const char *file, cw_log *log)
{
    const cw_where where = {file, 0};
    const char *start = cw_buffer_text(text);
    if (strncmp(start, "PK\3\4", 4) == 0 || strncmp(start, "\xd0\xcf\x11\xe0", 4) == 0)
        return cw_error(log, where,
                        "this is a workbook or an archive, not text; save the sheet as CSV");
    mark_utf16(text);
    if (text->failed)
        return cw_no_memory(log);
    CW_TRY(cw_decode(text, file, log));
    if (strlen(cw_buffer_text(text)) != text->size)
        return cw_error(log, where,
                        "the file holds a zero byte, so it is not text; save it as CSV");
    cw_unify_line_ends(text);
    if (text->size && text->data[text->size - 1] == '\x1A') /* DOS ends a file with this */
        cw_buffer_truncate(text, text->size - 1);
    return CW_OK;
}

bool cw_from_code_page(cw_buffer *text, const char *code_page, int *bad_line)
{
    iconv_t converter = iconv_open("UTF-8", code_page);
    if ((intptr_t)converter == -1)
        return false;
    cw_buffer converted = {.failed = text->failed};
    char *next = text->data;
    *bad_line = 0;
    for (size_t left = text->size; left > 0;) {
        char piece[1024], *end = piece;
        size_t room = sizeof piece;
        const bool good =
            iconv(converter, &next, &left, &end, &room) != (size_t)-1 || errno == E2BIG;
        cw_buffer_append(&converted, piece, sizeof piece - room);
        if (good || left == 0)
            continue;
        if (*bad_line == 0)
            *bad_line = cw_line_at(text->data, next);
        cw_buffer_putc(&converted, '?');
        next++;
        left--;
    }
    iconv_close(converter);
    cw_buffer_free(text);
    *text = converted;
    return true;
}

/* #DIV/0!, #NAME? and their translations, #N/A, and the #### of a column too narrow. */
static bool is_failed_formula(const char *text)
{
    size_t length = 1;
    while (length < 16 && !strchr(" \t;,|\"", text[length]))
        length++;
    const char last = text[length - 1], next = text[length];
    return (length > 3 && (last == '!' || last == '?')) || strncmp(text, "#N/A", 4) == 0 ||
           (length == 3 && strncmp(text, "#NV", 3) == 0) ||
           (length > 3 && last == '#' && next && strchr(";,\t", next));
}

const char *cw_find_comment(const char *line)
{
    for (const char *at = line;; at++) {
        at += strcspn(at, "#%/\x1A");
        if (*at == '#' && is_failed_formula(at))
            at += strspn(at, "#") - 1;
        else if (*at == '%' && at > line && cw_is_digit(at[-1]))
            continue;
        else if (*at != '/' || at[1] == '/')
            return at;
    }
}

const char *cw_take_field(const char *text, const char *separators, cw_field *field)
{
    size_t size = 0;
    text += strspn(text, " ");
    bool quoted = *text == '"';
    for (text += quoted; *text && (quoted || !strchr(separators, *text)); text++) {
        if (quoted && *text == '"' && text[1] != '"') {
            quoted = false;
            continue;
        }
        text += quoted && *text == '"';
        if (size + 1 < sizeof field->text)
            field->text[size++] = *text;
    }
    field->text[size] = '\0';
    if (size + 1 == sizeof field->text)
        memcpy(field->text + size - 3, "...", 4);
    cw_trim(field->text);
    return text;
}
