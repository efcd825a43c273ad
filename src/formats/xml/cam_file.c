/* Reads a cam file: what its tables cannot say, and the order in which things are checked. */
#include "formats/xml/cam_file.h"
#include "model/part/mechanics.h"

#include <stdlib.h>
#include <string.h>

/* A drawing gives its highest point rounded, perhaps downwards. */
#define TOP_SLACK 0.0005

/* Its line stays 0 if the file does not have the element. */
static cw_status read_optional(const cw_xml *root, const char *name, int *line, cw_units units,
                               void *target, cw_log *log)
{
    const cw_xml *element = cw_xml_child(root, name);
    /* One that --set has added has no line of its own. */
    *line = !element ? 0 : element->where.line ? element->where.line : root->where.line;
    return cw_read_child(root, &cw_cam_schema, name, units, target, log);
}

static cw_status check_radii(const cw_xml *element, const cw_cam *cam, cw_log *log)
{
    if (!(cam->blank.inner >= cam->blank.outer))
        return CW_OK;
    return cw_error(log, cw_xml_where(element, "r-min"),
                    "r-min (%s) is not less than r-max (%s); give the radius of %s as r-max",
                    cw_say_length(cam->blank.inner, cam->units).text,
                    cw_say_length(cam->blank.outer, cam->units).text,
                    !cw_kinds[cam->type].groove
                        ? "the face's inner edge as r-min, and that of its outer edge"
                        : "the groove's floor as r-min, and that of the barrel");
}

static cw_status settle_top(const cw_xml *element, const cw_track *track, cw_cam *cam, cw_log *log)
{
    const double roller = track->of == CW_OF_FOLLOWER ? track->follower.diameter / 2 : 0;
    const double highest = track->development.heights.most - roller;
    if (cam->blank.top < highest - TOP_SLACK)
        return cw_error(log, cw_xml_where(element, "top"),
                        "the blank's top (%s) is under the cam's highest point (%s); raise it, or "
                        "leave it out",
                        cw_say_length(cam->blank.top, cam->units).text,
                        cw_say_length(highest, cam->units).text);
    cam->blank.top = fmax(cam->blank.top, highest);
    return CW_OK;
}

static cw_status settle_blank(const cw_xml *element, const cw_track *track, cw_cam *cam,
                              cw_log *log)
{
    cw_blank *blank = &cam->blank;
    if (!blank->plate && !track->groove)
        return settle_top(element, track, cam, log);
    blank->top = INFINITY;
    blank->inner = blank->plate ? 0 : blank->inner;
    blank->core = blank->plate ? CW_HOLLOW : CW_SOLID;
    return CW_OK;
}

static cw_status settle_cut(const cw_xml *element, cw_track *track, cw_log *log)
{
    cw_cut *cut = &track->cut;
    if (isnan(cut->axial_feed) && isnan(cut->rotation) && isnan(cut->feed))
        return cw_error(log, element->where,
                        "<cut> has no feed; add feed (along the surface), rotation (degrees a "
                        "minute) or axial-feed (along the axis, on the first helicoid)");
    const cw_where contact = cw_xml_where(element, "contact-radius");
    if (!isnan(cut->contact_radius) && cut->strategy != CW_RADIAL) {
        cw_warn(log, contact, "contact-radius is ignored; it applies with strategy=\"radial\"");
        cut->contact_radius = NAN;
    }
    if (cut->contact_radius < track->cam->blank.inner ||
        cut->contact_radius > track->cam->blank.outer)
        return cw_error(log, contact, "a contact-radius of %s is off the cam's face; use %s to %s",
                        cw_say_length(cut->contact_radius, track->cam->units).text,
                        cw_say_length(track->cam->blank.inner, track->cam->units).text,
                        cw_say_length(track->cam->blank.outer, track->cam->units).text);
    return CW_OK;
}

/* The <cutter> of an element that has one. */
static cw_status read_cutter(const cw_xml *parent, cw_units units, cw_cutter *cutter, cw_log *log)
{
    cutter->line = cw_xml_child(parent, "cutter")->where.line;
    return cw_read_child(parent, &cw_cam_schema, "cutter", units, cutter, log);
}

static cw_status settle_roughing_cutter(const cw_xml *rough, cw_track *track, cw_log *log)
{
    const cw_xml *element = cw_xml_child(rough, "cutter");
    cw_cutter *own = &track->rough.cutter;
    if (element) {
        CW_TRY(read_cutter(rough, track->cam->units, own, log));
        if (own->number != track->cutter.number)
            return CW_OK;
        if (own->diameter != track->cutter.diameter ||
            (!isnan(own->flute_length) && own->flute_length != track->cutter.flute_length))
            return cw_error(log, cw_xml_where(element, "number"),
                            "this cutter and a different one on line %d are both number %d; give "
                            "each its own number",
                            track->cutter.line, own->number);
    }
    *own = track->cutter;
    return CW_OK;
}

