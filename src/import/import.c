#include "import/import.h"

#include "base/text.h"
#include "formats/xml/cam_file.h"
#include "formats/xml/schema.h"
#include "import/draft.h"

#include <string.h>

/* All that one import owns. */
typedef struct import_job {
    const cw_tracing *tracing;
    const cw_import_options *options;
    cw_template template;
    cw_draft draft;
    cw_fit fit;
    CW_ARRAY(const char *) settings;
    cw_setting_names applied;
    cw_cam *cam;
    cw_buffer remark;
} import_job;

static void free_import(import_job *job)
{
    cw_xml_free(job->template.root);
    cw_xml_free(job->draft.root);
    cw_fit_free(&job->fit);
    free(job->settings.items);
    cw_setting_names_free(&job->applied);
    cw_cam_free(job->cam);
    cw_buffer_free(&job->remark);
}

static double steepest_slope(const import_job *job)
{
    double most = 0;
    for (size_t i = 0; i < job->tracing->elements.count; i++) {
        const cw_traced_element *element = &job->tracing->elements.items[i];
        if (element->kind == CW_HELICOID)
            most = fmax(most, fabs(element->rise / element->angle));
    }
    for (size_t i = 0; i < job->fit.pieces.count; i++) {
        const cw_fit_piece *piece = &job->fit.pieces.items[i];
        if (piece->kind == CW_HELICOID)
            most = fmax(most, fabs(cw_piece_slope(piece)));
        for (size_t j = 0; j < piece->curve.count; j++)
            most = fmax(most, fabs(piece->curve.nodes[j].slope));
    }
    return most;
}

/* In height. A row on the wall of a step is on the cam. */
static double departure_of(const cw_development *development, const cw_traced_row *row)
{
    const double off = fabs(cw_development_state(development, row->angle).value - row->height);
    const double beside = 0.003 * CW_DEGREE;
    const long last = cw_section_index(development, row->angle + beside);
    for (long i = cw_section_index(development, row->angle - beside); i < last; i++) {
        const cw_section wall = cw_section_at(development, i);
        if (wall.kind == CW_STEP)
            return fmin(off, fmax(0, fabs(row->height - wall.height - wall.rise / 2) -
                                         fabs(wall.rise) / 2));
    }
    return off;
}

static void report_departure(import_job *job, cw_log *log)
{
    const cw_tracing *tracing = job->tracing;
    const cw_traced_row *worst = tracing->rows.items;
    double most = 0;
    for (size_t i = 0; i < tracing->rows.count; i++) {
        const double off = departure_of(&job->cam->tracks->development, &tracing->rows.items[i]);
        if (off > most + 1e-9) {
            most = off;
            worst = &tracing->rows.items[i];
        }
    }
    size_t knots = 0;
    for (size_t i = 0; i < job->fit.pieces.count; i++)
        knots += job->fit.pieces.items[i].curve.count;
    const cw_units units = job->draft.units;
    const int decimals = units == CW_INCHES ? 6 : 5;
    char departure[160];
    cw_snprintf(departure, sizeof departure,
                "largest departure from the data is %s %s, at %s degrees",
                cw_fixed(most / cw_unit_size(units), decimals).text, cw_unit_name(units),
                cw_say_angle(cw_wrap_angle(worst->angle)).text);
    cw_buffer_printf(&job->remark, "The %s.", departure);
    cw_note(log, ((cw_where){tracing->file, worst->line}),
            "the %s (points: %zu; sections: %zu; knots: %zu; tolerance: %s %s)", departure,
            tracing->rows.count, job->cam->tracks->development.sections.count, knots,
            cw_trimmed(job->fit.tolerance / cw_unit_size(units), decimals).text,
            cw_unit_name(units));
}

static cw_status apply_settings(import_job *job, cw_log *log)
{
    for (size_t i = 0; i < job->options->setting_count; i++)
        CW_PUSH(&job->settings, job->options->settings[i]);
    CW_PUSH(&job->settings, NULL);
    if (job->settings.failed || job->draft.failed)
        return cw_no_memory(log);
    return cw_apply_settings(job->draft.root, &cw_cam_schema, job->settings.items, &job->applied,
                             log);
}

