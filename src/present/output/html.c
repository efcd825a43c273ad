#include "present/output/html.h"

#include "base/embedded.h"
#include "base/encoding.h"
#include "base/text.h"

#include <string.h>

#define BODY "{{body}}"
#define TITLE "{{title}}"
#define STYLE "{{style}}"
#define POLICY "{{policy}}"

void cw_html_text(cw_buffer *out, const char *text)
{
    static const char *const entities[128] = {
        ['&'] = "&amp;", ['<'] = "&lt;", ['>'] = "&gt;", ['"'] = "&quot;", ['\''] = "&#39;"};
    while (*text) {
        const uint32_t character = cw_next_character(&text);
        if (character < ' ' || (character >= 0x7f && character < 0xa0))
            cw_buffer_putc(out, ' ');
        else if (character < 128 && entities[character])
            cw_buffer_puts(out, entities[character]);
        else if (character == CW_BAD_CHARACTER || character == 0xfffe || character == 0xffff)
            cw_put_character(out, 0xfffd);
        else
            cw_put_character(out, character);
    }
}

void cw_html_element(cw_buffer *out, const char *tag, const char *format, ...)
{
    cw_buffer text = {0};
    va_list arguments;
    va_start(arguments, format);
    cw_buffer_vprintf(&text, format, arguments);
    va_end(arguments);
    cw_buffer_printf(out, "<%s>", tag);
    cw_html_text(out, cw_buffer_text(&text));
    cw_buffer_printf(out, "</%.*s>\n", (int)strcspn(tag, " "), tag);
    cw_buffer_release(&text, out);
}

static const char *web_file(const char *name)
{
    char path[128];
    cw_snprintf(path, sizeof path, "src/present/output/web/%s", name);
    return cw_embedded_find(path)->text;
}

/* Steps over `slot` if the text is at one. */
static bool take(const char **text, const char *slot)
{
    const bool there = cw_starts_with(*text, slot);
    *text += there ? strlen(slot) : 0;
    return there;
}

static void start_page(cw_buffer *out, const char *title, const char *style, const char *policy)
{
    for (const char *text = web_file("page.html"); !take(&text, BODY);) {
        if (take(&text, TITLE))
            cw_html_text(out, title);
        else if (take(&text, POLICY))
            cw_buffer_puts(out, policy);
        else if (take(&text, STYLE))
            cw_buffer_printf(out, "%s%s", web_file("page.css"), style ? web_file(style) : "");
        else
            cw_buffer_putc(out, *text++);
    }
}

void cw_html_start(cw_buffer *out, const char *title)
{
    start_page(out, title, NULL, "");
}

void cw_html_start_scripted(cw_buffer *out, const char *title, const char *style)
{
    start_page(out, title, style, " script-src 'unsafe-inline';");
}

void cw_html_script(cw_buffer *out, const char *name)
{
    /* The CDATA marks are for XML; to HTML they are comments in the script. */
    cw_buffer_printf(out, "<script>//<![CDATA[\n%s//]]></script>\n", web_file(name));
}

void cw_html_data(cw_buffer *out, const char *kind, const cw_buffer *json)
{
    cw_buffer_printf(out, "<script type=\"application/json\" class=\"%s\">", kind);
    for (const char *text = cw_buffer_text(json); *text;) {
        const size_t plain = strcspn(text, "<>&");
        cw_buffer_append(out, text, plain);
        text += plain;
        if (*text) /* JSON has these only inside strings, where an escape means the same */
            cw_buffer_printf(out, "\\u%04x", (unsigned)*text++);
    }
    cw_buffer_puts(out, "</script>\n");
    out->failed |= json->failed;
}

void cw_html_end(cw_buffer *out)
{
    cw_buffer_puts(out, strstr(web_file("page.html"), BODY) + strlen(BODY));
}