static double given_or(double value, double fallback)
{
    return isnan(value) ? fallback : value;
}

static cw_status settle_rough(const cw_xml *element, cw_track *track, cw_log *log)
{
    cw_rough *rough = &track->rough;
    CW_TRY(settle_roughing_cutter(element, track, log));
    if (!element)
        return CW_OK;
    const double diameter = rough->cutter.diameter;
    rough->step_down = given_or(rough->step_down, fmin(diameter / 2, rough->cutter.flute_length));
    rough->step_over = given_or(rough->step_over, 0.4 * diameter);
    rough->spindle = given_or(rough->spindle, track->cut.spindle);
    rough->feed = given_or(rough->feed, track->cut.feed);
    if (isnan(rough->feed))
        return cw_error(log, element->where,
                        "<rough> lacks feed, and <cut> has none along the surface to lend it; add "
                        "feed=\"...\"");
    return CW_OK;
}

static cw_status read_track(const cw_xml *root, cw_track *track, cw_log *log)
{
    const cw_units units = track->cam->units;
    CW_TRY(cw_read_development(root, track, log));
    CW_TRY(read_optional(root, "follower", &track->follower.line, units, track, log));
    CW_TRY(read_cutter(root, units, &track->cutter, log));
    CW_TRY(read_optional(root, "rough", &track->rough.line, units, track, log));
    CW_TRY(read_optional(root, "cut", &track->cut.line, units, track, log));
    return read_optional(root, "service", &track->service.line, units, track, log);
}

static cw_status read_cam(const cw_xml *root, cw_cam *cam, cw_log *log)
{
    CW_TRY(cw_read_element(root, &cw_cam_schema, CW_MILLIMETRES, cam, log));
    CW_TRY(cw_check_kind_attributes(root, cam, log));
    CW_TRY(read_optional(root, "blank", &cam->blank.line, cam->units, cam, log));
    CW_TRY(check_radii(cw_xml_child(root, "blank"), cam, log));
    cw_track *track = cam->tracks = calloc(1, sizeof *track);
    if (!track)
        return cw_no_memory(log);
    cam->track_count = 1;
    track->cam = cam;
    track->groove = cw_kinds[cam->type].groove;
    cam->blank.plate = cw_kinds[cam->type].plate;
    track->mounting = cam->blank.plate ? &cw_plate_mounting : &cw_bar_mounting;
    CW_TRY(read_track(root, track, log));
    CW_TRY(cw_settle_kind(root, track, log));
    CW_TRY(settle_blank(cw_xml_child(root, "blank"), track, cam, log));
    CW_TRY(settle_cut(cw_xml_child(root, "cut"), track, log));
    CW_TRY(settle_rough(cw_xml_child(root, "rough"), track, log));
    return cw_check_track(track, log);
}

static cw_status read_with_settings(cw_xml *root, const char *const *settings, cw_cam *cam,
                                    cw_log *log)
{
    CW_TRY(cw_check_root(root, &cw_cam_schema, "a cam file", log));
    cw_setting_names applied = {0};
    cw_status status = cw_apply_settings(root, &cw_cam_schema, settings, &applied, log);
    if (status == CW_OK)
        status = read_cam(root, cam, log);
    if (status != CW_OK)
        cw_note_settings(&applied, cam->file, log);
    cw_setting_names_free(&applied);
    return status;
}

cw_status cw_cam_parse(const char *name, const char *text, size_t size, const char *const *settings,
                       cw_cam **cam, cw_log *log)
{
    cw_xml *root = NULL;
    char *file = strdup(name ? name : "");
    *cam = file ? calloc(1, sizeof **cam) : NULL;
    if (!*cam) {
        free(file);
        return cw_no_memory(log);
    }
    (*cam)->file = file;
    cw_status status = cw_xml_parse(file, text, size, &root, log);
    if (status == CW_OK)
        status = read_with_settings(root, settings, *cam, log);
    cw_xml_free(root);
    if (status != CW_OK) {
        cw_cam_free(*cam);
        *cam = NULL;
    }
    return status;
}

cw_status cw_cam_load(const char *path, const char *const *settings, cw_cam **cam, cw_log *log)
{
    cw_buffer text = {0};
    *cam = NULL;
    cw_status status = cw_read_file(path, CW_XML_LIMIT, &text, log);
    if (status == CW_OK)
        status = cw_cam_parse(cw_input_name(path), text.data, text.size, settings, cam, log);
    cw_buffer_free(&text);
    return status;
}
