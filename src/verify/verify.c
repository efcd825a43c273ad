/* cw_verify: reads a program, watches and sweeps its moves, then surveys what they leave. */
#include "api/profile.h"
#include "nc/read/work_frame.h"
#include "verify/moves.h"
#include "verify/reference.h"
#include "verify/roughing.h"

#include <stdlib.h>

typedef struct check {
    const cw_track *track;
    const cw_machine *machine;
    cw_contour contour;
    cw_sweep sweep, exact;
    cw_sweep roughing; /* of a cutter that does nothing else */
    cw_removal removal;
    cw_move_checker checker;
    cw_findings findings;
    const cw_move *move; /* the one that is being swept */
    cw_log *log;
} check;

static cw_pose pose_of_move(const void *context, double p)
{
    const check *of = context;
    return cw_work_pose_along(of->machine, of->move, p);
}

static cw_status take_move(void *context, const cw_move *read)
{
    check *of = context;
    cw_move move = *read;
    if (!cw_check_move(&of->checker, &move))
        return CW_OK;
    of->move = &move;
    const bool curved = move.kind != CW_MOVE_LINE && move.kind != CW_MOVE_RAPID;
    const cw_cutter *cutter = cw_cutter_numbered(of->track->cam, move.state.tool);
    const cw_cutter_move path = {pose_of_move, of, curved, move.line, cutter->diameter / 2};
    cw_sweep_add(&of->sweep, path);
    if (cutter->number != of->track->cutter.number)
        cw_sweep_add(&of->roughing, path);
    of->move = NULL;
    if (of->sweep.full)
        return cw_error(of->log, ((cw_where){of->checker.file, move.line}),
                        "the cut is too long to check; the limit is %d blocks or half degrees of "
                        "the table",
                        CW_MOST_STROKES);
    if (of->removal.spent)
        return cw_error(of->log, ((cw_where){of->checker.file, move.line}),
                        "the cut is too long to check against the stock; rough with a larger "
                        "cutter or in larger steps");
    return CW_OK;
}

static double rounding_of(const check *of)
{
    return cw_rounding(of->machine, of->track->cam);
}

/* A cutter that is told to touch at one radius must gouge at another, if the user allows it. */
static double gouge_limit(const check *of)
{
    const cw_cut *cut = &of->track->cut;
    const double limit = cut->tolerance + rounding_of(of);
    const bool told = cut->strategy == CW_RADIAL && !isnan(cut->contact_radius);
    return told ? fmax(limit, cut->form_tolerance) : limit; /* fmax passes over NaN */
}

static double form_limit(const check *of)
{
    const cw_cut *cut = &of->track->cut;
    if (!isnan(cut->form_tolerance))
        return cut->form_tolerance;
    /* No path can be held to a tolerance that the machine's decimals alone use up. */
    const double path = fmax(cut->tolerance, rounding_of(of) + cut->tolerance / 3);
    return cw_what_is_left(of->track, &of->contour, &of->exact).form_error + path +
           CW_SURVEY_ACCURACY;
}

static void judge_text(check *of, const cw_gcode_summary *summary)
{
    if (summary->unmodelled_line)
        cw_add_finding(
            &of->findings, CW_FAULT_TEXT, summary->unmodelled_line,
            "this block changes the motion in a way that is not modelled, so the program "
            "cannot be passed");
    if (!summary->ended)
        cw_add_finding(&of->findings, CW_FAULT_TEXT, summary->lines, CW_CUT_OFF);
    if (of->sweep.strokes.count == 0)
        cw_add_finding(&of->findings, CW_FAULT_STOCK, 0,
                       "the cutter never comes down to the blank");
}

static cw_status judge_roughing(check *of, const cw_survey *survey, cw_verdict *verdict)
{
    cw_removal *removal = &of->removal;
    cw_update_stock(removal);
    verdict->deepest_cut = removal->deepest_cut;
    verdict->air_share =
        removal->feed_seconds > 0 ? fmin(removal->air_seconds / removal->feed_seconds, 1) : 0;
    if (!survey->findings)
        return CW_OK;
    if (!cw_sweep_close(&of->roughing) || !cw_find_islands(survey, &removal->stock))
        return cw_no_memory(of->log);
    if (of->roughing.strokes.count)
        cw_find_lost_allowance(survey, &of->roughing);
    return CW_OK;
}

