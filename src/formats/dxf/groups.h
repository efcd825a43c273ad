/* A DXF file, text or binary, as a stream of groups: each a code and a value. */
#ifndef CW_FORMATS_DXF_GROUPS_H
#define CW_FORMATS_DXF_GROUPS_H

#include "base/buffer.h"
#include "base/log.h"

typedef struct cw_dxf_text {
    const char *bytes; /* not terminated */
    size_t size;
} cw_dxf_text;

typedef struct cw_dxf_groups {
    const char *next, *end;
    cw_buffer decoded; /* the file again, if it was UTF-16 or UTF-32 */
    int code_size;     /* bytes of a binary file's group code; 0 for text */
    cw_where where;    /* of the value that was read last */
    cw_log *log;

    bool ended; /* there was no whole group left to read */
    bool double_spaced;
    int code;
    cw_dxf_text text; /* without spaces around it */
    double number;    /* in a binary file */
} cw_dxf_groups;

/* The caller frees `decoded` whatever the status. */
cw_status cw_dxf_open(cw_dxf_groups *groups, const char *name, const char *bytes, size_t size,
                      cw_log *log);
/* Steps over comments. */
cw_status cw_dxf_next(cw_dxf_groups *groups);
cw_status cw_dxf_number(const cw_dxf_groups *groups, double *number);

/* These two ignore the case of ASCII letters. */
bool cw_dxf_same(cw_dxf_text a, cw_dxf_text b);
bool cw_dxf_is(cw_dxf_text text, const char *word);

#endif
