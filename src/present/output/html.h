/* Writes a page that stands alone: its policy lets it fetch nothing, and run no script unless
 * asked. Tables come from table.h, in CW_AS_HTML, and plots from plot.h. The page is also valid
 * XML. */
#ifndef CW_PRESENT_OUTPUT_HTML_H
#define CW_PRESENT_OUTPUT_HTML_H

#include "base/buffer.h"

/* Appends any text so that it stays text, in an element or a quoted attribute of HTML or SVG. */
void cw_html_text(cw_buffer *out, const char *text);

/* Appends an element that holds the formatted text, escaped. `tag` is markup, and may go on with
 * attributes: "p class=\"note\"". The style sheet has the classes good, bad and note. */
void cw_html_element(cw_buffer *out, const char *tag, const char *format, ...) CW_PRINTF(3, 4);

/* The title is also the first heading. The body goes between the two calls. */
void cw_html_start(cw_buffer *out, const char *title);
void cw_html_end(cw_buffer *out);

/* As cw_html_start, for a page that may hold scripts. `style` names a further style sheet in
 * src/present/output/web, or is NULL. */
void cw_html_start_scripted(cw_buffer *out, const char *title, const char *style);

/* Appends the script of this name in src/present/output/web. It runs at once, so it comes last. */
void cw_html_script(cw_buffer *out, const char *name);

/* Appends JSON for a script to read, as <script type="application/json" class="KIND">. No string
 * in it can end the element. */
void cw_html_data(cw_buffer *out, const char *kind, const cw_buffer *json);

#endif
