/* A cam file as it is put together, and its text. */
#ifndef CW_IMPORT_WRITE_H
#define CW_IMPORT_WRITE_H

#include "formats/xml/xml.h"
#include "import/fit.h"

/* What the import itself made up stands at CW_NOWHERE; all else has the place that gave it. */
typedef struct cw_draft {
    cw_xml *root;
    const cw_kind *kind;
    cw_subject of;
    cw_units units;
    cw_where drawing;
    bool failed; /* sticky: something found no memory */
} cw_draft;

/* The root's child of this name, which is made if it is not there. NULL without memory. */
cw_xml *cw_draft_part(cw_draft *draft, const char *name);

/* These replace the attribute if it is there. `element` may be NULL. */
void cw_draft_set(cw_draft *draft, cw_xml *element, const char *name, const char *value,
                  cw_where where);
void cw_draft_set_length(cw_draft *draft, cw_xml *element, const char *name, double length,
                         cw_where where);

/* These fill <development>, from angle 0. */
void cw_draft_pieces(cw_draft *draft, const cw_fit *fit);
void cw_draft_elements(cw_draft *draft, const cw_tracing *tracing);

/* `remark` becomes a comment at the top, and so must hold none of a user's text. */
void cw_write_draft(const cw_draft *draft, const char *remark, cw_buffer *xml);

#endif
