/* Roughs a groove from the solid, level by level. At each level the cutter ramps down along the
 * lane nearest the middle, slots once round, and then widens the slot towards each flank in turn.
 */
#include "plan/operations.h"

#include "plan/cutter_fit.h"

/* 3 degrees, which an end mill that cannot plunge still takes. */
#define RAMP_SLOPE 0.0524
/* Of the cutter's diameter, so that neighbouring lanes always overlap. */
#define MOST_STEP_OVER 0.9

/* Each goes right round the cam, and the check meets it at every point of the groove. */
enum { MOST_PASSES = 500 };

void cw_run_lane(cw_planner *plan, cw_lane lane, double from, double to, double tip)
{
    const cw_development *development = &plan->track->development;
    if (fabs(to - from) < 1e-9)
        return;
    const double start = fabs(plan->at.z - tip) <= plan->rules.length_step ? tip : plan->at.z;
    const double lift = (tip - start) / (to - from);
    const long way = to > from ? 1 : -1, last = cw_section_index(development, to);
    for (long i = cw_section_index(development, from); i != last + way && !cw_plan_is_full(plan);
         i += way) {
        const cw_section section = cw_section_at(development, i);
        const double angle = section.to - section.from;
        cw_span span = cw_lane_span(plan->track, lane, (cw_face_piece){i, false},
                                    start + lift * (section.from - from));
        span.lift = lift * angle;
        span.role = CW_SPAN_CLEARING;
        span.from = cw_clamp((from - section.from) / angle, 0, 1);
        span.to = cw_clamp((to - section.from) / angle, 0, 1);
        if (fabs(span.to - span.from) > 1e-9)
            cw_plan_span(plan, &span);
    }
}

/* Of the circle within which the roughing cutter stays. */
static double roughed_radius(const cw_track *track)
{
    return cw_face_radius(track) - track->cut.allowance - track->rough.allowance;
}

static double roughed_floor(const cw_track *track)
{
    return fmin(cw_finishing_tip(track) + track->rough.allowance / 2, track->cam->blank.outer);
}

/* Shifted in X alone, the cutter clears less than that circle on a slope. To one side of the
 * spindle's plane, its flat end leaves the floor higher than its tip. */
double cw_groove_cleared_to(const cw_track *track, double cutter_radius)
{
    const double margin = 0.1;
    if (!track->rough.line)
        return track->cam->blank.outer;
    const double sure = track->cut.strategy == CW_RADIAL ? track->rough.cutter.diameter / 2
                                                         : roughed_radius(track) - margin;
    return cutter_radius > sure
               ? track->cam->blank.outer
               : fmin(hypot(roughed_floor(track), roughed_radius(track)), track->cam->blank.outer);
}

typedef struct roughing {
    cw_planner *plan;
    double shift;
    int lanes;
    double angle; /* of the development, where the cutter is */
} roughing;

static cw_lane lane_of(const roughing *of, int number)
{
    cw_lane lane = cw_nth_lane(number, of->lanes, of->shift);
    lane.aim = cw_band_aim(of->plan->track, 0, 1);
    return lane;
}

/* Goes on by `angle`, whichever way gives the direction of cut that the file asks for. */
static void advance(roughing *of, cw_lane lane, double angle, double tip)
{
    const cw_track *track = of->plan->track;
    const bool rising =
        (track->cut.direction == CW_CLIMB) == cw_flank_climbs_rising(track, lane.flank);
    const double from = of->angle;
    of->angle += rising ? angle : -angle;
    cw_plan_link(of->plan, cw_lane_pose(track, lane, from, of->plan->at.z));
    cw_run_lane(of->plan, lane, from, of->angle, tip);
}

static void cut_level(roughing *of, double tip)
{
    advance(of, lane_of(of, 0), (of->plan->at.z - tip) / (RAMP_SLOPE * tip), tip);
    for (int i = 0; i < of->lanes && !cw_plan_is_full(of->plan); i++)
        advance(of, lane_of(of, i), CW_TURN, tip);
}

static int steps_in(double length, double most)
{
    return (int)cw_clamp(ceil(length / most - 1e-6), 0, CW_MOST_STEPS);
}

cw_status cw_rough_groove(cw_planner *plan)
{
    const cw_track *track = plan->track;
    const cw_rough *asked = &track->rough;
    const double rim = track->cam->blank.outer, depth = rim - roughed_floor(track);
    const double shift = fmax(roughed_radius(track) - asked->cutter.diameter / 2, 0);
    const double step_over = fmin(asked->step_over, MOST_STEP_OVER * asked->cutter.diameter);
    const int levels = steps_in(depth, asked->step_down);
    roughing of = {plan, shift, 1 + steps_in(2 * shift, step_over), 0};
    if ((double)levels * of.lanes > MOST_PASSES)
        return cw_error(plan->log, cw_where_in(track->cam, asked->line),
                        "roughing would take more than %d passes; use a larger step-down or "
                        "step-over",
                        MOST_PASSES);
    const cw_pose entry = cw_lane_pose(track, lane_of(&of, 0), of.angle, rim + CW_RAMP_GAP);
    cw_plan_over(plan, entry);
    cw_plan_link(plan, entry);
    for (int level = 1; level <= levels && !cw_plan_is_full(plan); level++) {
        const double tip = rim - depth * level / levels;
        cw_plan_remark(plan, "Roughing level %d of %d, to a radius of %s", level, levels,
                       cw_say_length(tip, track->cam->units).text);
        cut_level(&of, tip);
    }
    return CW_OK;
}
