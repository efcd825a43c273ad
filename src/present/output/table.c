#include "present/output/table.h"

#include "base/encoding.h"
#include "base/number.h"
#include "base/text.h"
#include "present/output/html.h"

#include <math.h>
#include <string.h>

int cw_put_plain(cw_buffer *out, const char *text)
{
    int count = 0;
    for (; *text; count++) {
        const uint32_t character = cw_next_character(&text);
        if (character < ' ' || (character >= 0x7f && character < 0xa0))
            cw_buffer_putc(out, ' ');
        else
            cw_put_character(out, character == CW_BAD_CHARACTER ? 0xfffd : character);
    }
    return count;
}

/* Spaces are held back until something follows them, so that no line ends in one. */
static void put_aligned(cw_buffer *out, const cw_column *column, const char *text, int *pending)
{
    enum { GUTTER = 2 };
    const int name = (int)strlen(column->name), width = name > column->width ? name : column->width;
    const bool to_the_right = column->decimals != CW_WORDS;
    const int length = (int)strlen(text);
    if (to_the_right && length < width)
        *pending += width - length;
    for (; *text && *pending > 0; --*pending)
        cw_buffer_putc(out, ' ');
    const int written = cw_put_plain(out, text);
    *pending += GUTTER + (!to_the_right && written < width ? width - written : 0);
}

static void put_csv_words(cw_buffer *out, const char *words)
{
    /* A spreadsheet runs a cell that starts with one of these, even in quotes. Semicolons and tabs
     * are quoted because they part the cells in some countries. */
    const char first = *cw_skip_spaces(words);
    const bool formula = first != '\0' && strchr("=+-@", first);
    const bool quoted = strpbrk(words, ",;\t\"\r\n") != NULL;
    cw_buffer_puts(out, quoted ? "\"" : "");
    cw_buffer_puts(out, formula ? "'" : "");
    for (; *words; words++) {
        if (*words == '"')
            cw_buffer_putc(out, '"');
        cw_buffer_putc(out, *words);
    }
    cw_buffer_puts(out, quoted ? "\"" : "");
}

static cw_figure spell(const cw_table_writer *table, const cw_column *column, double number)
{
    if (!isfinite(number))
        return (cw_figure){""};
    return table->notation == CW_AS_CSV ? cw_exact(number) : cw_fixed(number, column->decimals);
}

static void put_html_cell(cw_buffer *out, const cw_column *column, const char *text, bool heading)
{
    const char *tag = heading ? "th" : "td";
    cw_buffer_printf(out, "<%s%s>", tag, column->decimals == CW_WORDS ? " class=\"words\"" : "");
    const size_t start = out->size;
    cw_html_text(out, text);
    for (size_t i = start; heading && i < out->size; i++)
        if (out->data[i] == '_')
            out->data[i] = ' ';
    cw_buffer_printf(out, "</%s>", tag);
}

/* In text, CSV or HTML. Without cells, the line is the heading. */
static void put_line(const cw_table_writer *table, const cw_cell *cells)
{
    cw_buffer *out = table->json->out;
    const bool html = table->notation == CW_AS_HTML;
    int pending = 0;
    cw_buffer_puts(out, !html ? "" : cells ? "<tr>" : "<table>\n<thead><tr>");
    for (size_t i = 0; table->columns[i].name; i++) {
        const cw_column *column = &table->columns[i];
        const bool is_number = cells && column->decimals != CW_WORDS;
        const cw_figure figure = spell(table, column, is_number ? cells[i].number : NAN);
        const char *text = is_number ? figure.text : cells ? cells[i].words : column->name;
        if (table->notation == CW_AS_TEXT) {
            put_aligned(out, column, text, &pending);
        } else if (html) {
            put_html_cell(out, column, text, !cells);
        } else {
            cw_buffer_puts(out, i > 0 ? "," : "");
            (is_number ? cw_buffer_puts : put_csv_words)(out, text);
        }
    }
    cw_buffer_puts(out, !html ? "" : cells ? "</tr>" : "</tr></thead>");
    cw_buffer_putc(out, '\n');
}

static void put_object(const cw_table_writer *table, const cw_cell *cells)
{
    cw_json_open_on_one_line(table->json, NULL, '{');
    for (const cw_column *column = table->columns; column->name; column++, cells++) {
        if (column->decimals == CW_WORDS)
            cw_json_string(table->json, column->name, cells->words);
        else
            cw_json_number(table->json, column->name, cells->number);
    }
    cw_json_close(table->json, '}');
}

cw_table_writer cw_start_table(cw_json *json, const char *key, cw_notation notation,
                               const cw_column *columns)
{
    const cw_table_writer table = {columns, notation, json};
    if (notation == CW_AS_JSON)
        cw_json_open(json, key, '[');
    else
        put_line(&table, NULL);
    return table;
}

void cw_add_row(const cw_table_writer *table, const cw_cell *cells)
{
    (table->notation == CW_AS_JSON ? put_object : put_line)(table, cells);
}

void cw_end_table(const cw_table_writer *table)
{
    if (table->notation == CW_AS_JSON)
        cw_json_close(table->json, ']');
    else if (table->notation == CW_AS_HTML)
        cw_buffer_puts(table->json->out, "</table>\n");
}