static cw_status run(check *of, const char *text, size_t size, cw_verdict *verdict)
{
    const cw_track *track = of->track;
    CW_TRY(cw_contour_of(track, &of->contour, of->log));
    const cw_span *first = of->contour.spans.items;
    of->checker.lowest_tip =
        track->cam->blank.plate ? cw_span_at(first, first->from).pose.z : -INFINITY;
    of->removal.has_fillets = of->contour.fillets.count > 0;
    if (track->rough.line && !cw_stock_fill(track, &of->removal.stock))
        return cw_no_memory(of->log);
    const cw_control control = cw_control_of(of->machine, track->cam->units);
    cw_gcode_summary summary;
    CW_TRY(cw_gcode_read_text(of->checker.file, text, size, &control, (cw_move_sink){take_move, of},
                              &summary, of->log));
    const bool needs_exact = isnan(track->cut.form_tolerance) || of->contour.fillets.count > 0;
    if (!cw_sweep_close(&of->sweep) ||
        (needs_exact && !cw_sweep_contour(track, &of->contour, &of->exact)))
        return cw_no_memory(of->log);
    judge_text(of, &summary);
    cw_check_program_end(&of->checker, &summary);

    const cw_survey survey = {.track = track,
                              .contour = &of->contour,
                              .sweep = &of->sweep,
                              .reference = &of->exact,
                              .findings = of->sweep.strokes.count ? &of->findings : NULL,
                              .gouge_limit = of->checker.gouge_limit,
                              .form_limit = form_limit(of)};
    const cw_measures found = cw_run_survey(&survey);
    *verdict =
        (cw_verdict){.max_gouge = fmax(found.intrusion - track->cut.allowance, of->checker.burial),
                     .max_stock = found.stock,
                     .form_error = found.form_error,
                     .gouge_limit = survey.gouge_limit,
                     .form_limit = survey.form_limit,
                     .cycle_time = summary.seconds,
                     .blocks = summary.blocks,
                     .max_intrusion = fmax(found.intrusion, of->checker.burial),
                     .max_wall_stock = found.wall_stock,
                     .deepest_cut = NAN,
                     .air_share = NAN};
    return track->rough.line ? judge_roughing(of, &survey, verdict) : CW_OK;
}

static cw_status verify_on(const cw_track *track, const cw_machine *machine, const char *name,
                           const char *text, size_t size, cw_verdict *verdict, cw_log *log)
{
    CW_TRY(cw_check_table(machine, track->cam, log));
    const cw_machine seen = cw_machine_under(track->cam, machine);
    machine = &seen;
    check of = {.track = track, .machine = machine, .sweep = cw_sweep_for(track), .log = log};
    of.roughing = of.sweep;
    of.checker = (cw_move_checker){.track = track,
                                   .machine = machine,
                                   .file = name,
                                   .gouge_limit = gouge_limit(&of),
                                   .removal = track->rough.line ? &of.removal : NULL,
                                   .findings = &of.findings,
                                   .log = log};
    const cw_status status = run(&of, text, size, verdict);
    const bool whole = cw_findings_to_verdict(&of.findings, verdict);
    cw_contour_free(&of.contour);
    cw_sweep_free(&of.sweep);
    cw_sweep_free(&of.exact);
    cw_sweep_free(&of.roughing);
    cw_stock_free(&of.removal.stock);
    CW_TRY(status);
    if (!whole)
        return cw_no_memory(log);
    return verdict->ok ? CW_OK : CW_FAILED;
}

cw_status cw_verify(const cw_cam *cam, const cw_machine *machine, const char *name,
                    const char *text, size_t size, cw_verdict **verdict, cw_log *log)
{
    *verdict = NULL;
    cw_machine *guessed = NULL;
    if (!machine) {
        CW_TRY(cw_machine_for_program(text, size, &guessed, log));
        CW_TRY(cw_suit_machine(cam, &guessed, log));
    }
    cw_verdict *made = calloc(1, sizeof *made);
    cw_status status = CW_ERROR;
    if (made)
        status = verify_on(cam->tracks, machine ? machine : guessed, name, text, size, made, log);
    else
        (void)cw_no_memory(log);
    if (guessed && status != CW_OK)
        cw_note(log, ((cw_where){name, 0}),
                "checked with the built-in profile %s; if the program is for another, name that "
                "with -m",
                guessed->name);
    cw_machine_free(guessed);
    if (status == CW_ERROR)
        cw_verdict_free(made);
    else
        *verdict = made;
    return status;
}
