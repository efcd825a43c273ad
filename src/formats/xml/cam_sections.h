/* Reads <development> and its sections. */
#ifndef CW_FORMATS_XML_CAM_SECTIONS_H
#define CW_FORMATS_XML_CAM_SECTIONS_H

#include "formats/xml/xml.h"
#include "model/part/cam.h"

/* Needs the cam's type, units and blank. */
cw_status cw_read_development(const cw_xml *root, cw_track *track, cw_log *log);

/* Appends the path of the table that the cam file `cam_file` calls `name`. */
void cw_put_table_path(cw_buffer *path, const char *cam_file, const char *name);

#endif
