#include "plan/toolpath.h"

#include "plan/kind.h"

#include <stdlib.h>

static cw_status rough(cw_planner *plan)
{
    const cw_track *track = plan->track;
    const cw_rough *asked = &track->rough;
    const cw_feed_law law = {.track = track, .feed = asked->feed, .most = plan->machine->most};
    /* A tenth of the allowance saves most of the blocks, and the finishing cutter will not notice.
     */
    const double tolerance =
        cw_clamp(asked->allowance / 10, track->cut.tolerance, fmax(0.05, track->cut.tolerance));
    cw_plan_begin(plan,
                  (cw_operation){asked->line, &asked->cutter, asked->spindle, tolerance, law});
    return cw_kind_planner_of(track)->rough(plan);
}

cw_status cw_plan(const cw_track *track, const cw_contour *contour,
                  const cw_machine_limits *machine, cw_toolpath *toolpath, cw_log *log)
{
    cw_planner plan = {.track = track, .machine = machine, .toolpath = toolpath, .log = log};
    cw_operation finishing = {.line = track->cut.line,
                              .cutter = &track->cutter,
                              .spindle = track->cut.spindle,
                              .tolerance = track->cut.tolerance};
    *toolpath = (cw_toolpath){0};
    CW_TRY(cw_feed_law_of(track, machine->most, &finishing.law, log));
    if (track->rough.line)
        CW_TRY(rough(&plan));
    cw_plan_begin(&plan, finishing);
    cw_kind_planner_of(track)->finish(&plan, contour);
    cw_plan_end(&plan);
    if (toolpath->steps.failed || toolpath->remarks.failed)
        return cw_no_memory(log);
    const double tolerance = plan.rules.tolerance;
    const cw_where where = cw_where_in(track->cam, track->cut.line);
    if (toolpath->steps.count > CW_MOST_STEPS)
        return cw_error(
            log, where,
            "the program would have more than %d blocks; use a wider tolerance or a faster feed",
            CW_MOST_STEPS);
    if (plan.worst_error > track->cut.tolerance && tolerance > track->cut.tolerance)
        cw_note(
            log, where,
            "the path is held to %s, not %s, because the machine's decimals alone can move it by "
            "%s; give the profile more decimals if the control takes them",
            cw_say_error(tolerance, track->cam->units).text,
            cw_say_error(track->cut.tolerance, track->cam->units).text,
            cw_say_error(machine->rounding, track->cam->units).text);
    return CW_OK;
}

void cw_toolpath_free(cw_toolpath *toolpath)
{
    free(toolpath->steps.items);
    cw_buffer_free(&toolpath->remarks);
    *toolpath = (cw_toolpath){0};
}
