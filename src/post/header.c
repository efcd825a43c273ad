/* The wording needs no plus sign, bracket or apostrophe, which some controls cannot show. */
#include "post/driver.h"

#include "post/writer.h"

static void describe_machine(cw_writer *writer, const cw_post_request *request,
                             const cw_post_job *job)
{
    const cw_rotary *rotary = &request->machine->rotary;
    cw_labelled_comment(writer, "Machine", request->machine->name);
    if (!job->rotary) {
        cw_comment(writer, "Mode: three axes, with %s",
                   request->machine->dialect->arcs ? "arcs" : "chords");
        return;
    }
    cw_comment(writer, "Mode: %s", cw_mode_name(request->mode));
    if (rotary->table == CW_TABLE_ROLL_OVER)
        cw_comment(writer, "Table: %c must have roll-over on and take the short way", job->rotary);
    else if (rotary->table == CW_TABLE_WRAPPED)
        cw_comment(writer, "Table: %c must be a wrapped rotary axis", job->rotary);
    else if (rotary->form == CW_ANGLE_DIRECTED)
        cw_comment(writer, "Table: %c must be a modulo axis", job->rotary);
    else if (rotary->form == CW_ANGLE_ABSOLUTE)
        cw_comment(writer, "Table: %c counts on past a full turn", job->rotary);
    if (rotary->reversed)
        cw_comment(writer, "Table: %c turns against ISO 841", job->rotary);
}

static void describe_cutter(cw_writer *writer, const cw_track *track, const cw_cutter *cutter,
                            const char *label)
{
    char flutes[80] = "";
    if (!isnan(cutter->flute_length))
        cw_snprintf(flutes, sizeof flutes, ", flute length %s",
                    cw_say_length(cutter->flute_length, track->cam->units).text);
    cw_comment(writer, "%s: T%d, end mill, diameter %s%s", label, cutter->number,
               cw_say_length(cutter->diameter, track->cam->units).text, flutes);
}

static void describe_cutters(cw_writer *writer, const cw_track *track)
{
    if (cw_changes_cutter(track->cam))
        describe_cutter(writer, track, &track->rough.cutter, "Roughing tool");
    describe_cutter(writer, track, &track->cutter,
                    cw_changes_cutter(track->cam) ? "Finishing tool" : "Tool");
}

static void describe_bar_setup(cw_writer *writer, const cw_post_request *request,
                               const cw_post_job *job)
{
    const cw_track *track = request->track;
    const cw_frame frame = cw_frame_of(request->machine, track->cam);
    const bool face = !track->groove;
    const char along = frame.axes.x.letter;
    const cw_figure outside = cw_say_length(2 * track->cam->blank.outer, track->cam->units);
    const cw_figure inside = cw_say_length(2 * track->cam->blank.inner, track->cam->units);
    cw_comment(writer, "Work zero: G%d, %c0 Z0 on the rotary axis, %c0 at cam height 0",
               job->work_offset, frame.axes.y.letter, along);
    cw_comment(writer, "Work zero: cam angle 0 is on top at %c0, %s to %s %c", job->rotary,
               face ? "the face looks" : "heights rise", frame.axes.x.sign > 0 ? "plus" : "minus",
               along);
    if (!face) {
        cw_comment(writer, "Blank: diameter %s, groove floor at diameter %s", outside.text,
                   inside.text);
        return;
    }
    const double top =
        cw_frame_vector(&frame, (cw_pose){.x = track->cam->blank.top}).axis[frame.axes.x.slot];
    cw_comment(writer, "Blank: diameter %s, %s %s, face at %c%s", outside.text,
               track->cam->blank.core == CW_HOLLOW ? "bore" : "solid core", inside.text, along,
               cw_spell(writer, CW_LENGTH, top).text);
}

static void describe_plate_setup(cw_writer *writer, const cw_track *track, const cw_post_job *job,
                                 const cw_toolpath *toolpath)
{
    double lowest = 0;
    for (size_t i = 0; i < toolpath->steps.count; i++)
        lowest = fmin(lowest, toolpath->steps.items[i].path.to.z);
    cw_comment(writer, "Work zero: G%d, X0 Y0 on the %s axis, Z0 on top of the blank",
               job->work_offset, job->rotary ? "rotary" : "cam");
    cw_comment(writer, "Work zero: cam angle 0 lies along plus X%s", job->rotary ? " at C0" : "");
    cw_comment(writer, "Blank: diameter %s, thickness %s",
               cw_say_length(2 * track->cam->blank.outer, track->cam->units).text,
               cw_say_length(track->cam->blank.thickness, track->cam->units).text);
    cw_comment(writer, "Hold it by its middle and clear of the table: the tip goes to Z%s",
               cw_spell(writer, CW_LENGTH, lowest / cw_unit_size(track->cam->units)).text);
}

static void describe_result(cw_writer *writer, const cw_track *track, const cw_verdict *verdict)
{
    const cw_units units = track->cam->units;
    if (track->rough.line)
        cw_comment(writer, "Roughs from the blank, leaving %s, then finishes",
                   cw_say_length(track->rough.allowance, units).text);
    else
        cw_comment(writer, "Finishing pass only: the cam must be roughed out first");
    if (track->cut.allowance > 0)
        cw_comment(writer, "Allowance: %s is left on",
                   cw_say_length(track->cut.allowance, units).text);
    cw_comment(writer, "Form error: %s, gouge %s", cw_say_error(verdict->form_error, units).text,
               cw_say_error(verdict->max_gouge, units).text);
    cw_comment(writer, "Most stock left: %s", cw_say_error(verdict->max_stock, units).text);
    cw_comment(writer, "Cycle time: %s", cw_say_time(verdict->cycle_time).text);
}

void cw_write_header(cw_writer *writer, const cw_post_request *request, const cw_post_job *job,
                     const cw_toolpath *toolpath, const cw_verdict *verdict)
{
    cw_labelled_comment(writer, "Part", job->name);
    describe_machine(writer, request, job);
    describe_cutters(writer, request->track);
    if (request->track->cam->blank.plate)
        describe_plate_setup(writer, request->track, job, toolpath);
    else
        describe_bar_setup(writer, request, job);
    describe_result(writer, request->track, verdict);
    if (job->rotary)
        cw_comment(writer, "Not proven on a control: prove it in the air, with the sense of %c",
                   job->rotary);
    else
        cw_comment(writer, "Not proven on a control: prove it in the air");
}
