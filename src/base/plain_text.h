/* What the readers of tables share: the text of a file, its comments and its fields. */
#ifndef CW_BASE_PLAIN_TEXT_H
#define CW_BASE_PLAIN_TEXT_H

#include "base/buffer.h"
#include "base/log.h"

/* Rewrites UTF-16 and UTF-32 as UTF-8, and line ends as LF, and refuses what is not text. A code
 * page is left as it is: numbers are the same bytes in all of them. */
cw_status cw_plain_text(cw_buffer *text, const char *file, cw_log *log);

/* Rewrites `text` as UTF-8, with "?" for each byte that the page lacks; `*bad_line` is the line of
 * the first, or 0. False, with the text as it was, if the system does not know the page. */
bool cw_from_code_page(cw_buffer *text, const char *code_page, int *bad_line);

/* Where the line's comment starts, after #, % or //, or else its end. A spreadsheet's #N/A and a
 * percentage are not comments. */
const char *cw_find_comment(const char *line);

/* Without its quotes and the spaces around it. A longer one is cut off and ends in "...". */
typedef struct cw_field {
    char text[128];
} cw_field;

/* Reads the field at `text`, and returns its end: one of the `separators`, or the terminator. */
const char *cw_take_field(const char *text, const char *separators, cw_field *field);

#endif
