/* The finishing passes of a roller's flanks and floor: how many there are, and where they run. */
#include "plan/lane.h"

#include "geom/solve.h"

enum { MOST_BANDS = 16, MOST_FLOOR_LANES = 200 };

/* Of the cutter's diameter, between lanes on the floor. */
#define FLOOR_STEP 0.9
/* Of a form-tolerance, kept back for the accuracy of the check. */
#define RESERVE 2e-4

typedef struct passes {
    const cw_track *track;
    double shift;
    int bands; /* on each flank */
} passes;

typedef double leftover(const passes *of, cw_state motion);

/* A pass that is aimed `miss` off the flank's normal falls short of it by shift (1 - cos miss), and
 * by more where the flank curves away. That is why N bands leave 1 / N^2 as much. */
static double left_on_flank(const passes *of, cw_state motion)
{
    const cw_range extent = cw_flank_extent(of->track, motion);
    const double miss = (cw_flank_pressure_angle(motion, extent.least) -
                         cw_flank_pressure_angle(motion, extent.most)) /
                        (2 * of->bands);
    const cw_range bends = cw_pitch_curvatures(CW_LOWER_FLANK, motion, extent.least);
    const double bend =
        of->track->cam->type == CW_BARREL_CAM ? fmax(bends.most, -bends.least) : bends.most;
    return of->shift * (1 - cos(miss)) / fmax(1 - of->shift * bend, 0.01);
}

/* A flat end touches the floor only at Y = 0, and a cutter that is shifted in Y does not quite
 * reach the floor's edge there. It passes over that edge a little to one side, and so higher. */
static double left_on_floor(const passes *of, cw_state motion)
{
    const cw_track *track = of->track;
    const double radius = track->cutter.diameter / 2;
    const cw_range extent = cw_flank_extent(track, motion);
    const double lean = fabs(cw_flank_pressure_angle(motion, extent.least));
    const double miss =
        (lean - fabs(cw_flank_pressure_angle(motion, extent.most))) / (2 * of->bands);
    const double across = (radius + of->shift) * cos(lean) - of->shift * cos(miss);
    const double along = (radius + of->shift) * sin(lean) - of->shift * sin(miss);
    const double aside = (along - sqrt(fmax(radius * radius - across * across, 0))) * cos(lean);
    return aside > 0 ? aside * aside / (2 * track->cam->blank.inner) : 0;
}

typedef struct leftover_survey {
    const passes *of;
    leftover *left;
    const cw_section *section;
} leftover_survey;

static double left_at(const void *context, double angle)
{
    const leftover_survey *survey = context;
    return survey->left(survey->of, cw_section_state(survey->section, angle));
}

static double most(const passes *of, leftover *left)
{
    double worst = 0;
    for (size_t i = 0; i < of->track->development.sections.count; i++) {
        const cw_section *section = &of->track->development.sections.items[i];
        const cw_function f = {left_at, &(leftover_survey){of, left, section}};
        worst = fmax(worst,
                     cw_maximum(f, section->from, section->to, cw_section_samples(section)).value);
    }
    return worst;
}

/* What the exact path may leave once the blocks have had their share; NaN if nothing is asked. */
static double form_budget(const cw_cut *cut)
{
    const double budget = cut->form_tolerance - cut->tolerance - RESERVE;
    return budget < RESERVE ? RESERVE : budget;
}

static passes passes_for(const cw_track *track)
{
    const double shift =
        cw_face_radius(track) - track->cutter.diameter / 2 - track->cut.allowance;
    passes chosen = {track, fabs(shift) < 1e-8 ? 0 : shift, 1};
    const double budget = form_budget(&track->cut);
    if (chosen.shift > 0 && track->cut.strategy != CW_RADIAL && !isnan(budget))
        chosen.bands =
            (int)cw_clamp(ceil(sqrt(most(&chosen, left_on_flank) / budget)), 1, MOST_BANDS);
    return chosen;
}

/* The floor may keep as much as the flanks may. */
static int floor_lanes(const passes *of)
{
    const cw_track *track = of->track;
    const double radius = track->cutter.diameter / 2, budget = form_budget(&track->cut);
    const double allowed =
        isnan(budget) ? fmax(most(of, left_on_flank), track->cut.tolerance) : budget;
    if (of->shift <= FLOOR_STEP * radius &&
        (track->cut.strategy == CW_RADIAL || most(of, left_on_floor) <= allowed))
        return 0;
    return 1 + (int)fmin(ceil(of->shift / (FLOOR_STEP * radius)), MOST_FLOOR_LANES);
}

static void add_ring(cw_contour *contour, const cw_track *track, cw_lane lane, double lead_room)
{
    const size_t count = track->development.sections.count;
    const double tip = cw_groove_tip(track);
    CW_PUSH(&contour->rings, (cw_ring){.first = contour->spans.count,
                                       .count = count,
                                       .climbs_rising = cw_flank_climbs_rising(track, lane.flank),
                                       .lead_room = lead_room});
    for (size_t i = 0; i < count; i++)
        CW_PUSH(&contour->spans, cw_lane_span(track, lane, (long)i, tip, 0));
}

/* From the middle outwards. The sides take turns, so that each ring starts where the last ended. */
static void add_floor(cw_contour *contour, const passes *of)
{
    const int lanes = floor_lanes(of);
    /* A cutter that is shifted in X alone runs in the outermost lanes anyway. */
    const int wanted = of->track->cut.strategy == CW_RADIAL ? lanes - 2 : lanes;
    for (int i = 0; i < wanted; i++) {
        cw_lane lane = cw_nth_lane(i, lanes, of->shift);
        lane.aim = CW_ALONG_X;
        add_ring(contour, of->track, lane, lane.shift);
    }
}

cw_status cw_groove_contour(const cw_track *track, cw_contour *contour, cw_log *log)
{
    CW_TRY(cw_check_groove_cutters(track, log));
    const passes of = passes_for(track);
    const bool barrel = track->cam->type == CW_BARREL_CAM;
    if (barrel)
        add_floor(contour, &of);
    for (int band = of.bands; band-- > 0;) {
        const double aim = cw_band_aim(track, band, of.bands);
        add_ring(contour, track, (cw_lane){CW_LOWER_FLANK, of.shift, aim},
                 barrel ? of.shift : INFINITY);
        if (barrel && of.shift > 0)
            add_ring(contour, track, (cw_lane){CW_UPPER_FLANK, of.shift, aim}, of.shift);
    }
    if (track->cut.form_tolerance <= track->cut.tolerance)
        cw_warn(log, cw_where_in(track->cam, track->cut.line),
                "the path's tolerance of %s can use up the whole form-tolerance, however many "
                "passes there are; use a smaller tolerance",
                cw_say_length(track->cut.tolerance, track->cam->units).text);
    if (of.bands > 1)
        cw_note(log, cw_where_in(track->cam, track->cut.line),
                "to meet the form-tolerance, %s takes %d passes; a cutter nearer the roller's size "
                "needs fewer",
                barrel ? "each flank" : "the cam", of.bands);
    return CW_OK;
}
