/* A sheet as text of 100 columns. The sides' lists stand side by side, to save paper. */
#include "present/sheet/sheet.h"

#include "present/sheet/parts.h"

#include <string.h>

enum { PAGE = 100, LABEL = 26, VALUE = 10, UNIT = 5, WEAR_STEPS = 10 };

/* Starts at column `indent`, goes on under it, and ends the line. */
static void put_wrapped(cw_buffer *out, int indent, const cw_buffer *text)
{
    const size_t room = (size_t)(PAGE - indent);
    out->failed |= text->failed;
    for (const char *rest = cw_buffer_text(text); *rest;) {
        size_t length = strlen(rest);
        if (length > room) {
            for (length = room; length > 0 && rest[length] != ' ';)
                length--;
            length = length > 0 ? length : strcspn(rest + 1, " ") + 1;
        }
        cw_buffer_append(out, rest, length);
        rest += length + strspn(rest + length, " ");
        if (*rest)
            cw_buffer_printf(out, "\n%*s", indent, "");
    }
    while (out->size > 0 && out->data[out->size - 1] == ' ')
        cw_buffer_truncate(out, out->size - 1);
    cw_buffer_putc(out, '\n');
}

/* A paragraph, which may hold a user's text. */
CW_PRINTF(2, 3) static void put_line(cw_buffer *out, const char *format, ...)
{
    cw_buffer raw = {0}, plain = {0};
    va_list arguments;
    va_start(arguments, format);
    cw_buffer_vprintf(&raw, format, arguments);
    va_end(arguments);
    cw_put_plain(&plain, cw_buffer_text(&raw));
    plain.failed |= raw.failed;
    put_wrapped(out, 0, &plain);
    cw_buffer_free(&raw);
    cw_buffer_free(&plain);
}

/* What heads a side's column: its name, or its number if any name would upset the columns. */
static cw_figure tag_of(const cw_sheet *sheet, size_t index)
{
    bool fit = true;
    for (size_t i = 0; i < sheet->side_count; i++) {
        const char *name = sheet->sides[i].side.setup.name;
        fit &= *name && strlen(name) < VALUE;
        for (; *name; name++)
            fit &= *name >= ' ' && *name <= '~';
    }
    return fit ? cw_say("%s", sheet->sides[index].side.setup.name) : cw_say("%zu", index + 1);
}

static void put_heading(cw_buffer *out, const cw_sheet *sheet)
{
    put_line(out, "%s", sheet->title);
    for (size_t i = 0; i < sheet->side_count; i++) {
        const cw_figure tag = tag_of(sheet, i);
        const cw_sheet_side *part = &sheet->sides[i];
        if (strcmp(tag.text, part->side.setup.name) == 0)
            put_line(out, "Side %s: %s", tag.text, part->machine);
        else
            put_line(out, "Side %s (%s): %s", tag.text, part->side.setup.name, part->machine);
    }
}

/* One line for a label, with each side's value. A remark names its side unless all share it. */
static void put_entry(cw_buffer *out, const cw_sheet *sheet, const cw_entries *const *lists,
                      const cw_entry *entry)
{
    const size_t count = sheet->side_count;
    bool shared = true;
    cw_buffer remarks = {0};
    cw_buffer_printf(out, "  %-*s", LABEL, entry->label);
    for (size_t i = 0; i < count; i++) {
        const cw_entry *own = cw_find_entry(lists[i], entry->label);
        cw_buffer_printf(out, " %*s", VALUE, own ? own->text.text : "-");
        shared &= !own || strcmp(own->remark, entry->remark) == 0;
        if (own && *own->remark)
            cw_buffer_printf(&remarks, "%s%s: %s", remarks.size ? "; " : "", tag_of(sheet, i).text,
                             own->remark);
    }
    if (shared) {
        cw_buffer_truncate(&remarks, 0);
        cw_buffer_puts(&remarks, entry->remark);
    }
    cw_buffer_printf(out, " %-*s  ", UNIT, entry->unit);
    put_wrapped(out, 2 + LABEL + (int)count * (1 + VALUE) + 1 + UNIT + 2, &remarks);
    cw_buffer_free(&remarks);
}

static void put_lists(cw_buffer *out, const cw_sheet *sheet, const char *title,
                      const cw_entries *first, const cw_entries *second)
{
    const cw_entries *const lists[CW_MOST_SIDES] = {first, second};
    const bool two = sheet->side_count > 1;
    if (two)
        cw_buffer_printf(out, "\n%-*s %*s %*s\n", 2 + LABEL, title, VALUE, tag_of(sheet, 0).text,
                         VALUE, tag_of(sheet, 1).text);
    else
        cw_buffer_printf(out, "\n%s\n", title);
    for (size_t i = 0; i < first->count; i++)
        put_entry(out, sheet, lists, &first->items[i]);
    for (size_t i = 0; two && i < second->count; i++)
        if (!cw_find_entry(first, second->items[i].label))
            put_entry(out, sheet, lists, &second->items[i]);
}

