/* The cutter goes down to depth in the air beyond the blank's face, and comes to the cam along X.
 * The table turns rapidly only while the cutter is above the blank. */
#include "plan/face.h"

#include <stdlib.h>

static void cut_pass(cw_planner *plan, cw_pass *pass)
{
    const cw_track *track = plan->track;
    const double turns = cw_turns_towards(plan, cw_span_at(pass->items, pass->items->from).pose.a);
    for (size_t i = 0; i < pass->count; i++)
        pass->items[i].turns += turns;
    const cw_pose first = cw_span_at(pass->items, pass->items->from).pose;
    const double beyond = fmax(
        track->cam->blank.top + track->cutter.diameter / 2 + plan->machine->clearance, first.x);
    cw_plan_over(plan, (cw_pose){beyond, first.y, first.z, first.a});
    cw_plan_remark(plan, "Approach");
    cw_plan_rapid(plan, (cw_pose){beyond, first.y, first.z, first.a});
    if (plan->machine->loops) {
        cw_plan_step(plan,
                     (cw_step){.kind = CW_STEP_LOOPS, .path = {.from = plan->at, .to = plan->at}});
    } else {
        cw_plan_link(plan, first);
        cw_plan_pass(plan, pass);
    }
    cw_plan_remark(plan, "Retreat");
    cw_plan_rise(plan);
}

void cw_face_finish(cw_planner *plan, const cw_contour *contour)
{
    for (size_t i = 0; i < contour->rings.count; i++) {
        cw_pass pass = {0};
        cw_pass_round(contour, contour->rings.items[i], &pass);
        plan->toolpath->steps.failed |= pass.failed;
        if (!pass.failed)
            cut_pass(plan, &pass);
        free(pass.items);
    }
}