static cw_status write_cam(import_job *job, cw_buffer *xml, cw_log *log)
{
    const cw_tracing *tracing = job->tracing;
    const char *template_path = job->options->template_path;
    cw_draft *draft = &job->draft;
    CW_TRY(cw_start_draft(tracing, job->options, &job->template, draft, log));
    if (tracing->elements.count > 0) {
        cw_draft_elements(draft, tracing);
    } else {
        CW_TRY(cw_fit_rows(tracing, job->options->tolerance, draft->of, &job->fit, log));
        cw_draft_pieces(draft, &job->fit);
    }
    /* Before the settings, so that they find their elements; and after, to suit what they gave. */
    cw_add_placeholders(draft, steepest_slope(job));
    CW_TRY(apply_settings(job, log));
    if (tracing->base_radius > 0 && draft->of == CW_OF_FOLLOWER)
        CW_TRY(cw_allow_for_roller(draft, log));
    cw_add_placeholders(draft, steepest_slope(job));
    cw_size_placeholders(draft, template_path ? cw_input_name(template_path) : NULL, log);
    CW_TRY(cw_read_draft(draft, &job->cam, log));
    if (tracing->elements.count == 0)
        report_departure(job, log);
    cw_warn_of_placeholders(draft, log);
    cw_write_draft(draft, cw_buffer_text(&job->remark), xml);
    return xml->failed || job->remark.failed || draft->failed ? cw_no_memory(log) : CW_OK;
}

cw_status cw_import_tracing(const cw_tracing *tracing, const cw_import_options *options,
                            cw_buffer *xml, cw_log *log)
{
    import_job job = {.tracing = tracing, .options = options};
    cw_status status = cw_load_template(options->template_path, &job.template, log);
    if (status == CW_OK)
        status = write_cam(&job, xml, log);
    free_import(&job);
    return status;
}

static cw_status trace_bytes(const char *name, const cw_buffer *bytes,
                             const cw_import_options *options, cw_tracing *tracing, cw_log *log)
{
    if (!cw_looks_like_dxf(cw_buffer_text(bytes), bytes->size))
        return cw_trace_table(name, cw_buffer_text(bytes), bytes->size, options, tracing, log);
    cw_dxf drawing = {0};
    cw_status status = cw_dxf_read(name, bytes->data, bytes->size, &drawing, log);
    if (status == CW_OK)
        status = cw_trace_dxf(&drawing, options, tracing, log);
    cw_dxf_free(&drawing);
    return status;
}

/* What `export` writes at the top of a development's drawing, which its lines cannot show.
 * If `text` starts with the record, sets the tracing's sense and subject, and the kind in
 * `options`. A kind that is already there stands. */
static void read_record(const char *text, cw_import_options *options, cw_tracing *tracing)
{
    static const char code[] = "999", opening[] = "camwright development:";
    text += strspn(text, " ");
    if (!cw_starts_with(text, code))
        return;
    text += strlen(code);
    text += strspn(text, " \r\n");
    if (!cw_starts_with(text, opening))
        return;
    char line[100];
    cw_snprintf(line, sizeof line, "%.*s", (int)strcspn(text, "\r\n"), text);
    tracing->sense_source = CW_SENSE_STATED;
    tracing->sense = strstr(line, "sense=cw") ? CW_CLOCKWISE : CW_COUNTER_CLOCKWISE;
    const cw_kind *kind = &cw_kinds[strstr(line, "type=barrel") ? CW_BARREL_CAM : CW_FACE_CAM];
    if (options->kind && options->kind != kind)
        return;
    tracing->has_of = true;
    options->kind = kind;
    tracing->of = strstr(line, "of=follower") ? CW_OF_FOLLOWER : CW_OF_SURFACE;
}

static cw_status trace(const char *path, const import_job *job, cw_tracing *tracing, cw_log *log)
{
    cw_import_options options = *job->options;
    cw_buffer bytes = {0};
    cw_status status = cw_read_file(path, CW_DXF_MOST_BYTES, &bytes, log);
    read_record(cw_buffer_text(&bytes), &options, tracing);
    if (!options.kind)
        options.kind = job->template.kind;
    if (status == CW_OK)
        status = trace_bytes(cw_input_name(path), &bytes, &options, tracing, log);
    cw_buffer_free(&bytes);
    tracing->file = cw_input_name(path);
    return status;
}

cw_status cw_import(const char *path, const cw_import_options *options, cw_buffer *xml, cw_log *log)
{
    cw_tracing tracing = {0};
    import_job job = {.tracing = &tracing, .options = options};
    cw_status status = cw_load_template(options->template_path, &job.template, log);
    if (status == CW_OK)
        status = trace(path, &job, &tracing, log);
    if (status == CW_OK)
        status = write_cam(&job, xml, log);
    free_import(&job);
    cw_tracing_free(&tracing);
    return status;
}
