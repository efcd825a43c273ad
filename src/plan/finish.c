/* The way to each finishing pass. The table turns rapidly only with the cutter above the blank. */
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

/* The cutter comes down in the middle of a groove, and stays at depth from ring to ring. */
static void ramp_down(cw_planner *plan, cw_pass *pass)
{
    const cw_track *track = plan->track;
    const start first = start_of(pass);
    const double top = cw_groove_cleared_to(track, track->cutter.diameter / 2) + CW_RAMP_GAP;
    const double ramp = first.way * (top - first.pose.z) / (RAMP_SLOPE * first.pose.z);
    const double turns = cw_turns_towards(plan, first.pose.a - cw_hand(track) * ramp);
    const double angle = cw_hand(track) * (first.pose.a + turns);
    const cw_pose entry = cw_lane_pose(track, CW_MIDDLE_LANE, angle - ramp, top);
    turn_pass(pass, turns);
    cw_plan_over(plan, entry);
    cw_plan_remark(plan, "Ramp down the middle of the groove");
    cw_plan_link(plan, entry);
    cw_run_lane(plan, CW_MIDDLE_LANE, angle - ramp, angle, first.pose.z);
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
    cw_run_lane(plan, CW_MIDDLE_LANE, from, cw_hand(track) * first.a, first.z);
}

static const char *name_of(const cw_track *track, const cw_contour *contour, size_t ring)
{
    const cw_lane lane = contour->spans.items[contour->rings.items[ring].first].lane;
    const bool on_flank = track->cut.strategy == CW_RADIAL ? ring + 2 >= contour->rings.count
                                                           : lane.aim != CW_ALONG_X;
    if (contour->rings.count == 1)
        return "both flanks and the floor";
    return !on_flank ? "floor" : lane.flank == CW_LOWER_FLANK ? "lower flank" : "upper flank";
}

/* On an open track the cutter goes down in the air, beyond the blank's end or rim. From there its
 * way along X, or along a radius, is free, since no part of the face overhangs. */
static void come_from_outside(cw_planner *plan, cw_pass *pass)
{
    const cw_blank *blank = &plan->track->cam->blank;
    const double gap = plan->track->cutter.diameter / 2 + plan->machine->clearance;
    turn_pass(pass, cw_turns_towards(plan, start_of(pass).pose.a));
    cw_pose outside = start_of(pass).pose;
    if (blank->plate) {
        const double scale = fmax((blank->outer + gap) / hypot(outside.x, outside.y), 1);
        outside.x *= scale;
        outside.y *= scale;
    } else {
        outside.x = fmax(blank->top + gap, outside.x);
    }
    cw_plan_over(plan, outside);
    cw_plan_remark(plan, "Approach");
    /* Beside a plate the tip goes down towards whatever holds it, so it feeds. */
    (blank->plate ? cw_plan_link : cw_plan_rapid)(plan, outside);
}

static void cut_ring(cw_planner *plan, const cw_contour *contour, size_t ring, cw_pass *pass)
{
    if (plan->track->groove) {
        (ring == 0 ? ramp_down : cross_over)(plan, pass);
        cw_plan_remark(plan, "Finishing pass %zu of %zu, %s", ring + 1, contour->rings.count,
                       name_of(plan->track, contour, ring));
    } else {
        come_from_outside(plan, pass);
    }
    if (plan->machine->loops) {
        cw_plan_step(plan,
                     (cw_step){.kind = CW_STEP_LOOPS, .path = {.from = plan->at, .to = plan->at}});
        return;
    }
    cw_pose first = start_of(pass).pose;
    first.a = plan->at.a;
    cw_plan_link(plan, first);
    cw_plan_pass(plan, pass);
}

void cw_finish(cw_planner *plan, const cw_contour *contour)
{
    for (size_t i = 0; i < contour->rings.count && !cw_plan_is_full(plan); i++) {
        cw_pass pass = {0};
        cw_pass_round(contour, contour->rings.items[i], &pass);
        plan->toolpath->steps.failed |= pass.failed;
        if (!pass.failed)
            cut_ring(plan, contour, i, &pass);
        free(pass.items);
        if (!plan->track->groove || i + 1 == contour->rings.count) {
            cw_plan_remark(plan, "Retreat");
            cw_plan_rise(plan);
        }
    }
}
