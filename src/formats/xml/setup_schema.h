/* The elements and attributes of a setup file, as camwright(5) describes them. */
#ifndef CW_FORMATS_XML_SETUP_SCHEMA_H
#define CW_FORMATS_XML_SETUP_SCHEMA_H

#include "formats/xml/schema.h"
#include "lens/setup.h"

/* What <setup> and <spindle> fill. */
typedef struct cw_written_setup {
    cw_setup setup;
    int version;
} cw_written_setup;

/* What <side> and its children fill. Each linkage is tagged with its kind. */
typedef struct cw_written_side {
    cw_side_setup side;
    int pin; /* of a five-bar: 0 left, 1 right */
} cw_written_side;

extern const cw_element_rule cw_setup_schema;

#endif
