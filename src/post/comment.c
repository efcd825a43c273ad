/* Any text as a harmless comment in the control's own alphabet. */
#include "base/encoding.h"
#include "base/text.h"
#include "post/writer.h"

#include <string.h>

enum { LINE_WIDTH = 72 };

/* Appends the text as words with one space between them. What the control cannot show parts two
 * words; a comma or colon that it lacks becomes a dash, so that a list still reads as one. */
static void sanitise(cw_buffer *out, const cw_dialect *dialect, const char *text)
{
    cw_buffer ascii = {0};
    cw_transliterate(&ascii, text);
    const char *gap = "";
    for (const char *c = cw_buffer_text(&ascii); *c; c++) {
        if (cw_is_letter(*c) || cw_is_digit(*c) || strchr(dialect->comment_marks, *c)) {
            cw_buffer_puts(out, out->size > 0 ? gap : "");
            cw_buffer_putc(out, (char)(dialect->comment_capitals ? cw_upper(*c) : *c));
            gap = "";
        } else if (strchr(",:", *c) && c[1] == ' ' && strchr(dialect->comment_marks, '-')) {
            gap = " - ";
        } else if (!*gap) {
            gap = " ";
        }
    }
    cw_buffer_release(&ascii, out);
}

static size_t comment_width(const cw_dialect *dialect)
{
    return LINE_WIDTH - strlen(dialect->comment_open) - strlen(dialect->comment_close);
}

/* How much of the text goes on one line: whole words, unless the first is too long by itself. */
static size_t line_length(const char *text, size_t width)
{
    const size_t length = strnlen(text, width + 1);
    if (length <= width)
        return length;
    size_t space = width;
    while (space > 0 && text[space] != ' ')
        space--;
    return space > 0 ? space : width;
}

cw_spelling cw_comment_text(const cw_writer *writer, const char *text)
{
    const cw_dialect *dialect = writer->machine->dialect;
    cw_buffer clean = {0};
    sanitise(&clean, dialect, text);
    cw_spelling spelling;
    cw_snprintf(spelling.text, sizeof spelling.text, "%.*s",
                (int)line_length(cw_buffer_text(&clean), comment_width(dialect)),
                cw_buffer_text(&clean));
    /* A dialect has no way to report this, and no writer is itself constant. */
    cw_buffer_release(&clean, &((cw_writer *)writer)->text);
    return spelling;
}

static void write_wrapped(cw_writer *writer, const char *prefix, const char *text)
{
    const cw_dialect *dialect = writer->machine->dialect;
    cw_buffer clean = {0};
    sanitise(&clean, dialect, text);
    for (const char *rest = cw_buffer_text(&clean); *rest; rest += *rest == ' ') {
        const size_t length = line_length(rest, comment_width(dialect) - strlen(prefix));
        cw_line(writer, "%s%s%.*s%s", dialect->comment_open, prefix, (int)length, rest,
                dialect->comment_close);
        rest += length;
    }
    cw_buffer_release(&clean, &writer->text);
}

void cw_comment(cw_writer *writer, const char *format, ...)
{
    cw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    cw_buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    write_wrapped(writer, "", cw_buffer_text(&text));
    cw_buffer_release(&text, &writer->text);
}

void cw_labelled_comment(cw_writer *writer, const char *label, const char *text)
{
    const bool has_colon = strchr(writer->machine->dialect->comment_marks, ':');
    cw_spelling prefix;
    cw_snprintf(prefix.text, sizeof prefix.text, "%.20s%s", cw_comment_text(writer, label).text,
                has_colon ? ": " : " - ");
    write_wrapped(writer, prefix.text, text);
}
