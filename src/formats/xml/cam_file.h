/* The steps of reading a cam file. */
#ifndef CW_FORMATS_XML_CAM_FILE_H
#define CW_FORMATS_XML_CAM_FILE_H

#include "formats/xml/schema.h"
#include "formats/xml/xml.h"
#include "model/part/cam.h"

/* What <development> fills. Each of its children fills a cw_written_section, and is tagged with its
 * kind. A <cutter> fills a cw_cutter, and every other element the cw_cam. */
typedef struct cw_written_development {
    cw_drawing drawing;
    cw_sense sense;
    cw_subject of;
    double base_radius;
    cw_shape_limits limits;
} cw_written_development;

typedef struct cw_written_section {
    cw_element element;
    char *name; /* of a move's law, or of a table's file */
} cw_written_section;

extern const cw_element_rule cw_cam_schema;

/* Reads <development> and its sections. Needs the cam's type, units and blank. */
cw_status cw_read_development(const cw_xml *root, cw_track *track, cw_log *log);

/* Appends the path of the table that the cam file `cam_file` calls `name`. */
void cw_put_table_path(cw_buffer *path, const char *cam_file, const char *name);

/* ---- The rows of a <table>: an angle and a height on each line of plain text. */

#define CW_ROWS_LIMIT (8 * CW_MEGABYTE) /* of a file of rows */

/* Fills the rows, angle and rise of the drawing's last element, from the text of `element` or from
 * the file at `path` if that is not NULL. A table that is `alone` in its development gains the row
 * that closes it, if it stops one row short. The caller frees the rows whatever the status. */
cw_status cw_read_rows(const cw_xml *element, const char *path, bool alone, cw_drawing *drawing,
                       cw_log *log);

/* What each kind of cam needs of its file. This one needs only the cam's type. */
cw_status cw_check_kind_attributes(const cw_xml *root, const cw_cam *cam, cw_log *log);

/* Needs the development, the follower and the cut. Fills in the defaults that depend on the kind.
 */
cw_status cw_settle_kind(const cw_xml *root, cw_track *track, cw_log *log);

#endif
