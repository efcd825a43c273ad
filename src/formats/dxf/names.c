/* The names of layers, linetypes and blocks. */
#include "base/encoding.h"
#include "base/text.h"
#include "formats/dxf/model.h"

#include <stdlib.h>
#include <string.h>

enum { LONGEST_NAME = 1024 }; /* bytes that are shown; the format allows 255 characters */

/* Leaves `text` as it is unless the code page explains all of it. False without memory. */
static bool convert(char *text, size_t size, const char *code_page)
{
    cw_buffer copy = {0};
    int bad_line = 0;
    cw_buffer_puts(&copy, text);
    if (cw_from_code_page(&copy, code_page, &bad_line) && !bad_line)
        cw_snprintf(text, size, "%s", cw_buffer_text(&copy));
    const bool done = !copy.failed;
    cw_buffer_free(&copy);
    return done;
}

/* Before 2007, a character outside the code page was written as \U+0416. */
static uint32_t next_character(const char **text)
{
    if (strncmp(*text, "\\U+", 3) != 0 || strspn(*text + 3, "0123456789ABCDEFabcdef") < 4)
        return cw_next_character(text);
    char digits[5] = {0};
    memcpy(digits, *text + 3, 4);
    *text += 7;
    const uint32_t character = (uint32_t)strtoul(digits, NULL, 16);
    return character >= 0xd800 && character <= 0xdfff ? CW_BAD_CHARACTER : character;
}

/* Printable UTF-8, or NULL without memory. */
static char *decoded(cw_dxf_text spelling, const char *code_page)
{
    char text[3 * LONGEST_NAME + 1];
    const size_t size = spelling.size < LONGEST_NAME ? spelling.size : LONGEST_NAME;
    memcpy(text, spelling.bytes, size);
    text[size] = '\0';
    if (cw_line_not_utf8(text) && !convert(text, sizeof text, code_page))
        return NULL;
    cw_buffer out = {0};
    for (const char *next = text; *next;) {
        const uint32_t character = next_character(&next);
        const bool control = character < ' ' || (character >= 0x7f && character < 0xa0);
        cw_put_character(&out, control || character == CW_BAD_CHARACTER ? '?' : character);
    }
    char *name = out.failed ? NULL : strdup(cw_buffer_text(&out));
    cw_buffer_free(&out);
    return name;
}

static bool is_construction(cw_dxf_table table, cw_dxf_text spelling)
{
    /* The chain lines of AutoCAD's library, and what other programs call them. */
    static const char *const starts[] = {
        "CENTER", "CENTRE",     "PHANTOM",    "CONSTRUCTION", "DASHDOT",    "DIVIDE",
        "CHAIN",  "ACAD_ISO04", "ACAD_ISO05", "ACAD_ISO08",   "ACAD_ISO09", "ACAD_ISO10",
    };
    if (table != CW_DXF_LINETYPES)
        return table == CW_DXF_LAYERS && cw_dxf_is(spelling, "DEFPOINTS");
    for (size_t i = 0; i < CW_COUNT(starts); i++) {
        const cw_dxf_text start = {spelling.bytes, strlen(starts[i])};
        if (spelling.size >= start.size && cw_dxf_is(start, starts[i]))
            return true;
    }
    return false;
}

static size_t *slot_of(const cw_dxf_model *model, cw_dxf_table table, cw_dxf_text spelling)
{
    uint32_t hash = 2166136261U + table; /* FNV-1a */
    for (size_t i = 0; i < spelling.size; i++)
        hash = (hash ^ (unsigned char)cw_upper(spelling.bytes[i])) * 16777619U;
    for (;; hash++) {
        size_t *slot = &model->slots[hash % model->slot_count];
        if (!*slot)
            return slot;
        const cw_dxf_name *name = &model->names.items[*slot - 1];
        if (name->table == table && cw_dxf_same(name->spelling, spelling))
            return slot;
    }
}

static bool make_room(cw_dxf_model *model)
{
    if (2 * model->names.count < model->slot_count)
        return true;
    const size_t count = 4 * model->names.count + 61;
    size_t *slots = calloc(count, sizeof *slots);
    if (!slots)
        return false;
    free(model->slots);
    model->slots = slots;
    model->slot_count = count;
    for (size_t i = 0; i < model->names.count; i++)
        *slot_of(model, model->names.items[i].table, model->names.items[i].spelling) = i + 1;
    return true;
}

cw_status cw_dxf_find_name(cw_dxf_model *model, cw_dxf_table table, cw_dxf_text spelling,
                           size_t *place)
{
    if (!make_room(model))
        return cw_no_memory(model->log);
    size_t *slot = slot_of(model, table, spelling);
    if (!*slot) {
        if (model->names.count == CW_DXF_MOST_NAMES)
            return cw_dxf_too_many(model->log, ((cw_where){model->drawing->file, 0}),
                                   CW_DXF_MOST_NAMES, "layers, linetypes and blocks");
        char *text = decoded(spelling, model->code_page);
        if (!text || !CW_PUSH(&model->drawing->names, text)) {
            free(text);
            return cw_no_memory(model->log);
        }
        const cw_dxf_name name = {table, spelling, text, is_construction(table, spelling),
                                  .linetype = CW_DXF_BY_LAYER};
        if (!CW_PUSH(&model->names, name))
            return cw_no_memory(model->log);
        *slot = model->names.count;
    }
    *place = *slot - 1;
    return CW_OK;
}
