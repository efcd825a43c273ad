/* A comparison as text, and as JSON. */
#include "cli/diff.h"

/* ECMA-48 graphic renditions, with git's colours for the old and the new. */
#define PLAIN "\033[m"
#define BOLD "\033[1m"
#define CYAN "\033[36m"
static const char *const side_colours[CW_SIDES] = {"\033[31m", "\033[32m"};
static const char *const side_names[CW_SIDES] = {"old", "new"};

static const char *paint(const comparison *of, const char *colour)
{
    return of->coloured ? colour : "";
}

cw_figure say_lines(cw_lines lines)
{
    if (lines.first <= 0)
        return (cw_figure){"none"};
    return cw_say(lines.last > lines.first ? "%d-%d" : "%d", lines.first, lines.last);
}

void put_diff_verdict(cw_buffer *out, const comparison *of)
{
    const cw_diff *diff = &of->diff;
    if (diff->same)
        cw_buffer_puts(out, "The same motion");
    else
        cw_buffer_printf(out, "Different: %zu region%s and %zu other change%s", diff->region_count,
                         diff->region_count == 1 ? "" : "s", diff->change_count,
                         diff->change_count == 1 ? "" : "s");
    if (diff->programs[CW_OLD].length > 0 && diff->programs[CW_NEW].length > 0)
        cw_buffer_printf(out, "; the cuts are up to %s mm apart (tolerance %s mm)",
                         cw_fixed(diff->max_distance, 4).text,
                         cw_trimmed(of->options.tolerance, 6).text);
    if (diff->same && diff->programs[CW_NEW].unmodelled_line)
        cw_buffer_printf(out, "; the texts are equal, but line %d has a code that is not modelled",
                         diff->programs[CW_NEW].unmodelled_line);
    cw_buffer_putc(out, '.');
}

static void put_heading(cw_buffer *out, const comparison *of, int side)
{
    const cw_diff_program *program = &of->diff.programs[side];
    cw_buffer_printf(out, "%s%s ", paint(of, side_colours[side]), side == CW_OLD ? "---" : "+++");
    cw_put_plain(out, of->sides[side].name);
    cw_buffer_printf(out, "%s  ", paint(of, PLAIN));
    cw_put_plain(out, of->sides[side].machine->name);
    cw_buffer_printf(out, ", %zu block%s, %s\n", program->blocks, program->blocks == 1 ? "" : "s",
                     cw_say_time(program->seconds).text);
}

static void put_lines(cw_buffer *out, const comparison *of, const char *kind,
                      const cw_lines lines[CW_SIDES])
{
    cw_buffer_printf(out, "%s%s%s", paint(of, CYAN), kind, paint(of, PLAIN));
    for (int side = 0; side < CW_SIDES; side++)
        if (lines[side].first > 0)
            cw_buffer_printf(out, ", %s%s line%s %s%s", paint(of, side_colours[side]),
                             side_names[side], lines[side].last > lines[side].first ? "s" : "",
                             say_lines(lines[side]).text, paint(of, PLAIN));
    cw_buffer_puts(out, ": ");
}

static void put_region(cw_buffer *out, const comparison *of, const cw_diff_region *region)
{
    put_lines(out, of, cw_region_kind_name(region->kind), region->lines);
    const int side = region->kind == CW_REGION_REMOVED ? CW_OLD : CW_NEW;
    if (region->lines[!side].first > 0)
        cw_buffer_printf(out, "%s%s mm%s away at %s line %d", paint(of, BOLD),
                         cw_fixed(region->distance, 4).text, paint(of, PLAIN), side_names[side],
                         region->line[side]);
    else
        cw_buffer_printf(out, "the %s program has no cut to compare", side_names[!side]);
    if (of->diff.radius > 0)
        cw_buffer_printf(out, ", from %s to %s degrees", cw_say_angle(region->from).text,
                         cw_say_angle(region->to).text);
    cw_buffer_putc(out, '\n');
}

static void put_rest(cw_buffer *out, size_t listed, size_t count, const char *what)
{
    if (count > listed)
        cw_buffer_printf(out, "... and %zu more %s\n", count - listed, what);
}

