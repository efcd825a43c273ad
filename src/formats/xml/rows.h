/* The rows of a <table>: an angle and a height on each line of plain text. */
#ifndef CW_FORMATS_XML_ROWS_H
#define CW_FORMATS_XML_ROWS_H

#include "formats/xml/xml.h"
#include "model/motion/development.h"

#define CW_ROWS_LIMIT (8 * CW_MEGABYTE) /* of a file of rows */

/* Fills the rows, angle and rise of the drawing's last element, from the text of `element` or from
 * the file at `path` if that is not NULL. A table that is `alone` in its development gains the row
 * that closes it, if it stops one row short. The caller frees the rows whatever the status. */
cw_status cw_read_rows(const cw_xml *element, const char *path, bool alone, cw_drawing *drawing,
                       cw_log *log);

#endif
