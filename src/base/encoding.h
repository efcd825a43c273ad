/* Text as people save it, into UTF-8; and UTF-8 into the ASCII that controls take. */
#ifndef CW_BASE_ENCODING_H
#define CW_BASE_ENCODING_H

#include "base/buffer.h"
#include "base/log.h"

#include <stdint.h>

typedef enum cw_encoding {
    CW_UNMARKED, /* ASCII, UTF-8 or some code page: the bytes do not say */
    CW_UTF8_MARKED,
    CW_UTF16_LITTLE,
    CW_UTF16_BIG,
    CW_UTF32_LITTLE,
    CW_UTF32_BIG
} cw_encoding;

/* Tells the encoding from a file's first four bytes, and how many of them are a byte-order mark. */
cw_encoding cw_detect_encoding(const char *bytes, size_t size, size_t *mark_size);

/* Appends the whole characters of UTF-16 or UTF-32 as UTF-8. False at one that is damaged. */
bool cw_put_wide(cw_buffer *out, const char *bytes, size_t size, cw_encoding encoding,
                 size_t *taken);
cw_status cw_refuse_wide(cw_encoding encoding, cw_where where, cw_log *log);

/* Rewrites `text` as UTF-8 without a mark. Unmarked text is left as it is. */
cw_status cw_decode(cw_buffer *text, const char *file, cw_log *log);

/* Rewrites CRLF and a lone CR as LF. */
void cw_unify_line_ends(cw_buffer *text);

#define CW_BAD_CHARACTER UINT32_C(0xFFFFFFFF)

/* Reads one character of terminated UTF-8, or steps over one byte and gives CW_BAD_CHARACTER. */
uint32_t cw_next_character(const char **text);
void cw_put_character(cw_buffer *out, uint32_t character);

/* The line, from 1, on which `at` lies in `text`. */
int cw_line_at(const char *text, const char *at);

/* The line of the first byte that is not UTF-8, or 0. */
int cw_line_not_utf8(const char *text);

/* Appends `text` in printable ASCII: Latin letters lose their accents, Cyrillic and Greek are
 * spelled out, and whatever else there is becomes a space. */
void cw_transliterate(cw_buffer *out, const char *text);

/* The same without allocating, for as much as fits. Returns the rest of `text`. */
const char *cw_transliterate_into(char *out, size_t size, const char *text);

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
