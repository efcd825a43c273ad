/* The elements and attributes of a cam file, as camwright(5) describes them. */
#ifndef CW_FORMATS_XML_CAM_SCHEMA_H
#define CW_FORMATS_XML_CAM_SCHEMA_H

#include "formats/xml/schema.h"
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

#endif
