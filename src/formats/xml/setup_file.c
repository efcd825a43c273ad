/* Reads a setup file: what its tables cannot say, and the order in which things are checked. */
#include "formats/xml/setup_file.h"

#include "base/text.h"
#include "base/words.h"

#include <stdlib.h>
#include <string.h>

/* Everything is timed by the crank, so it must turn. */
#define SLOWEST_CRANK (0.01 * CW_RPM)

static cw_status check_both_or_neither(const cw_xml *element, const char *one, const char *other,
                                       cw_log *log)
{
    const bool has_one = cw_xml_find(element, one), has_other = cw_xml_find(element, other);
    if (has_one == has_other)
        return CW_OK;
    const char *given = has_one ? one : other;
    return cw_error(log, cw_xml_where(element, given),
                    "<%s> has %s without %s; give both, or neither", element->name, given,
                    has_one ? other : one);
}

static cw_status check_crank_turns(const cw_xml *element, const cw_linkage_setup *linkage,
                                   cw_log *log)
{
    if (fabs(linkage->rate) >= SLOWEST_CRANK)
        return CW_OK;
    const char *rpm = linkage->kind == CW_FIVE_BAR ? "rpm1" : "rpm";
    return cw_error(log, cw_xml_where(element, rpm),
                    "the crank stands still; make %s at least %s, either way", rpm,
                    cw_trimmed(SLOWEST_CRANK / CW_RPM, 6).text);
}

static bool is_from_setting(cw_where where)
{
    return where.line == 0;
}

/* Each of the two decides the other, so a setting of one replaces the file's other. */
static cw_status settle_crank_or_stroke(const cw_xml *linkage, const cw_xml *stroke,
                                        cw_side_setup *side, cw_log *log)
{
    const cw_xml_attribute *crank = cw_xml_find(linkage, "crank");
    const cw_xml_attribute *length = cw_xml_find(stroke, "length");
    if (!crank && !length)
        return cw_error(log, linkage->where,
                        "there is neither a crank nor a stroke; add crank=\"...\" here, or <stroke "
                        "length=\"...\"/> to have the crank solved");
    if (!crank || !length)
        return CW_OK;
    if (is_from_setting(crank->where) == is_from_setting(length->where))
        return cw_error(log, length->where,
                        "both the crank and the stroke's length are given, and each decides the "
                        "other; keep one");
    if (is_from_setting(crank->where))
        side->stroke.length = NAN;
    else
        side->linkage.crank = NAN;
    return CW_OK;
}

static cw_status check_ranges(const cw_xml *element, const cw_suggest_setup *suggest, cw_log *log)
{
    const struct {
        const char *least, *most;
        cw_range range;
    } ranges[] = {
        {"stroke-min", "stroke-max", suggest->stroke},
        {"offset-min", "offset-max", suggest->offset},
        {"crank-rpm-min", "crank-rpm-max", suggest->crank_rate},
        {"spindle-rpm-min", "spindle-rpm-max", suggest->spindle_rate},
        {"tool-rpm-min", "tool-rpm-max", suggest->tool_rate},
    };
    for (size_t i = 0; i < CW_COUNT(ranges); i++) {
        CW_TRY(check_both_or_neither(element, ranges[i].least, ranges[i].most, log));
        if (ranges[i].range.least > ranges[i].range.most)
            return cw_error(log, cw_xml_where(element, ranges[i].least),
                            "%s is more than %s; swap them", ranges[i].least, ranges[i].most);
    }
    if (suggest->crank_rate.least < SLOWEST_CRANK && suggest->crank_rate.most > -SLOWEST_CRANK)
        return cw_error(log, cw_xml_where(element, "crank-rpm-min"),
                        "the crank's range includes standing still; keep both ends at least %s "
                        "rpm from zero, on the same side",
                        cw_trimmed(SLOWEST_CRANK / CW_RPM, 6).text);
    return CW_OK;
}

/* 0 if the file does not have the element. One that a setting made has its parent's line. */
static int line_of(const cw_xml *parent, const char *name)
{
    const cw_xml *element = cw_xml_child(parent, name);
    if (!element)
        return 0;
    return is_from_setting(element->where) ? parent->where.line : element->where.line;
}

