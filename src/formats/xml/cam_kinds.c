/* What each kind of cam needs of its file, and what does not go with it. */
#include "formats/xml/cam_file.h"

#include "base/words.h"

enum { FACE = 1 << CW_FACE_CAM, BARREL = 1 << CW_BARREL_CAM, DISC = 1 << CW_DISC_CAM };

static const char types[] = CW_KIND_NAMES;

/* Any attribute that is not here goes with every kind. */
static const struct {
    const char *element, *attribute;
    unsigned kinds;
    bool required;
} particular[] = {
    {"blank", "r-min", FACE | BARREL, true}, {"blank", "top", FACE, false},
    {"blank", "thickness", DISC, true},      {"development", "base-radius", DISC, true},
    {"follower", "offset", DISC, false},     {"follower", "arm", DISC, false},
    {"follower", "pivot", DISC, false},      {"cut", "contact-radius", FACE, false},
};

cw_status cw_check_kind_attributes(const cw_xml *root, const cw_cam *cam, cw_log *log)
{
    const cw_words type = cw_word_at(types, (int)cam->type);
    for (size_t i = 0; i < CW_COUNT(particular); i++) {
        const cw_xml_attribute *given =
            cw_xml_find(cw_xml_child(root, particular[i].element), particular[i].attribute);
        if (given && !(particular[i].kinds & 1U << cam->type))
            return cw_error(log, given->where,
                            "%s does not apply to a %s cam; remove it, or make the cam's type %s",
                            particular[i].attribute, type.text,
                            cw_say_among(types, particular[i].kinds).text);
    }
    return CW_OK;
}

static cw_status check_required(const cw_xml *root, const cw_track *track, cw_log *log)
{
    for (size_t i = 0; i < CW_COUNT(particular); i++) {
        const cw_xml *element = cw_xml_child(root, particular[i].element);
        const char *name = particular[i].attribute;
        if (particular[i].required && particular[i].kinds & 1U << track->cam->type &&
            !cw_xml_find(element, name))
            return cw_error(log, element->where, "<%s> lacks %s; add %s=\"...\"",
                            particular[i].element, name, name);
    }
    return CW_OK;
}

static cw_status check_subject(const cw_xml *development, const cw_track *track, cw_log *log)
{
    if (track->cam->type == CW_BARREL_CAM && track->of == CW_OF_SURFACE)
        return cw_error(log, cw_xml_where(development, "of"),
                        "of=\"surface\" does not apply to a barrel cam, whose groove has two "
                        "flanks; give the path of the roller's centre, or make it a face cam");
    if (track->of == CW_OF_FOLLOWER && !track->follower.line)
        return cw_error(log, development->where,
                        "this development is the follower's motion, and there is no <follower>; "
                        "add <follower diameter=\"...\"/>%s",
                        track->cam->type == CW_BARREL_CAM
                            ? ""
                            : ", or write of=\"surface\" if it is the cam's own shape");
    return CW_OK;
}

static cw_status check_follower(const cw_xml *element, const cw_track *track, cw_log *log)
{
    const cw_follower *follower = &track->follower;
    if (follower->shape == CW_FLAT && track->cam->type != CW_DISC_CAM)
        return cw_error(log, cw_xml_where(element, "shape"),
                        "only a disc can drive a flat follower; use a roller");
    if (follower->shape == CW_ROLLER && isnan(follower->diameter))
        return cw_error(log, element->where, "<follower> lacks diameter; add diameter=\"...\"");
    if (isnan(follower->arm) != isnan(follower->pivot))
        return cw_error(log, element->where,
                        "<follower> has %s; give both for a swinging follower, or neither for a "
                        "sliding one",
                        isnan(follower->arm) ? "pivot without arm" : "arm without pivot");
    if (!isnan(follower->arm) && follower->offset != 0)
        return cw_error(log, cw_xml_where(element, "offset"),
                        "a swinging follower has no offset; remove it, or remove arm and pivot");
    return CW_OK;
}

static cw_status settle_strategy(const cw_xml *element, cw_track *track, cw_log *log)
{
    const cw_xml_attribute *given = cw_xml_find(element, "strategy");
    const bool disc = track->cam->type == CW_DISC_CAM;
    if (disc && !given)
        track->cut.strategy = CW_XY;
    if (!given || disc == (track->cut.strategy == CW_XY || track->cut.strategy == CW_POLAR))
        return CW_OK;
    return cw_error(log, given->where, "strategy=\"%s\" does not apply to a %s cam; use %s",
                    given->value, cw_word_at(types, (int)track->cam->type).text,
                    disc ? "xy or polar" : "offset or radial");
}

static void drop_idle_attributes(const cw_xml *root, cw_track *track, cw_log *log)
{
    const cw_xml_attribute *core = cw_xml_find(cw_xml_child(root, "blank"), "core");
    if (core && track->cam->type != CW_FACE_CAM)
        cw_note(log, core->where, "core is ignored; it matters only to a face cam");
    if (track->follower.clearance > 0 && track->cam->type != CW_BARREL_CAM) {
        cw_warn(log, cw_xml_where(cw_xml_child(root, "follower"), "clearance"),
                "clearance is ignored; it widens a barrel cam's groove");
        track->follower.clearance = 0;
    }
}

cw_status cw_settle_kind(const cw_xml *root, cw_track *track, cw_log *log)
{
    CW_TRY(check_required(root, track, log));
    CW_TRY(check_subject(cw_xml_child(root, "development"), track, log));
    if (track->follower.line)
        CW_TRY(check_follower(cw_xml_child(root, "follower"), track, log));
    CW_TRY(settle_strategy(cw_xml_child(root, "cut"), track, log));
    drop_idle_attributes(root, track, log);
    return CW_OK;
}
