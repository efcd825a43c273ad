/* The cutter goes down to depth in the air outside the blank, and comes to the cam along a radius.
 * That way is always free, since no part of the outline overhangs. */
#include "plan/disc.h"

#include <stdlib.h>

static void cut_pass(cw_planner *plan, cw_pass *pass)
{
    const cw_track *track = plan->track;
    const double turns = cw_turns_towards(plan, cw_span_at(pass->items, pass->items->from).pose.a);
    for (size_t i = 0; i < pass->count; i++)
        pass->items[i].turns += turns;
    const cw_pose first = cw_span_at(pass->items, pass->items->from).pose;
    const double clear =
        track->cam->blank.outer + track->cutter.diameter / 2 + plan->machine->clearance;
    const double scale = fmax(clear / hypot(first.x, first.y), 1);
    const cw_pose outside = {scale * first.x, scale * first.y, first.z, first.a};
    cw_plan_over(plan, outside);
    cw_plan_remark(plan, "Approach");
    cw_plan_link(plan, outside);
    cw_plan_link(plan, first);
    cw_plan_pass(plan, pass);
    cw_plan_remark(plan, "Retreat");
    cw_plan_rise(plan);
}

void cw_disc_finish(cw_planner *plan, const cw_contour *contour)
{
    cw_pass pass = {0};
    cw_pass_round(contour, contour->rings.items[0], &pass);
    plan->toolpath->steps.failed |= pass.failed;
    if (!pass.failed)
        cut_pass(plan, &pass);
    free(pass.items);
}
