/* Warnings that come from the removal on the work. */
#include "present/sheet/parts.h"

/* Of the mean removal. A rule of thumb: such a zone takes ten times as long to polish out. */
static const double HARDLY_WORKED = 0.1;

static void warn_of_zones(const cw_side *side, const cw_wear_profile *work, const char *settings,
                          int line, cw_log *log)
{
    const cw_where where = {side->file, line};
    if (work->mean_speed == 0) {
        cw_warn(log, where, "%s settings remove nothing, as nothing slides; change a speed",
                settings);
        return;
    }
    for (int last = 0; last < work->count; last++) {
        if (work->removal[last] >= HARDLY_WORKED)
            continue;
        const int first = last;
        while (last + 1 < work->count && work->removal[last + 1] < HARDLY_WORKED)
            last++;
        const bool rim = last == work->count - 1;
        const char *inner = first == 0 ? "centre" : "zone";
        cw_warn(log, where,
                "%s settings hardly work the %s: %s %s%s%s from the axis, removal is under %s%% of "
                "the mean; %s",
                settings, rim ? "rim" : inner, first == last ? "at" : "between",
                cw_say_size(work->radius[first], side->units).text, first == last ? "" : " and ",
                first == last ? "" : cw_say_size(work->radius[last], side->units).text,
                cw_trimmed(100 * HARDLY_WORKED, 0).text,
                rim ? "more stroke or offset, or a larger tool, would reach it"
                    : "bring the tool over it, or change the tool's speed");
    }
}

void cw_check_zones(const cw_side *side, const cw_wear_profile *work, cw_log *log)
{
    const cw_side_setup *setup = &side->setup;
    warn_of_zones(side, work, "today's", setup->stroke.line ? setup->stroke.line : setup->line,
                  log);
}

void cw_check_suggestion(const cw_suggestion *suggestion, cw_log *log)
{
    const cw_side *side = &suggestion->side;
    const cw_wear_profile *work = &suggestion->wear.work;
    const int line = side->setup.suggest.line ? side->setup.suggest.line : side->setup.line;
    if (suggestion->changed)
        warn_of_zones(side, work, "the suggested", line, log);
    const bool edge = suggestion->goal == CW_GOAL_EDGE;
    if (!suggestion->searched || suggestion->goal == CW_GOAL_EVEN || (work->lean > 0) != edge)
        return;
    cw_warn(log, ((cw_where){side->file, line}),
            "the best settings found still take more from the %s than from the %s; widen the "
            "ranges, or add one for another setting",
            edge ? "centre" : "edge", edge ? "edge" : "centre");
}