void put_diff_text(cw_buffer *out, const comparison *of)
{
    const cw_diff *diff = &of->diff;
    for (int side = 0; side < CW_SIDES; side++)
        put_heading(out, of, side);
    for (size_t i = 0; i < diff->regions.count; i++)
        put_region(out, of, &diff->regions.items[i]);
    put_rest(out, diff->regions.count, diff->region_count, "regions");
    for (size_t i = 0; i < diff->changes.count; i++) {
        const cw_diff_change *change = &diff->changes.items[i];
        put_lines(out, of, cw_change_kind_name(change->kind), change->lines);
        cw_put_plain(out, change->text);
        cw_buffer_putc(out, '\n');
    }
    put_rest(out, diff->changes.count, diff->change_count, "changes");
    cw_buffer_puts(out, paint(of, BOLD));
    put_diff_verdict(out, of);
    cw_buffer_printf(out, "%s\n", paint(of, PLAIN));
}

static void put_json_lines(cw_json *json, const cw_lines lines[CW_SIDES])
{
    for (int side = 0; side < CW_SIDES; side++) {
        cw_json_open(json, side == CW_OLD ? "old_lines" : "new_lines", '[');
        if (lines[side].first > 0) {
            cw_json_number(json, NULL, lines[side].first);
            cw_json_number(json, NULL, lines[side].last);
        }
        cw_json_close(json, ']');
    }
}

static void put_json_region(cw_json *json, const cw_diff_region *region)
{
    cw_json_open_on_one_line(json, NULL, '{');
    cw_json_string(json, "kind", cw_region_kind_name(region->kind));
    cw_json_number(json, "from", region->from / CW_DEGREE);
    cw_json_number(json, "to", region->to / CW_DEGREE);
    cw_json_number(json, "distance", region->distance);
    cw_json_number(json, "old_line", region->line[CW_OLD]);
    cw_json_number(json, "new_line", region->line[CW_NEW]);
    put_json_lines(json, region->lines);
    cw_json_close(json, '}');
}

static void put_json_change(cw_json *json, const cw_diff_change *change)
{
    cw_json_open_on_one_line(json, NULL, '{');
    cw_json_string(json, "kind", cw_change_kind_name(change->kind));
    put_json_lines(json, change->lines);
    cw_json_string(json, "message", change->text);
    cw_json_close(json, '}');
}

static void put_json_side(cw_json *json, const comparison *of, int side)
{
    const cw_diff_program *program = &of->diff.programs[side];
    cw_json_open_on_one_line(json, side_names[side], '{');
    cw_json_string(json, "name", of->sides[side].name);
    cw_json_string(json, "machine", of->sides[side].machine->name);
    cw_json_number(json, "blocks", (double)program->blocks);
    cw_json_bool(json, "complete", !program->unmodelled_line);
    cw_json_number(json, "cut_length", program->length);
    cw_json_number(json, "cycle_time", program->seconds);
    cw_json_close(json, '}');
}

void put_diff_json(cw_buffer *out, const comparison *of)
{
    const cw_diff *diff = &of->diff;
    cw_json json = {.out = out};
    cw_json_open(&json, NULL, '{');
    cw_json_bool(&json, "same", diff->same);
    cw_json_string(&json, "units", "mm");
    cw_json_number(&json, "max_distance", diff->max_distance);
    cw_json_number(&json, "tolerance", of->options.tolerance);
    cw_json_number(&json, "region_count", (double)diff->region_count);
    cw_json_number(&json, "change_count", (double)diff->change_count);
    cw_json_open(&json, "regions", '[');
    for (size_t i = 0; i < diff->regions.count; i++)
        put_json_region(&json, &diff->regions.items[i]);
    cw_json_close(&json, ']');
    cw_json_open(&json, "changes", '[');
    for (size_t i = 0; i < diff->changes.count; i++)
        put_json_change(&json, &diff->changes.items[i]);
    cw_json_close(&json, ']');
    for (int side = 0; side < CW_SIDES; side++)
        put_json_side(&json, of, side);
    put_json_warnings(&json, of->log);
    cw_json_close(&json, '}');
}
