#include "formats/xml/xml.h"

#include "base/text.h"

#include <stdlib.h>
#include <string.h>

void cw_xml_free(cw_xml *element)
{
    if (!element)
        return;
    for (size_t i = 0; i < element->attributes.count; i++) {
        free(element->attributes.items[i].name);
        free(element->attributes.items[i].value);
    }
    for (size_t i = 0; i < element->children.count; i++)
        cw_xml_free(element->children.items[i]);
    free(element->attributes.items);
    free(element->children.items);
    cw_buffer_free(&element->text);
    free(element->name);
    free(element);
}

cw_xml *cw_xml_child(const cw_xml *element, const char *name)
{
    for (size_t i = 0; element && i < element->children.count; i++)
        if (cw_same_word(element->children.items[i]->name, name))
            return element->children.items[i];
    return NULL;
}

cw_xml_attribute *cw_xml_find(const cw_xml *element, const char *attribute)
{
    for (size_t i = 0; element && i < element->attributes.count; i++)
        if (cw_same_word(element->attributes.items[i].name, attribute))
            return &element->attributes.items[i];
    return NULL;
}

cw_where cw_xml_where(const cw_xml *element, const char *attribute)
{
    const cw_xml_attribute *found = cw_xml_find(element, attribute);
    return found ? found->where : element ? element->where : CW_NOWHERE;
}

cw_xml *cw_xml_add_child(cw_xml *parent, const char *name, cw_where where)
{
    cw_xml *child = calloc(1, sizeof *child);
    if (!child)
        return NULL;
    child->name = strdup(name);
    child->where = where;
    /* NOLINTNEXTLINE(bugprone-sizeof-expression): the items are pointers */
    if (child->name && (!parent || CW_PUSH(&parent->children, child)))
        return child;
    cw_xml_free(child);
    return NULL;
}

bool cw_xml_add(cw_xml *element, const char *attribute, const char *value, cw_where where)
{
    const cw_xml_attribute added = {strdup(attribute), strdup(value), where};
    if (added.name && added.value && CW_PUSH(&element->attributes, added)) {
        cw_trim(added.value);
        return true;
    }
    free(added.name);
    free(added.value);
    return false;
}

void cw_xml_remove(cw_xml *element, const char *attribute)
{
    cw_xml_attribute *found = cw_xml_find(element, attribute);
    if (!found)
        return;
    free(found->name);
    free(found->value);
    const cw_xml_attribute *last = &element->attributes.items[--element->attributes.count];
    memmove(found, found + 1, (size_t)(last - found) * sizeof *found);
}
