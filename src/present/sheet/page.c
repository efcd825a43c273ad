#include "present/sheet/sheet.h"

#include "base/text.h"
#include "present/output/html.h"
#include "present/sheet/page_figures.h"

#include <string.h>

/* Labels and units are ASCII, for terminals; a page can do better. */
static void typeset(cw_buffer *out, const char *text)
{
    static const char *const signs[][2] = {{"deg", "°"},
                                           {"mm2", "mm²"},
                                           {"in2", "in²"},
                                           {"/s2", "/s²"},
                                           {"theta5", "θ<sub>5</sub>"},
                                           {"theta_B", "θ<sub>B</sub>"},
                                           {"theta_C", "θ<sub>C</sub>"},
                                           {"psi_C", "ψ<sub>C</sub>"},
                                           {"l_OC", "l<sub>OC</sub>"}};
    while (*text) {
        size_t i = 0;
        while (i < CW_COUNT(signs) && !cw_starts_with(text, signs[i][0]))
            i++;
        if (i < CW_COUNT(signs)) {
            cw_buffer_puts(out, signs[i][1]);
            text += strlen(signs[i][0]);
        } else {
            cw_html_text(out, (char[]){*text++, '\0'});
        }
    }
}

static void put_value(cw_buffer *out, const cw_entry *entry)
{
    cw_html_text(out, entry->text.text);
    if (cw_starts_with(entry->unit, "deg")) {
        typeset(out, entry->unit);
        return;
    }
    cw_buffer_puts(out, "<span> ");
    typeset(out, entry->unit);
    cw_buffer_puts(out, "</span>");
}

static void put_entries(cw_buffer *out, const cw_entries *entries)
{
    for (size_t i = 0; i < entries->count; i++) {
        const cw_entry *entry = &entries->items[i];
        cw_buffer_puts(out, "<div><dt>");
        typeset(out, entry->label);
        cw_buffer_puts(out, "</dt><dd>");
        put_value(out, entry);
        cw_buffer_puts(out, "</dd>");
        if (*entry->remark)
            cw_html_element(out, "dd class=\"remark\"", "%s", entry->remark);
        cw_buffer_puts(out, "</div>\n");
    }
}

/* A warning from before the first side's line concerns every side. */
static bool concerns(const cw_sheet *sheet, size_t index, int line)
{
    int owner = 0;
    for (size_t i = 0; i < sheet->side_count; i++)
        if (sheet->setup->sides[i].line <= line)
            owner = sheet->setup->sides[i].line;
    return owner == 0 || owner == sheet->setup->sides[index].line;
}

static void put_warnings(cw_buffer *out, const cw_sheet *sheet, size_t index)
{
    for (size_t i = 0; i < sheet->warnings.count; i++) {
        const cw_sheet_warning *warning = &sheet->warnings.items[i];
        if (!concerns(sheet, index, warning->line))
            continue;
        cw_buffer_puts(out, "<p class=\"bad\"><b>Warning");
        if (warning->line > 0)
            cw_buffer_printf(out, ", line %d", warning->line);
        cw_buffer_puts(out, ":</b> ");
        cw_html_text(out, warning->text);
        cw_buffer_puts(out, "</p>\n");
    }
}

/* The crank's angle, then the columns from `first` up to `end`. */
static void put_part(cw_buffer *out, const cw_stroke_table *table, size_t first, size_t end)
{
    cw_buffer_puts(out, "<table>\n");
    cw_html_element(out, "caption", "%s", table->headings[first].part);
    cw_buffer_puts(out, "<thead><tr>");
    for (size_t i = 0; i < end; i = i == 0 ? first : i + 1) {
        cw_buffer_puts(out, "<th>");
        typeset(out, table->headings[i].label);
        cw_buffer_puts(out, "<span>");
        typeset(out, table->headings[i].unit);
        cw_buffer_puts(out, "</span></th>");
    }
    cw_buffer_puts(out, "</tr></thead>\n");
    for (size_t row = 0; row < table->row_count; row++) {
        const double *cells = table->cells + row * table->column_count;
        cw_buffer_puts(out, "<tr>");
        for (size_t i = 0; i < end; i = i == 0 ? first : i + 1)
            cw_buffer_printf(out, "<td>%s</td>",
                             cw_fixed(cells[i], table->headings[i].decimals).text);
        cw_buffer_puts(out, "</tr>\n");
    }
    cw_buffer_puts(out, "</table>\n");
}

