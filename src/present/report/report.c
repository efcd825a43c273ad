#include "present/report/parts.h"

#include "present/output/html.h"

#include <string.h>

static void put_verdict(cw_buffer *out, const cw_report *report)
{
    const cw_verdict *verdict = report->program->verdict;
    const cw_cam *cam = report->track->cam;
    const cw_units units = cam->units;
    cw_buffer_puts(out, "<div class=\"good\">\n");
    cw_html_element(out, "p", "The program passes its check against the design.");
    cw_buffer_puts(out, "<dl class=\"verdict\">\n");
    cw_put_fact(out, "Gouge", "%s", cw_say_error(verdict->max_gouge, units).text);
    cw_put_fact(out, "Form error", "%s", cw_say_error(verdict->form_error, units).text);
    cw_put_fact(out, "Most stock left", "%s", cw_say_error(verdict->max_stock, units).text);
    cw_put_fact(out, "Cycle time", "%s", cw_say_time(verdict->cycle_time).text);
    cw_buffer_puts(out, "</dl>\n");
    cw_html_element(out, "p class=\"note\"",
                    "The limits are %s of gouge%s and %s of form error%s. The time leaves out "
                    "acceleration and tool changes.",
                    cw_say_error(verdict->gouge_limit, units).text,
                    report->track->cut.allowance > 0 ? " into the allowance" : "",
                    cw_say_error(verdict->form_limit, units).text,
                    isnan(report->track->cut.form_tolerance) ? " where that is loosest" : "");
    cw_buffer_puts(out, "</div>\n");
    cw_html_element(
        out, "p class=\"caution\"", "Not proven on a control: run it in the air before you cut%s.",
        cw_table_axis_of(cam) == CW_NO_AXIS ? "" : ", and see that the table turns as drawn below");
}

/* No path is shown, so that the page is the same wherever the files lie. */
static void put_messages(cw_buffer *out, const cw_track *track, const cw_log *log)
{
    for (cw_shown shown = {0}; cw_show_next(log, &shown);) {
        const cw_message message = shown.message;
        const bool note = message.severity == CW_SEVERITY_NOTE;
        cw_buffer_puts(out, note ? "<p class=\"note\"><b>Note" : "<p class=\"bad\"><b>Warning");
        if (message.line > 0 && strcmp(message.file, track->cam->file) == 0)
            cw_buffer_printf(out, ", line %d of the cam file", message.line);
        cw_buffer_puts(out, ":</b> ");
        cw_html_text(out, message.text);
        cw_buffer_puts(out, "</p>\n");
    }
}

cw_status cw_put_report(cw_buffer *out, const cw_report *report, cw_log *log)
{
    const cw_track *track = report->track;
    cw_html_start_scripted(out, track->cam->name && *track->cam->name ? track->cam->name : "Cam",
                           "report.css");
    put_verdict(out, report);
    put_messages(out, track, log);

    cw_buffer_puts(out, "<div class=\"setup\">\n<section>\n<h2>Setup</h2>\n");
    CW_TRY(cw_put_setup_facts(out, report, log));
    cw_buffer_puts(out, "</section>\n");
    cw_put_blank_drawing(out, report);
    cw_buffer_puts(out, "<section class=\"player\">\n<h2>The cut</h2>\n");
    CW_TRY(cw_put_player(out, report, log));
    cw_buffer_puts(out, "</section>\n</div>\n<section>\n<h2>Development</h2>\n");
    cw_put_development(out, track);
    cw_buffer_puts(out, "</section>\n<section>\n<h2>Feed and mechanics</h2>\n");
    CW_TRY(cw_put_curves(out, report, log));
    cw_buffer_puts(out, "</section>\n<section>\n<h2>Stock left</h2>\n");
    CW_TRY(cw_put_stock_map(out, report, log));
    cw_buffer_puts(out, "</section>\n");

    cw_html_script(out, "solids.js");
    cw_html_script(out, "player.js");
    cw_html_end(out);
    return out->failed ? cw_no_memory(log) : CW_OK;
}
