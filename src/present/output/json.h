/* Writes JSON, a member to a line. */
#ifndef CW_PRESENT_OUTPUT_JSON_H
#define CW_PRESENT_OUTPUT_JSON_H

#include "base/buffer.h"

/* Start one as {.out = &buffer}. It only ever appends. */
typedef struct cw_json {
    cw_buffer *out;
    int depth;
    int one_line_depth; /* from this depth in, members share a line; 0 while none do */
    bool has_members;   /* the innermost object or array */
} cw_json;

/* `key` is NULL for an element of an array, and for the outermost value. */

/* `bracket` is '{' or '[' to open, and '}' or ']' to close. */
void cw_json_open(cw_json *json, const char *key, char bracket);
void cw_json_open_on_one_line(cw_json *json, const char *key, char bracket);
void cw_json_close(cw_json *json, char bracket);

/* It reads back as the same double. NaN and the infinities are null. */
void cw_json_number(cw_json *json, const char *key, double value);

/* A byte that is not UTF-8 becomes U+FFFD. */
void cw_json_string(cw_json *json, const char *key, const char *text);

void cw_json_bool(cw_json *json, const char *key, bool value);

#endif
