/* Settings, which override a file's attributes: "cut.feed=200", "radius[2].r=15", "blank.top=",
 * "side[2].tool.rpm=20". */
#include "formats/xml/schema.h"

#include "base/text.h"
#include "base/words.h"

#include <stdlib.h>
#include <string.h>

/* One element of a setting's path. */
typedef struct path_element {
    const char *name;
    long number; /* of the one element that is meant, from 1; 0 for all */
    const cw_element_rule *rule;
    long seen; /* elements of that name so far */
} path_element;

typedef struct setting {
    cw_where where;
    path_element path[3];
    path_element *last; /* the element that has the attribute */
    const char *attribute, *value;
} setting;

static bool split_step(char *text, path_element *element)
{
    cw_trim(text);
    element->name = text;
    char *bracket = strchr(text, '['), *end = NULL;
    if (!bracket)
        return true;
    *bracket = '\0';
    element->number = strtol(bracket + 1, &end, 10);
    return element->number > 0 && strcmp(end, "]") == 0;
}

/* Cuts `text` into the parts of the setting. */
static bool split(char *text, setting *set)
{
    char *equals = strchr(text, '=');
    if (!equals)
        return false;
    *equals = '\0';
    set->value = cw_skip_spaces(equals + 1);
    size_t steps = 0;
    for (char *dot; (dot = strchr(text, '.')) != NULL; text = dot + 1) {
        *dot = '\0';
        if (steps == CW_COUNT(set->path))
            return false;
        set->last = &set->path[steps++];
        if (!split_step(text, set->last))
            return false;
    }
    cw_trim(text);
    set->attribute = text;
    return steps > 0;
}

/* Looks through a rule and all those within it, and lists the names that it passes. */
static const cw_element_rule *find_rule(const cw_element_rule *rule, const char *name,
                                        cw_words *passed)
{
    const cw_element_rule *found = cw_same_word(rule->name, name) ? rule : NULL;
    cw_words_add(passed, rule->name);
    for (const cw_element_rule *child = rule->children; !found && child && child->name; child++)
        found = find_rule(child, name, passed);
    return found;
}

static bool change(cw_xml *element, const setting *set)
{
    cw_xml_remove(element, set->attribute);
    if (!*set->value)
        return true;
    if (cw_attribute_rule_of(set->last->rule, set->attribute)->rival)
        for (const cw_attribute_rule *each = set->last->rule->attributes; each->name; each++)
            if (each->rival)
                cw_xml_remove(element, each->name);
    return cw_xml_add(element, set->attribute, set->value, set->where);
}

/* Whether a setting makes an element that the file does not have. */
static bool is_made(const cw_element_rule *rule)
{
    return rule->occurs == CW_ONCE || rule->occurs == CW_AT_MOST_ONCE;
}

/* Follows the path on from `next`, in and under an element. False without memory. */
static bool change_all(cw_xml *element, const cw_element_rule *rule, setting *set,
                       path_element *next)
{
    while (rule == next->rule) {
        next->seen++;
        if (next->number && next->number != next->seen)
            return true;
        if (next == set->last)
            return change(element, set);
        next++;
    }
    if (cw_child_rule(rule, next->name) == next->rule && is_made(next->rule) &&
        !cw_xml_child(element, next->name)) {
        const bool is_meant = !next->number || next->number == next->seen + 1;
        if (!is_meant || !*set->value)
            next->seen++; /* an absent one keeps its place in the count */
        else if (!cw_xml_add_child(element, next->rule->name, set->where))
            return false;
    }
    for (size_t i = 0; i < element->children.count; i++) {
        cw_xml *child = element->children.items[i];
        const cw_element_rule *child_rule = cw_child_rule(rule, child->name);
        if (child_rule && !change_all(child, child_rule, set, next))
            return false;
    }
    return true;
}

static cw_status find_rules(const cw_element_rule *rule, setting *set, cw_log *log)
{
    for (path_element *each = set->path; each <= set->last; each++) {
        cw_words known = {""};
        each->rule = find_rule(rule, each->name, &known);
        if (!each->rule)
            return cw_error(log, set->where, "there is no element <%s>%s; %s",
                            cw_excerpt(each->name).text, each > set->path ? " in that one" : "",
                            cw_suggest(known.text, each->name).text);
        rule = each->rule;
    }
    if (!cw_attribute_rule_of(rule, set->attribute))
        return cw_unknown_attribute(rule, set->attribute, set->where, log);
    return CW_OK;
}

static cw_status apply(cw_xml *root, const cw_element_rule *rule, char *text, const char *name,
                       cw_log *log)
{
    setting set = {.where = {name, 0}};
    if (!split(text, &set))
        return cw_error(log, set.where,
                        "this is no setting; write ELEMENT.ATTRIBUTE=VALUE, as in %s",
                        rule->example);
    CW_TRY(find_rules(rule, &set, log));
    if (!change_all(root, rule, &set, set.path))
        return cw_no_memory(log);
    for (const path_element *each = set.path; each <= set.last; each++) {
        if (each->seen == 0 && !is_made(each->rule))
            return cw_error(log, set.where, "%s has no <%s> to change%s; add one to the file",
                            root->where.file, each->rule->name, each > set.path ? " there" : "");
        if (each->number > each->seen)
            return cw_error(log, set.where, "%s has only %ld of <%s>; count them from 1",
                            root->where.file, each->seen, each->rule->name);
    }
    return CW_OK;
}

cw_status cw_apply_settings(cw_xml *root, const cw_element_rule *rule, const char *const *settings,
                            cw_setting_names *applied, cw_log *log)
{
    for (; settings && *settings; settings++) {
        cw_buffer name = {0};
        cw_buffer_printf(&name, "--set %s", cw_excerpt(*settings).text);
        if (name.failed || !CW_PUSH(&applied->names, name.data)) {
            cw_buffer_free(&name);
            return cw_no_memory(log);
        }
        char *text = strdup(*settings);
        if (!text)
            return cw_no_memory(log);
        const cw_status status = apply(root, rule, text, name.data, log);
        free(text);
        CW_TRY(status);
    }
    return CW_OK;
}

void cw_setting_names_free(cw_setting_names *applied)
{
    for (size_t i = 0; i < applied->names.count; i++)
        free(applied->names.items[i]);
    free(applied->names.items);
    *applied = (cw_setting_names){0};
}

void cw_note_settings(const cw_setting_names *applied, const char *file, cw_log *log)
{
    const size_t count = log ? cw_log_count(log) : 0;
    if (count == 0 || cw_log_message(log, count - 1).line == 0)
        return;
    for (size_t i = 0; i < applied->names.count; i++)
        cw_note(log, ((cw_where){file, 0}), "this is the file as changed by %s",
                applied->names.items[i]);
}
