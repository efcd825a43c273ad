#include "present/output/json.h"

#include "base/encoding.h"
#include "base/number.h"

#include <math.h>

static void put_quoted(cw_buffer *out, const char *text)
{
    cw_buffer_putc(out, '"');
    while (*text) {
        const uint32_t character = cw_next_character(&text);
        if (character == '"' || character == '\\')
            cw_buffer_printf(out, "\\%c", (char)character);
        else if (character < ' ' || character == 0x7f)
            cw_buffer_printf(out, "\\u%04x", (unsigned)character);
        else
            cw_put_character(out, character == CW_BAD_CHARACTER ? 0xfffd : character);
    }
    cw_buffer_putc(out, '"');
}

static void new_line(const cw_json *json, int depth)
{
    cw_buffer_putc(json->out, '\n');
    for (int i = 0; i < depth; i++)
        cw_buffer_puts(json->out, "  ");
}

static void start_member(cw_json *json, const char *key)
{
    if (json->has_members)
        cw_buffer_puts(json->out, json->one_line_depth ? ", " : ",");
    if (json->depth > 0 && !json->one_line_depth)
        new_line(json, json->depth);
    if (key) {
        put_quoted(json->out, key);
        cw_buffer_puts(json->out, ": ");
    }
    json->has_members = true;
}

void cw_json_open(cw_json *json, const char *key, char bracket)
{
    start_member(json, key);
    cw_buffer_putc(json->out, bracket);
    json->depth++;
    json->has_members = false;
}

void cw_json_open_on_one_line(cw_json *json, const char *key, char bracket)
{
    cw_json_open(json, key, bracket);
    if (!json->one_line_depth)
        json->one_line_depth = json->depth;
}

void cw_json_close(cw_json *json, char bracket)
{
    if (json->has_members && !json->one_line_depth)
        new_line(json, json->depth - 1);
    cw_buffer_putc(json->out, bracket);
    if (json->one_line_depth == json->depth)
        json->one_line_depth = 0;
    json->has_members = true;
    if (--json->depth == 0)
        cw_buffer_putc(json->out, '\n');
}

void cw_json_number(cw_json *json, const char *key, double value)
{
    start_member(json, key);
    const cw_figure figure = isfinite(value) ? cw_exact(value) : (cw_figure){"null"};
    cw_buffer_puts(json->out, figure.text);
}

void cw_json_string(cw_json *json, const char *key, const char *text)
{
    start_member(json, key);
    put_quoted(json->out, text);
}

void cw_json_bool(cw_json *json, const char *key, bool value)
{
    start_member(json, key);
    cw_buffer_puts(json->out, value ? "true" : "false");
}
