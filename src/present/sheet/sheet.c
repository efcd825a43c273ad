#include "present/sheet/sheet.h"

#include "present/sheet/parts.h"

#include <stdlib.h>
#include <string.h>

static void name_machine(cw_sheet_side *part)
{
    static const char *const linkages[] = {
        [CW_FOUR_BAR] = "four-bar", [CW_SLIDER_CRANK] = "slider-crank", [CW_FIVE_BAR] = "five-bar"};
    static const char *const arms[] = {[CW_ARM_PLANAR] = "",
                                       [CW_ARM_CONCENTRIC] = " with a concentric arm",
                                       [CW_ARM_HINGED] = " with a hinged arm"};
    static const char *const shapes[] = {
        [CW_SHAPE_CONVEX] = "convex", [CW_SHAPE_CONCAVE] = "concave", [CW_SHAPE_FLAT] = "flat"};
    const cw_side_setup *setup = &part->side.setup;
    cw_snprintf(part->machine, sizeof part->machine, "%s%s, over a %s surface",
                linkages[setup->linkage.kind], arms[setup->arm.kind], shapes[setup->surface.shape]);
}

static cw_status make_side(cw_sheet *sheet, size_t index, cw_log *log)
{
    cw_sheet_side *part = &sheet->sides[index];
    CW_TRY(cw_side_solve(sheet->setup, index, &part->side, log));
    name_machine(part);
    cw_list_settings(&part->settings, &part->side);
    cw_list_figures(&part->figures, &part->side);
    CW_TRY(cw_tabulate_stroke(&part->side, &part->table, log));
    if (sheet->has_wear) {
        part->wear = cw_wear_of(&part->side, CW_WEAR_USUAL);
        cw_list_wear(&part->wear_figures, &part->side, &part->wear);
    }
    const cw_wear_profile work =
        sheet->has_wear ? part->wear.work : cw_wear_of_work(&part->side, CW_WEAR_USUAL);
    cw_check_zones(&part->side, &work, log);
    if (part->settings.failed || part->figures.failed || part->wear_figures.failed)
        return cw_no_memory(log);
    return CW_OK;
}

static const char *advice_for(const cw_suggestion *suggestion)
{
    static const char *const better[] = {
        [CW_GOAL_EVEN] = "These settings remove more evenly than today's.",
        [CW_GOAL_CENTRE] = "These settings remove more at the centre than today's.",
        [CW_GOAL_EDGE] = "These settings remove more at the edge than today's."};
    if (!suggestion->changed)
        return suggestion->searched ? "Keep today's settings: none better was found in the ranges."
                                    : "Keep today's settings: this side gives no range to search.";
    return suggestion->searched ? better[suggestion->goal]
                                : "This side gives no range, but it shares the spindle's speed.";
}

static cw_status compare(cw_sheet_side *part, cw_log *log)
{
    const cw_suggestion *suggestion = &part->suggestion;
    part->advice = advice_for(suggestion);
    cw_check_suggestion(suggestion, log);
    if (!suggestion->changed)
        return CW_OK;
    cw_entries suggested = {0};
    cw_list_settings(&suggested, &suggestion->side);
    cw_list_pin_stroke(&suggested, &suggestion->side);
    cw_list_wear(&suggested, &suggestion->side, &suggestion->wear);
    for (size_t i = 0; i < suggested.count; i++) {
        const cw_entry *entry = &suggested.items[i];
        const cw_entry *today = cw_find_entry(&part->settings, entry->label);
        today = today ? today : cw_find_entry(&part->figures, entry->label);
        today = today ? today : cw_find_entry(&part->wear_figures, entry->label);
        if (today)
            CW_PUSH(&part->comparisons, (cw_comparison){*today, *entry});
    }
    free(suggested.items);
    return suggested.failed || part->comparisons.failed ? cw_no_memory(log) : CW_OK;
}

static cw_status suggest(cw_sheet *sheet, cw_log *log)
{
    cw_suggestion suggestions[CW_MOST_SIDES];
    CW_TRY(cw_suggest_settings(sheet->setup, suggestions, log));
    for (size_t i = 0; i < sheet->side_count; i++) {
        sheet->sides[i].suggestion = suggestions[i];
        CW_TRY(compare(&sheet->sides[i], log));
    }
    return CW_OK;
}

static cw_status copy_warnings(cw_sheet *sheet, cw_log *log)
{
    for (size_t i = 0; i < cw_log_count(log); i++) {
        const cw_message message = cw_log_message(log, i);
        if (message.severity != CW_SEVERITY_WARNING)
            continue;
        char *text = strdup(message.text);
        if (!text || !CW_PUSH(&sheet->warnings, (cw_sheet_warning){message.line, text})) {
            free(text);
            return cw_no_memory(log);
        }
    }
    return CW_OK;
}

cw_status cw_sheet_make(const cw_setup *setup, cw_sheet_options options, cw_sheet *sheet,
                        cw_log *log)
{
    *sheet = (cw_sheet){.setup = setup,
                        .title = *setup->name ? setup->name : "Setup sheet",
                        .has_wear = options.wear || options.suggest,
                        .has_suggestion = options.suggest,
                        .side_count = setup->side_count};
    for (size_t i = 0; i < sheet->side_count; i++)
        CW_TRY(make_side(sheet, i, log));
    if (options.suggest)
        CW_TRY(suggest(sheet, log));
    return log ? copy_warnings(sheet, log) : CW_OK;
}

void cw_sheet_clear(cw_sheet *sheet)
{
    for (size_t i = 0; i < sheet->side_count; i++) {
        cw_sheet_side *part = &sheet->sides[i];
        free(part->settings.items);
        free(part->figures.items);
        free(part->table.cells);
        free(part->wear_figures.items);
        free(part->comparisons.items);
    }
    for (size_t i = 0; i < sheet->warnings.count; i++)
        free(sheet->warnings.items[i].text);
    free(sheet->warnings.items);
    *sheet = (cw_sheet){0};
}
