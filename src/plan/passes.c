/* The finishing passes of a track: how many there are, and where they run. */
#include "plan/contour.h"

#include "model/part/bar.h"
#include "plan/cutter_fit.h"
#include "plan/lane.h"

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

/* A pass that is aimed `miss` off the flank's normal falls short of it by shift (1 - cos miss), and
 * by more where the flank curves away. That is why N bands leave 1 / N^2 as much. */
static double left_on_flank(const void *context, cw_state motion)
{
    const passes *of = context;
    const cw_range extent = cw_flank_extent(of->track, motion);
    const double miss = (cw_flank_pressure_angle(motion, extent.least) -
                         cw_flank_pressure_angle(motion, extent.most)) /
                        (2 * of->bands);
    const cw_range bends = cw_pitch_curvatures(CW_LOWER_FLANK, motion, extent.least);
    const double bend = of->track->groove ? fmax(bends.most, -bends.least) : bends.most;
    return of->shift * (1 - cos(miss)) / fmax(1 - of->shift * bend, 0.01);
}

/* A flat end touches the floor only at Y = 0, and a cutter that is shifted in Y does not quite
 * reach the floor's edge there. It passes over that edge a little to one side, and so higher. */
static double left_on_floor(const void *context, cw_state motion)
{
    const passes *of = context;
    const cw_track *track = of->track;
    const double radius = track->cutter.diameter / 2;
    const cw_range extent = cw_flank_extent(track, motion);
    const double lean = fabs(cw_flank_pressure_angle(motion, extent.least));
    const double miss =
        (lean - fabs(cw_flank_pressure_angle(motion, extent.most))) / (2 * of->bands);
    const double across = (radius + of->shift) * cos(lean) - of->shift * cos(miss);
    const double along = (radius + of->shift) * sin(lean) - of->shift * sin(miss);
    const double aside = (along - cw_half_chord(radius, across)) * cos(lean);
    return aside > 0 ? aside * aside / (2 * track->cam->blank.inner) : 0;
}

static double most(const passes *of, cw_motion_measure *left)
{
    return fmax(cw_peak_of(&of->track->development, left, of).value, 0);
}

/* What the exact path may leave once the blocks have had their share; NaN if nothing is asked. */
static double form_budget(const cw_cut *cut)
{
    const double budget = cut->form_tolerance - cut->tolerance - RESERVE;
    return budget < RESERVE ? RESERVE : budget;
}

static passes passes_for(const cw_track *track)
{
    passes chosen = {track, cw_finishing_shift(track), 1};
    const double budget = form_budget(&track->cut);
    if (chosen.shift > 0 && track->cut.strategy == CW_OFFSET && !isnan(budget))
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

/* From the middle outwards. The sides take turns, so that each ring starts where the last ended. */
static void add_floor(cw_contour *contour, const passes *of)
{
    const int lanes = floor_lanes(of);
    /* A cutter that is shifted in X alone runs in the outermost lanes anyway. */
    const int wanted = of->track->cut.strategy == CW_RADIAL ? lanes - 2 : lanes;
    for (int i = 0; i < wanted; i++) {
        cw_lane lane = cw_nth_lane(i, lanes, of->shift);
        lane.aim = CW_ALONG_X;
        (void)cw_add_ring(contour, of->track, lane, cw_finishing_tip(of->track), NULL);
    }
}

static void tell_of_passes(const passes *of, const cw_contour *contour, cw_log *log)
{
    const cw_track *track = of->track;
    const cw_where where = cw_where_in(track->cam, track->cut.line);
    for (size_t i = 0; i < contour->spans.count; i++) {
        const cw_span *span = &contour->spans.items[i];
        if (span->role == CW_SPAN_FILLET && cw_has_fillet_before(track, span->section))
            cw_warn_of_fillet(span, log);
    }
    if (cw_face_radius(track) > 0 && !track->cam->blank.plate &&
        track->cut.form_tolerance <= track->cut.tolerance)
        cw_warn(log, where,
                "the path's tolerance of %s can use up the whole form-tolerance, however many "
                "passes there are; use a smaller tolerance",
                cw_say_length(track->cut.tolerance, track->cam->units).text);
    if (of->bands > 1)
        cw_note(log, where,
                "to meet the form-tolerance, %s takes %d passes; a cutter nearer the roller's size "
                "needs fewer",
                track->groove ? "each flank" : "the cam", of->bands);
}

/* Adds a ring for each pass: a floor's first, and then the flanks'. */
cw_status cw_contour_of(const cw_track *track, cw_contour *contour, cw_log *log)
{
    *contour = (cw_contour){0};
    CW_TRY(cw_check_cutter_fits(track, log));
    const passes of = passes_for(track);
    const double tip = cw_finishing_tip(track);
    const int flanks = track->groove && of.shift > 0 ? 2 : 1;
    if (track->groove)
        add_floor(contour, &of);
    for (int pass = 0; pass < of.bands * flanks; pass++) {
        const cw_lane lane = {pass % flanks ? CW_UPPER_FLANK : CW_LOWER_FLANK, of.shift,
                              cw_band_aim(track, of.bands - 1 - pass / flanks, of.bands)};
        long narrow = 0;
        if (!cw_add_ring(contour, track, lane, tip, &narrow))
            return cw_refuse_neck(track, narrow, log);
    }
    if (contour->spans.failed || contour->rings.failed)
        return cw_no_memory(log);
    if (track->cam->blank.plate)
        cw_make_room_for_leads(contour);
    tell_of_passes(&of, contour, log);
    return CW_OK;
}
