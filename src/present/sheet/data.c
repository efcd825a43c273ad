/* A sheet for other programs: CSV and JSON. */
#include "present/sheet/sheet.h"

#include <string.h>

/* The index of the column with that name, or of the end of the list. */
static size_t find_column(const cw_column *columns, const char *name)
{
    size_t i = 0;
    while (columns[i].name && strcmp(columns[i].name, name) != 0)
        i++;
    return i;
}

static void add_columns(cw_column *columns, const cw_stroke_table *table)
{
    for (size_t i = 0; i < table->column_count; i++)
        columns[find_column(columns, table->headings[i].key)].name = table->headings[i].key;
}

/* `cells` holds what goes in the columns that this table lacks. */
static void put_rows(const cw_table_writer *writer, const cw_stroke_table *table, cw_cell *cells)
{
    size_t places[CW_MOST_HEADINGS];
    const size_t count = table->column_count;
    for (size_t i = 0; i < count; i++)
        places[i] = find_column(writer->columns, table->headings[i].key);
    for (size_t row = 0; row < table->row_count; row++) {
        for (size_t i = 0; i < count; i++)
            cells[places[i]].number = table->cells[row * count + i];
        cw_add_row(writer, cells);
    }
}

void cw_put_sheet_csv(cw_buffer *out, const cw_sheet *sheet)
{
    cw_column columns[CW_MOST_HEADINGS + 2] = {{"side", 0, CW_WORDS}};
    for (size_t i = 0; i < sheet->side_count; i++)
        add_columns(columns, &sheet->sides[i].table);
    cw_json json = {.out = out};
    const cw_table_writer writer = cw_start_table(&json, NULL, CW_AS_CSV, columns);
    for (size_t i = 0; i < sheet->side_count; i++) {
        cw_cell cells[CW_MOST_HEADINGS + 1] = {{.words = sheet->sides[i].side.setup.name}};
        for (size_t k = 1; k < CW_COUNT(cells); k++)
            cells[k].number = NAN;
        put_rows(&writer, &sheet->sides[i].table, cells);
    }
    cw_end_table(&writer);
}

static void put_table(cw_json *json, const cw_stroke_table *table)
{
    cw_column columns[CW_MOST_HEADINGS + 1] = {0};
    cw_cell cells[CW_MOST_HEADINGS];
    add_columns(columns, table);
    const cw_table_writer writer = cw_start_table(json, "table", CW_AS_JSON, columns);
    put_rows(&writer, table, cells);
    cw_end_table(&writer);
}

static void put_entry(cw_json *json, const cw_entry *entry)
{
    if (entry->key)
        cw_json_number(json, entry->key, entry->value);
}

static void put_profile(cw_json *json, const char *key, const cw_wear_profile *profile, double unit)
{
    static const cw_column columns[] = {{"radius", 0, 0}, {"removal", 0, 0}, {0}};
    cw_json_open(json, key, '{');
    cw_json_number(json, "unevenness", profile->unevenness);
    cw_json_number(json, "spread", profile->spread);
    cw_json_number(json, "lean", profile->lean);
    cw_json_number(json, "mean_speed", profile->mean_speed);
    const cw_table_writer writer = cw_start_table(json, "profile", CW_AS_JSON, columns);
    for (int i = 0; i < profile->count; i++)
        cw_add_row(&writer, (cw_cell[]){{profile->radius[i] / unit}, {profile->removal[i]}});
    cw_end_table(&writer);
    cw_json_close(json, '}');
}

static void put_wear(cw_json *json, const cw_wear *wear, double unit)
{
    cw_json_open(json, "wear", '{');
    cw_json_string(json, "assumptions", cw_wear_assumptions(wear));
    put_profile(json, "work", &wear->work, unit);
    put_profile(json, "tool", &wear->tool, unit);
    cw_json_close(json, '}');
}

static void put_suggestion(cw_json *json, const cw_sheet_side *part, double unit)
{
    static const char *const goals[] = {
        [CW_GOAL_EVEN] = "even", [CW_GOAL_CENTRE] = "centre", [CW_GOAL_EDGE] = "edge"};
    cw_json_open(json, "suggestion", '{');
    cw_json_string(json, "goal", goals[part->suggestion.goal]);
    cw_json_bool(json, "changed", part->suggestion.changed);
    cw_json_string(json, "advice", part->advice);
    for (size_t i = 0; i < part->comparisons.count; i++)
        put_entry(json, &part->comparisons.items[i].suggested);
    if (part->suggestion.changed)
        put_wear(json, &part->suggestion.wear, unit);
    cw_json_close(json, '}');
}

/* Every side has these keys, whether or not they apply to its machine. */
static void put_fixed_keys(cw_json *json, const cw_side *side, double unit)
{
    if (isnan(side->crank_approximate))
        cw_json_number(json, "crank_approximate", NAN);
    cw_json_open_on_one_line(json, "reversals", '[');
    for (size_t i = 0; i < CW_COUNT(side->reversals); i++)
        if (!isnan(side->reversals[i]))
            cw_json_number(json, NULL, side->reversals[i] / CW_DEGREE);
    cw_json_close(json, ']');
    cw_json_open_on_one_line(json, "copier", '{');
    cw_json_number(json, "angle", side->copier_angle / CW_DEGREE);
    cw_json_number(json, "flat", side->copier_flat / unit);
    cw_json_close(json, '}');
}

static void put_side(cw_json *json, const cw_sheet *sheet, const cw_sheet_side *part)
{
    const double unit = cw_unit_size(part->side.units);
    cw_json_open(json, NULL, '{');
    cw_json_string(json, "name", part->side.setup.name);
    cw_json_string(json, "machine", part->machine);
    for (size_t i = 0; i < part->settings.count; i++)
        put_entry(json, &part->settings.items[i]);
    for (size_t i = 0; i < part->figures.count; i++)
        put_entry(json, &part->figures.items[i]);
    put_fixed_keys(json, &part->side, unit);
    put_table(json, &part->table);
    if (sheet->has_wear)
        put_wear(json, &part->wear, unit);
    if (sheet->has_suggestion)
        put_suggestion(json, part, unit);
    cw_json_close(json, '}');
}

void cw_put_sheet_json(cw_buffer *out, const cw_sheet *sheet)
{
    static const cw_column columns[] = {{"line", 0, 0}, {"message", 0, CW_WORDS}, {0}};
    cw_json json = {.out = out};
    cw_json_open(&json, NULL, '{');
    cw_json_string(&json, "name", sheet->setup->name);
    cw_json_string(&json, "units", sheet->setup->units == CW_INCHES ? "inch" : "mm");
    cw_json_open(&json, "sides", '[');
    for (size_t i = 0; i < sheet->side_count; i++)
        put_side(&json, sheet, &sheet->sides[i]);
    cw_json_close(&json, ']');
    const cw_table_writer writer = cw_start_table(&json, "warnings", CW_AS_JSON, columns);
    for (size_t i = 0; i < sheet->warnings.count; i++) {
        const cw_sheet_warning *warning = &sheet->warnings.items[i];
        cw_add_row(&writer, (cw_cell[]){{warning->line}, {.words = warning->text}});
    }
    cw_end_table(&writer);
    cw_json_close(&json, '}');
}
