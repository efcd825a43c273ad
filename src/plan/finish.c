/* The cutter comes down in the middle of the groove, and stays at depth from ring to ring. */
#include "plan/operations.h"

#include <stdlib.h>

/* Steeper than a roughing ramp, since the groove has been roughed out. */
#define RAMP_SLOPE 0.1

/* The first pose of a pass, and which way the development's angle goes from it. */
typedef struct start {
    cw_pose pose;
    double way;
} start;

static start start_of(const cw_pass *pass)
{
    const cw_span *lead = pass->items;
    return (start){cw_span_at(lead, lead->from).pose, lead->to > lead->from ? 1 : -1};
}

static void turn_pass(cw_pass *pass, double turns)
{
    for (size_t i = 0; i < pass->count; i++)
        pass->items[i].turns += turns;
}

static void enter(cw_planner *plan, cw_pass *pass)
{
    const cw_track *track = plan->track;
    const start first = start_of(pass);
    const double top = cw_barrel_cleared_to(track, track->cutter.diameter / 2) + CW_RAMP_GAP;
    const double ramp = first.way * (top - first.pose.z) / (RAMP_SLOPE * first.pose.z);
    const double turns = cw_turns_towards(plan, first.pose.a - cw_hand(track) * ramp);
    const double angle = cw_hand(track) * (first.pose.a + turns);
    const cw_pose entry = cw_lane_pose(track, CW_MIDDLE_LANE, angle - ramp, top);
    turn_pass(pass, turns);
    cw_plan_over(plan, entry);
    cw_plan_remark(plan, "Ramp down the middle of the groove");
    cw_plan_link(plan, entry);
    cw_barrel_run(plan, CW_MIDDLE_LANE, angle - ramp, angle, first.pose.z);
}

/* Rings that go opposite ways meet end to start; others are joined along the middle. */
static void cross_over(cw_planner *plan, cw_pass *pass)
{
    const cw_track *track = plan->track;
    turn_pass(pass, cw_turns_towards(plan, start_of(pass).pose.a));
    const cw_pose first = start_of(pass).pose;
    if (fabs(first.a - plan->at.a) <= plan->rules.angle_step + 1e-9)
        return;
    const double from = cw_hand(track) * plan->at.a;
    cw_plan_link(plan, cw_lane_pose(track, CW_MIDDLE_LANE, from, first.z));
    cw_barrel_run(plan, CW_MIDDLE_LANE, from, cw_hand(track) * first.a, first.z);
}

static const char *name_of(const cw_track *track, const cw_contour *contour, size_t ring)
{
    const cw_lane lane = cw_lane_of(&contour->spans.items[contour->rings.items[ring].first]);
    const bool on_flank = track->cut.strategy == CW_RADIAL ? ring + 2 >= contour->rings.count
                                                           : lane.aim != CW_ALONG_X;
    if (contour->rings.count == 1)
        return "both flanks and the floor";
    return !on_flank ? "floor" : lane.flank == CW_LOWER_FLANK ? "lower flank" : "upper flank";
}

static void cut_ring(cw_planner *plan, const cw_contour *contour, size_t ring, cw_pass *pass)
{
    (ring == 0 ? enter : cross_over)(plan, pass);
    cw_plan_remark(plan, "Finishing pass %zu of %zu, %s", ring + 1, contour->rings.count,
                   name_of(plan->track, contour, ring));
    cw_pose first = start_of(pass).pose;
    first.a = plan->at.a;
    cw_plan_link(plan, first);
    cw_plan_pass(plan, pass);
}

void cw_barrel_finish(cw_planner *plan, const cw_contour *contour)
{
    for (size_t i = 0; i < contour->rings.count && !cw_plan_is_full(plan); i++) {
        cw_pass pass = {0};
        cw_pass_round(contour, contour->rings.items[i], &pass);
        plan->toolpath->steps.failed |= pass.failed;
        if (!pass.failed)
            cut_ring(plan, contour, i, &pass);
        free(pass.items);
    }
    cw_plan_remark(plan, "Retreat");
    cw_plan_rise(plan);
}