static void put_parts(cw_buffer *out, const cw_stroke_table *table, size_t first, size_t end)
{
    cw_buffer_puts(out, "<div class=\"rows\">\n");
    for (; first < end; first = cw_part_end(table, first))
        put_part(out, table, first, cw_part_end(table, first));
    cw_buffer_puts(out, "</div>\n");
}

static void put_plots(cw_buffer *out, const cw_sheet_side *of, bool has_wear)
{
    cw_buffer_puts(out, "<div class=\"plots\">\n");
    cw_put_speed_plot(out, &of->side);
    cw_put_trace_plot(out, &of->side);
    if (has_wear)
        cw_put_removal_plot(out, "Removal", (cw_removal_curve){"work", &of->wear.work},
                            (cw_removal_curve){"tool", &of->wear.tool}, of->side.units);
    cw_buffer_puts(out, "</div>\n");
    if (has_wear)
        cw_html_element(out, "p class=\"note\"", "%s", cw_wear_assumptions(&of->wear));
}

static void put_comparisons(cw_buffer *out, const cw_sheet_side *of)
{
    cw_buffer_puts(out, "<div class=\"plots\">\n<table>\n"
                        "<thead><tr><td></td><th>today</th><th>suggested</th></tr></thead>\n");
    for (size_t i = 0; i < of->comparisons.count; i++) {
        const cw_comparison *pair = &of->comparisons.items[i];
        const bool changed = strcmp(pair->today.text.text, pair->suggested.text.text) != 0;
        cw_buffer_puts(out, "<tr>");
        cw_html_element(out, "td class=\"words\"", "%s", pair->today.label);
        cw_buffer_puts(out, "<td>");
        put_value(out, &pair->today);
        cw_buffer_puts(out, changed ? "</td><td class=\"changed\">" : "</td><td>");
        put_value(out, &pair->suggested);
        cw_buffer_puts(out, "</td></tr>\n");
    }
    cw_buffer_puts(out, "</table>\n");
    const cw_wear *today = &of->wear, *suggested = &of->suggestion.wear;
    cw_put_removal_plot(out, "Removal on the work", (cw_removal_curve){"today", &today->work},
                        (cw_removal_curve){"suggested", &suggested->work}, of->side.units);
    cw_put_removal_plot(out, "Removal on the tool", (cw_removal_curve){"today", &today->tool},
                        (cw_removal_curve){"suggested", &suggested->tool}, of->side.units);
    cw_buffer_puts(out, "</div>\n");
}

static void put_suggestion(cw_buffer *out, const cw_sheet_side *of)
{
    cw_buffer_puts(out, "<div class=\"suggestion\">\n");
    cw_html_element(out, "h3", "Suggestion for side %s", of->side.setup.name);
    cw_html_element(out, "p", "%s", of->advice);
    if (of->comparisons.count > 0)
        put_comparisons(out, of);
    cw_buffer_puts(out, "</div>\n");
}

/* What a setter needs is on the first page; the table's later parts may run on to another. */
static void put_side(cw_buffer *out, const cw_sheet *sheet, size_t index)
{
    const cw_sheet_side *of = &sheet->sides[index];
    const size_t second_part = cw_part_end(&of->table, 1);
    cw_buffer_puts(out, "<section>\n");
    if (index > 0)
        cw_html_element(out, "h1 class=\"on-paper\"", "%s", sheet->title);
    cw_html_element(out, "h2", "Side %s: %s", of->side.setup.name, of->machine);
    cw_buffer_puts(out, "<dl class=\"settings\">\n");
    put_entries(out, &of->settings);
    cw_buffer_puts(out, "</dl>\n");
    put_warnings(out, sheet, index);
    cw_put_drawing(out, &of->side);
    cw_buffer_puts(out, "<dl class=\"facts\">\n");
    put_entries(out, &of->figures);
    put_entries(out, &of->wear_figures);
    cw_buffer_puts(out, "</dl>\n");
    put_parts(out, &of->table, 1, second_part);
    put_plots(out, of, sheet->has_wear);
    if (sheet->has_suggestion)
        put_suggestion(out, of);
    put_parts(out, &of->table, second_part, of->table.column_count);
    cw_buffer_puts(out, "</section>\n");
}

void cw_put_sheet_page(cw_buffer *out, const cw_sheet *sheet)
{
    cw_html_start_scripted(out, sheet->title, "sheet.css");
    for (size_t i = 0; i < sheet->side_count; i++)
        put_side(out, sheet, i);
    cw_html_script(out, "animate.js");
    cw_html_end(out);
}
