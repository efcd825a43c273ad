/* Reads a setup file. Reading checks the file's sense; whether its linkages turn and reach is found
 * when each side is solved. */
#ifndef CW_FORMATS_XML_SETUP_FILE_H
#define CW_FORMATS_XML_SETUP_FILE_H

#include "base/log.h"
#include "formats/xml/schema.h"
#include "lens/setup.h"

/* `settings` is NULL, or a list such as "side[2].tool.rpm=20" that ends with NULL. After a failure
 * `*setup` is NULL; otherwise the caller frees it with cw_setup_free. */
cw_status cw_setup_load(const char *path, const char *const *settings, cw_setup **setup,
                        cw_log *log);

/* The same for text in memory, which messages call `name`. */
cw_status cw_setup_parse(const char *name, const char *text, size_t size,
                         const char *const *settings, cw_setup **setup, cw_log *log);

/* ---- The elements and attributes of a setup file, as camwright(5) describes them. */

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