static cw_status read_side(const cw_xml *element, cw_units units, cw_written_side *written,
                           cw_log *log)
{
    const cw_element_rule *rule = cw_child_rule(&cw_setup_schema, "side");
    cw_side_setup *side = &written->side;
    const cw_xml *linkage = NULL;
    CW_TRY(cw_read_element(element, rule, units, written, log));
    for (size_t i = 0; i < element->children.count; i++) {
        const cw_xml *child = element->children.items[i];
        const cw_element_rule *child_rule = cw_child_rule(rule, child->name);
        CW_TRY(cw_read_element(child, child_rule, units, written, log));
        if (child_rule->occurs == CW_ONE_OF) {
            linkage = child;
            side->linkage.kind = (cw_linkage_kind)child_rule->tag;
            side->linkage.line = child->where.line;
        }
    }
    side->linkage.pin_right = written->pin == 1;
    side->line = element->where.line;
    side->surface.line = line_of(element, "surface");
    side->tool.line = line_of(element, "tool");
    side->arm.line = line_of(element, "arm");
    side->stroke.line = line_of(element, "stroke");
    side->point.line = line_of(element, "point");
    side->suggest.line = line_of(element, "suggest");

    CW_TRY(check_crank_turns(linkage, &side->linkage, log));
    if (linkage && side->linkage.kind != CW_FIVE_BAR)
        CW_TRY(settle_crank_or_stroke(linkage, cw_xml_child(element, "stroke"), side, log));
    return check_ranges(cw_xml_child(element, "suggest"), &side->suggest, log);
}

static cw_status name_side(const cw_xml *element, cw_setup *setup, size_t index, cw_log *log)
{
    char **name = &setup->sides[index].name;
    if (!*name || !**name) {
        free(*name);
        *name = strdup((const char[]){(char)('A' + index), '\0'});
    }
    if (!*name)
        return cw_no_memory(log);
    if (index > 0 && strcmp(*name, setup->sides[0].name) == 0)
        return cw_error(log, cw_xml_where(element, "name"),
                        "both sides are called \"%s\"; give each a name of its own",
                        cw_excerpt(*name).text);
    return CW_OK;
}

static cw_status add_side(const cw_xml *element, cw_setup *setup, cw_log *log)
{
    if (setup->side_count == CW_MOST_SIDES)
        return cw_error(log, element->where,
                        "a machine works at most %d sides; put this <side> in a file of its own",
                        CW_MOST_SIDES);
    const size_t index = setup->side_count++;
    cw_written_side written = {.side = setup->sides[index]};
    const cw_status status = read_side(element, setup->units, &written, log);
    setup->sides[index] = written.side; /* even after a failure: the setup owns the name */
    return status == CW_OK ? name_side(element, setup, index, log) : status;
}

static cw_status read_setup(const cw_xml *root, cw_written_setup *written, cw_log *log)
{
    cw_setup *setup = &written->setup;
    setup->line = root->where.line;
    setup->spindle.line = line_of(root, "spindle");
    CW_TRY(cw_read_element(root, &cw_setup_schema, CW_MILLIMETRES, written, log));
    CW_TRY(cw_read_child(root, &cw_setup_schema, "spindle", setup->units, written, log));
    CW_TRY(check_both_or_neither(cw_xml_child(root, "spindle"), "x", "y", log));
    for (size_t i = 0; i < root->children.count; i++)
        if (cw_same_word(root->children.items[i]->name, "side"))
            CW_TRY(add_side(root->children.items[i], setup, log));
    if (setup->side_count == 0)
        return cw_error(log, root->where,
                        "<setup> lacks a <side>; add one, as camwright new setup shows");
    return CW_OK;
}

static cw_status read_with_settings(cw_xml *root, const char *const *settings,
                                    cw_written_setup *written, cw_log *log)
{
    CW_TRY(cw_check_root(root, &cw_setup_schema, "a setup file", log));
    cw_setting_names applied = {0};
    cw_status status = cw_apply_settings(root, &cw_setup_schema, settings, &applied, log);
    if (status == CW_OK)
        status = read_setup(root, written, log);
    if (status != CW_OK)
        cw_note_settings(&applied, written->setup.file, log);
    cw_setting_names_free(&applied);
    return status;
}

cw_status cw_setup_parse(const char *name, const char *text, size_t size,
                         const char *const *settings, cw_setup **setup, cw_log *log)
{
    cw_written_setup written = {.setup = cw_setup_blank()};
    cw_xml *root = NULL;
    written.setup.file = strdup(name ? name : "");
    *setup = written.setup.file ? malloc(sizeof **setup) : NULL;
    if (!*setup) {
        free(written.setup.file);
        return cw_no_memory(log);
    }
    cw_status status = cw_xml_parse(written.setup.file, text, size, &root, log);
    if (status == CW_OK)
        status = read_with_settings(root, settings, &written, log);
    cw_xml_free(root);
    **setup = written.setup;
    if (status != CW_OK) {
        cw_setup_free(*setup);
        *setup = NULL;
    }
    return status;
}

cw_status cw_setup_load(const char *path, const char *const *settings, cw_setup **setup,
                        cw_log *log)
{
    cw_buffer text = {0};
    *setup = NULL;
    cw_status status = cw_read_file(path, CW_XML_LIMIT, &text, log);
    if (status == CW_OK)
        status = cw_setup_parse(cw_input_name(path), text.data, text.size, settings, setup, log);
    cw_buffer_free(&text);
    return status;
}
