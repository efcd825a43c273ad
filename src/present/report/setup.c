/* What the machinist sets up, in words and in the machine's own axes. */
#include "present/report/parts.h"

#include "post/frame.h"
#include "present/output/html.h"
#include "verify/replay.h"

void cw_put_fact(cw_buffer *out, const char *label, const char *format, ...)
{
    char text[512];
    va_list arguments;
    va_start(arguments, format);
    cw_vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    cw_buffer_puts(out, "<div>");
    cw_html_element(out, "dt", "%s", label);
    cw_html_element(out, "dd", "%s", text);
    cw_buffer_puts(out, "</div>\n");
}

static void put_bar_setup(cw_buffer *out, const cw_track *track, const cw_frame *frame, int offset)
{
    const cw_figure outside = cw_say_length(2 * track->cam->blank.outer, track->cam->units);
    const cw_figure inside = cw_say_length(2 * track->cam->blank.inner, track->cam->units);
    const char along = frame->axes.x.letter;
    const bool face = !track->groove;
    if (face) {
        const double top =
            cw_frame_vector(frame, (cw_pose){.x = track->cam->blank.top}).axis[frame->axes.x.slot];
        cw_put_fact(out, "Blank", "Ø%s, %s Ø%s, face at %c%s", outside.text,
                    track->cam->blank.core == CW_HOLLOW ? "bore" : "solid core", inside.text, along,
                    cw_trimmed(top, cw_length_decimals(frame->machine, track->cam->units)).text);
    } else {
        cw_put_fact(out, "Blank", "Ø%s, groove floor at Ø%s", outside.text, inside.text);
    }
    cw_put_fact(out, "Work zero", "G%d: %c0 Z0 on the rotary axis, %c0 at cam height 0", offset,
                frame->axes.y.letter, along);
    cw_put_fact(out, "Cam angle 0", "On top at %c0; %s to %s%c", frame->axes.a.letter,
                face ? "the face looks" : "heights rise", frame->axes.x.sign > 0 ? "+" : "−",
                along);
}

static void put_plate_setup(cw_buffer *out, const cw_track *track, const cw_frame *frame,
                            int offset)
{
    const char rotary = frame->axes.a.letter;
    cw_put_fact(out, "Blank", "Ø%s, %s thick",
                cw_say_length(2 * track->cam->blank.outer, track->cam->units).text,
                cw_say_length(track->cam->blank.thickness, track->cam->units).text);
    cw_put_fact(out, "Work zero", "G%d: X0 Y0 on the %s axis, Z0 on top of the blank", offset,
                rotary ? "rotary" : "cam's");
    if (rotary)
        cw_put_fact(out, "Cam angle 0", "Along +X at %c0", rotary);
    else
        cw_put_fact(out, "Cam angle 0", "Along +X");
}

static void put_table(cw_buffer *out, const cw_rotary *rotary, char letter)
{
    static const char *const needs[] = {[CW_TABLE_PLAIN] = "counts on past a full turn",
                                        [CW_TABLE_ROLL_OVER] =
                                            "must have roll-over on and take the short way",
                                        [CW_TABLE_MODULO] = "must be a modulo axis",
                                        [CW_TABLE_WRAPPED] = "must be a wrapped rotary axis"};
    const bool by_steps = rotary->form == CW_ANGLE_INCREMENTAL;
    cw_put_fact(out, "Table", "%c %s%s", letter,
                by_steps && rotary->table == CW_TABLE_PLAIN ? "is moved by increments"
                                                            : needs[rotary->table],
                rotary->reversed ? "; it turns against ISO 841" : "");
}

static void put_cutter(cw_buffer *out, const cw_track *track, const cw_cutter *cutter,
                       const char *label)
{
    const bool fluted = !isnan(cutter->flute_length);
    cw_put_fact(out, label, "T%d, end mill Ø%s%s%s", cutter->number,
                cw_say_length(cutter->diameter, track->cam->units).text,
                fluted ? ", flute length " : "",
                fluted ? cw_say_length(cutter->flute_length, track->cam->units).text : "");
}

static cw_figure say_feed(double per_second, cw_units units)
{
    return cw_say("%.30s/min", cw_say_length(per_second * CW_MINUTE, units).text);
}

