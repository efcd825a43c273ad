/* An XML file's bytes, into the one form that the parser is given. */
#include "formats/xml/xml.h"

#include "base/encoding.h"
#include "base/text.h"

#include <stdio.h>
#include <string.h>

typedef struct encoding_name {
    char text[41];
} encoding_name;

/* Empty unless it is a code page. Bytes that declare UTF-16 and can be read as ASCII are UTF-8:
 * .NET's StringWriter makes such files. */
static encoding_name declared_code_page(const char *text)
{
    encoding_name name = {""};
    text = cw_skip_spaces(text);
    const char *end = strstr(text, "?>"), *word = strstr(text, "encoding");
    if (strncmp(text, "<?xml", 5) != 0 || !end || !word || word > end)
        return name;
    if (sscanf(word, "encoding = %*1[\"']%40[^\"'/]", name.text) != 1)
        return name;
    encoding_name family = name;
    family.text[3] = '\0';
    return cw_same_word(family.text, "UTF") ? (encoding_name){""} : name;
}

/* XML takes this line in lower case only, and the rest of our files may be in any. */
static void lower_declaration(cw_buffer *text)
{
    const char *start = cw_skip_spaces(cw_buffer_text(text)), *end = strstr(start, "?>");
    if (!end || strncmp(start, "<?XML ", 6) != 0)
        return;
    for (char *c = text->data; c < end; c++)
        *c = cw_lower(*c);
}

/* An editor that saves as UTF-8 leaves the old declaration, and words in a code page are all but
 * never valid UTF-8. */
static bool is_plainly_utf8(const char *text)
{
    const char *at = text;
    while (*at && (unsigned char)*at < 0x80)
        at++;
    return *at && cw_line_not_utf8(text) == 0;
}

/* libxml2 could do this, but it prints its own complaint about a byte that the page lacks. */
static cw_status convert(cw_buffer *text, const char *code_page, const char *file, cw_log *log)
{
    cw_where stop = {file, 0};
    if (!cw_from_code_page(text, code_page, &stop.line))
        return cw_error(log, ((cw_where){file, 1}),
                        "the encoding \"%s\" is not known; save the file as UTF-8, and declare "
                        "encoding=\"UTF-8\"",
                        code_page);
    if (stop.line)
        return cw_error(log, stop,
                        "this line is not in %s, the encoding that the file declares; save the "
                        "file as UTF-8, and declare encoding=\"UTF-8\"",
                        code_page);
    return text->failed ? cw_no_memory(log) : CW_OK;
}

cw_status cw_xml_decode(cw_buffer *text, const char *file, cw_log *log)
{
    size_t mark = 0;
    const bool marked = cw_detect_encoding(cw_buffer_text(text), text->size, &mark) != CW_UNMARKED;
    CW_TRY(cw_decode(text, file, log));
    if (strlen(cw_buffer_text(text)) != text->size)
        return cw_error(log, ((cw_where){file, cw_line_at(text->data, strchr(text->data, 0))}),
                        "the file holds a zero byte, so it is not text; give an XML file");
    cw_unify_line_ends(text);
    while (text->size && text->data[text->size - 1] == '\x1A') /* DOS ends a file with this */
        cw_buffer_truncate(text, text->size - 1);
    lower_declaration(text);
    const encoding_name code_page = declared_code_page(cw_buffer_text(text));
    if (!marked && code_page.text[0] && !is_plainly_utf8(cw_buffer_text(text)))
        CW_TRY(convert(text, code_page.text, file, log));
    const int line = cw_line_not_utf8(cw_buffer_text(text));
    if (line)
        return cw_error(log, ((cw_where){file, line}),
                        "this line is not UTF-8; save the file as UTF-8, or name its encoding on "
                        "the first line, as in <?xml version=\"1.0\" encoding=\"windows-1251\"?>");
    return CW_OK;
}
