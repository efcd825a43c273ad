/* What a batch asks of a file's name. */
#ifndef CW_API_BATCH_PATHS_H
#define CW_API_BATCH_PATHS_H

#include "base/buffer.h"

/* What follows the last slash. */
const char *cw_base_name(const char *path);

/* The length of `path` without its extension, and without a .gz after that. */
size_t cw_stem_length(const char *path);

/* Whether the extension is one of `list`, such as "csv|tsv": in either case, and gzipped or not. */
bool cw_has_extension(const char *path, const char *list);

/* Appends `folder` so that a name can follow. */
void cw_put_folder(cw_buffer *out, const char *folder);

/* Appends a text that is the same for any two paths that could lead to one file, existing or not:
 * by links, or on a disk that ignores letter case. */
void cw_put_path_key(cw_buffer *out, const char *path);

#endif
