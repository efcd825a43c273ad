#include "plan/toolpath.h"

#include "plan/kind.h"

#include <stdlib.h>

static cw_status rough(cw_planner *plan)
{
    const cw_cam *cam = plan->cam;
    const cw_rough *asked = &cam->rough;
    const cw_feed_law law = {.cam = cam, .feed = asked->feed, .most = plan->machine->most};
    /* A tenth of the allowance saves most of the blocks, and the finishing cutter will not notice.
     */
    const double tolerance =
        cw_clamp(asked->allowance / 10, cam->cut.tolerance, fmax(0.05, cam->cut.tolerance));
    cw_plan_begin(plan,
                  (cw_operation){asked->line, &asked->cutter, asked->spindle, tolerance, law});
    return cw_kind_of(cam)->rough(plan);
}

cw_status cw_plan(const cw_cam *cam, const cw_contour *contour, const cw_machine_limits *machine,
                  cw_toolpath *toolpath, cw_log *log)
{
    cw_planner plan = {.cam = cam, .machine = machine, .toolpath = toolpath, .log = log};
    cw_operation finishing = {.line = cam->cut.line,
                              .cutter = &cam->cutter,
                              .spindle = cam->cut.spindle,
                              .tolerance = cam->cut.tolerance};
    *toolpath = (cw_toolpath){0};
    CW_TRY(cw_feed_law_of(cam, machine->most, &finishing.law, log));
    if (cam->rough.line)
        CW_TRY(rough(&plan));
    cw_plan_begin(&plan, finishing);
    cw_kind_of(cam)->finish(&plan, contour);
    cw_plan_end(&plan);
    if (toolpath->steps.failed || toolpath->remarks.failed)
        return cw_no_memory(log);
    const double tolerance = plan.rules.tolerance;
    const cw_where where = cw_where_in(cam, cam->cut.line);
    if (toolpath->steps.count > CW_MOST_STEPS)
        return cw_error(
            log, where,
            "the program would have more than %d blocks; use a wider tolerance or a faster feed",
            CW_MOST_STEPS);
    if (plan.worst_error > cam->cut.tolerance && tolerance > cam->cut.tolerance)
        cw_note(
            log, where,
            "the path is held to %s, not %s, because the machine's decimals alone can move it by "
            "%s; give the profile more decimals if the control takes them",
            cw_say_error(tolerance, cam->units).text,
            cw_say_error(cam->cut.tolerance, cam->units).text,
            cw_say_error(machine->rounding, cam->units).text);
    return CW_OK;
}

void cw_toolpath_free(cw_toolpath *toolpath)
{
    free(toolpath->steps.items);
    cw_buffer_free(&toolpath->remarks);
    *toolpath = (cw_toolpath){0};
}
