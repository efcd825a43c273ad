/* The files that a batch reads, known by what they are and not by how they are named. */
#ifndef CW_API_BATCH_SOURCES_H
#define CW_API_BATCH_SOURCES_H

#include "base/array.h"

#include <sys/types.h>

/* A file that has two of these uses counts as the earlier. */
typedef enum cw_source_use {
    CW_SOURCE_TEMPLATE,
    CW_SOURCE_PROFILE,
    CW_SOURCE_TABLE,
    CW_SOURCE_INPUT
} cw_source_use;

typedef struct cw_batch_source {
    dev_t device;
    ino_t inode;
    cw_source_use use;
} cw_batch_source;

typedef CW_ARRAY(cw_batch_source) cw_sources;

/* A file that does not exist is left out. */
void cw_sources_add(cw_sources *sources, const char *path, cw_source_use use);

/* After the last is added, and before any is looked for. */
void cw_sources_sort(cw_sources *sources);

/* NULL if the batch does not read this file. */
const cw_batch_source *cw_sources_find(const cw_sources *sources, const char *path);

/* Such as "the template". */
const char *cw_say_source(const cw_batch_source *source);

#endif