static void put_roughing(cw_buffer *out, const cw_track *track)
{
    const cw_rough *rough = &track->rough;
    if (!rough->line) {
        cw_put_fact(out, "Roughing", "None: the cam must be roughed out first");
        return;
    }
    cw_put_fact(out, "Roughing", "%s rpm, %s, in steps of %s down, leaving %s",
                cw_trimmed(isnan(rough->spindle) ? track->cut.spindle : rough->spindle, 0).text,
                say_feed(rough->feed, track->cam->units).text,
                cw_say_length(rough->step_down, track->cam->units).text,
                cw_say_length(rough->allowance, track->cam->units).text);
}

static void put_finishing(cw_buffer *out, const cw_track *track)
{
    static const char *const coolants[] = {
        [CW_COOLANT_FLOOD] = "Flood", [CW_COOLANT_MIST] = "Mist", [CW_COOLANT_OFF] = "Off"};
    const cw_cut *cut = &track->cut;
    const cw_units units = track->cam->units;
    const cw_figure feed =
        !isnan(cut->rotation) ? cw_say("%s°/min", cw_say_angle(cut->rotation * CW_MINUTE).text)
        : !isnan(cut->feed)   ? cw_say("%s along the surface", say_feed(cut->feed, units).text)
                              : cw_say("%s axial", say_feed(cut->axial_feed, units).text);
    cw_put_fact(out, "Finishing", "%s rpm, %s, %s", cw_trimmed(cut->spindle, 0).text, feed.text,
                cut->direction == CW_CLIMB ? "climb" : "conventional");
    if (cut->allowance > 0)
        cw_put_fact(out, "Allowance", "%s is left on",
                    cw_say_length(cut->allowance, track->cam->units).text);
    cw_put_fact(out, "Coolant", "%s", coolants[cut->coolant]);
}

static void lower_to_path(void *context, const cw_move *move, cw_cutter_move path)
{
    (void)move;
    double *lowest = context;
    *lowest = fmin(*lowest, path.at(path.context, 1).z);
}

/* A disc's cutter goes through it, so the fixture must leave room. */
static cw_status put_lowest_tip(cw_buffer *out, const cw_report *report, cw_log *log)
{
    const cw_units units = report->track->cam->units;
    double lowest = 0;
    CW_TRY(cw_replay(report->track->cam, report->machine, report->program->text,
                     report->program->size, (cw_cutter_move_sink){lower_to_path, &lowest}, log));
    cw_put_fact(
        out, "Holding", "By its middle and clear of the table: the tip goes to Z%s",
        cw_trimmed(lowest / cw_unit_size(units), cw_length_decimals(report->machine, units)).text);
    return CW_OK;
}

cw_status cw_put_setup_facts(cw_buffer *out, const cw_report *report, cw_log *log)
{
    const cw_track *track = report->track;
    const char *kind = cw_kinds[track->cam->type].name;
    const cw_frame frame = cw_frame_of(report->machine, track->cam);
    const char rotary = frame.axes.a.letter;
    const int offset = 54 + report->machine->work_offset;
    cw_buffer_puts(out, "<dl class=\"facts\">\n");
    cw_put_fact(out, "Part", "%c%s cam", kind[0] - 'a' + 'A', kind + 1);
    cw_put_fact(out, "Machine", "%s", report->machine->name);
    cw_put_fact(out, "Program", "%zu blocks, %s%s", report->program->verdict->blocks,
                rotary ? report->program->mode : "three axes", rotary ? " mode" : "");
    (track->cam->blank.plate ? put_plate_setup : put_bar_setup)(out, track, &frame, offset);
    if (track->cam->blank.plate)
        CW_TRY(put_lowest_tip(out, report, log));
    if (rotary)
        put_table(out, &report->machine->rotary, rotary);
    if (cw_changes_cutter(track->cam))
        put_cutter(out, track, &track->rough.cutter, "Roughing tool");
    put_cutter(out, track, &track->cutter,
               cw_changes_cutter(track->cam) ? "Finishing tool" : "Tool");
    put_roughing(out, track);
    put_finishing(out, track);
    cw_buffer_puts(out, "</dl>\n");
    return CW_OK;
}