static void put_suggestion(cw_buffer *out, const cw_sheet_side *part, const char *tag)
{
    cw_buffer_printf(out, "\nSuggestion for side %s\n  %s\n", tag, part->advice);
    if (part->comparisons.count > 0)
        cw_buffer_printf(out, "  %*s %*s %*s\n", LABEL, "", VALUE, "today", VALUE, "suggested");
    for (size_t i = 0; i < part->comparisons.count; i++) {
        const cw_comparison *pair = &part->comparisons.items[i];
        if (strcmp(pair->today.text.text, pair->suggested.text.text) != 0)
            cw_buffer_printf(out, "  %-*s %*s %*s%s%s\n", LABEL, pair->today.label, VALUE,
                             pair->today.text.text, VALUE, pair->suggested.text.text,
                             *pair->today.unit ? " " : "", pair->today.unit);
    }
}

/* Lines 0 and 1 are the labels and the units; the rows follow. */
static cw_figure cell_text(const cw_stroke_table *table, size_t line, size_t column)
{
    const cw_sheet_column *heading = &table->headings[column];
    if (line >= 2)
        return cw_fixed(table->cells[(line - 2) * table->column_count + column], heading->decimals);
    return cw_say("%s", line == 0 ? heading->label : heading->unit);
}

static void put_part(cw_buffer *out, const cw_stroke_table *table, size_t first, size_t end)
{
    const size_t lines = table->row_count + 2;
    int widths[CW_MOST_HEADINGS] = {0};
    for (size_t line = 0; line < lines; line++)
        for (size_t i = 0; i < end; i = i == 0 ? first : i + 1) {
            const int length = (int)strlen(cell_text(table, line, i).text);
            widths[i] = length > widths[i] ? length : widths[i];
        }
    for (size_t line = 0; line < lines; line++) {
        for (size_t i = 0; i < end; i = i == 0 ? first : i + 1)
            cw_buffer_printf(out, "  %*s", widths[i], cell_text(table, line, i).text);
        cw_buffer_putc(out, '\n');
    }
}

static void put_table(cw_buffer *out, const cw_stroke_table *table, const char *tag)
{
    for (size_t first = 1; first < table->column_count; first = cw_part_end(table, first)) {
        cw_buffer_printf(out, "\nSide %s. %s\n", tag, table->headings[first].part);
        put_part(out, table, first, cw_part_end(table, first));
    }
}

/* A profile's rings are a multiple of WEAR_STEPS apart. */
static void put_profile(cw_buffer *out, const char *tag, const char *face,
                        const cw_wear_profile *profile)
{
    cw_figure label;
    cw_snprintf(label.text, sizeof label.text, "%s, %s", tag, face);
    cw_buffer_printf(out, "  %-*s", LABEL, label.text);
    for (int i = 0; i <= WEAR_STEPS; i++)
        cw_buffer_printf(out, " %5s",
                         cw_fixed(profile->removal[i * (profile->count - 1) / WEAR_STEPS], 2).text);
    cw_buffer_putc(out, '\n');
}

static void put_wear(cw_buffer *out, const cw_sheet *sheet)
{
    const cw_sheet_side *sides = sheet->sides;
    put_lists(out, sheet, "Removal", &sides[0].wear_figures, &sides[1].wear_figures);
    cw_buffer_printf(out, "\n%-*s", 2 + LABEL, "Over its mean, at radius");
    for (int i = 0; i <= WEAR_STEPS; i++)
        cw_buffer_printf(out, " %4d%%", 100 * i / WEAR_STEPS);
    cw_buffer_putc(out, '\n');
    for (size_t i = 0; i < sheet->side_count; i++) {
        const cw_figure tag = tag_of(sheet, i);
        put_profile(out, tag.text, "work", &sides[i].wear.work);
        if (sides[i].suggestion.changed)
            put_profile(out, tag.text, "work, suggested", &sides[i].suggestion.wear.work);
        put_profile(out, tag.text, "tool", &sides[i].wear.tool);
    }
    const char *first = cw_wear_assumptions(&sides[0].wear);
    const char *last = cw_wear_assumptions(&sides[sheet->side_count - 1].wear);
    if (strcmp(first, last) == 0) {
        put_line(out, "%s", first);
    } else {
        put_line(out, "Side %s. %s", tag_of(sheet, 0).text, first);
        put_line(out, "Side %s. %s", tag_of(sheet, 1).text, last);
    }
}

static void put_warnings(cw_buffer *out, const cw_sheet *sheet)
{
    cw_buffer_puts(out, sheet->warnings.count > 0 ? "\nWarnings\n" : "");
    for (size_t i = 0; i < sheet->warnings.count; i++) {
        const cw_sheet_warning *warning = &sheet->warnings.items[i];
        if (warning->line > 0)
            put_line(out, "line %d: %s", warning->line, warning->text);
        else
            put_line(out, "%s", warning->text);
    }
}

void cw_put_sheet_text(cw_buffer *out, const cw_sheet *sheet)
{
    const cw_sheet_side *sides = sheet->sides;
    put_heading(out, sheet);
    put_lists(out, sheet, "Settings", &sides[0].settings, &sides[1].settings);
    put_warnings(out, sheet);
    for (size_t i = 0; sheet->has_suggestion && i < sheet->side_count; i++)
        put_suggestion(out, &sides[i], tag_of(sheet, i).text);
    put_lists(out, sheet, "Figures", &sides[0].figures, &sides[1].figures);
    if (sheet->has_wear)
        put_wear(out, sheet);
    for (size_t i = 0; i < sheet->side_count; i++)
        put_table(out, &sides[i].table, tag_of(sheet, i).text);
}
