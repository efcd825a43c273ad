/* An XML file's bytes, into the one form that the parser is given. */
#ifndef CW_FORMATS_XML_XML_ENCODING_H
#define CW_FORMATS_XML_XML_ENCODING_H

#include "base/buffer.h"
#include "base/log.h"

/* Rewrites `text` as UTF-8 with LF line ends. A byte-order mark overrules the declaration, since
 * editors change the one and leave the other. */
cw_status cw_xml_decode(cw_buffer *text, const char *file, cw_log *log);

/* The line, from 1, on which `at` lies in `text`. */
int cw_line_at(const char *text, const char *at);

#endif
