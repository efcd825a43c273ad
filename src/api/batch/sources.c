/* The files that a batch reads, known by what they are and not by how they are named. */
#include "api/batch/steps.h"

#include <stdlib.h>
#include <sys/stat.h>

void cw_sources_add(cw_sources *sources, const char *path, cw_source_use use)
{
    struct stat about;
    if (stat(path, &about) == 0)
        CW_PUSH(sources, (cw_batch_source){about.st_dev, about.st_ino, use});
}

static int by_file(const void *a, const void *b)
{
    const cw_batch_source *first = a, *second = b;
    if (first->device != second->device)
        return first->device < second->device ? -1 : 1;
    return (first->inode > second->inode) - (first->inode < second->inode);
}

static int by_file_and_use(const void *a, const void *b)
{
    const int order = by_file(a, b);
    return order ? order
                 : (int)((const cw_batch_source *)a)->use - (int)((const cw_batch_source *)b)->use;
}

void cw_sources_sort(cw_sources *sources)
{
    if (sources->count == 0)
        return;
    CW_SORT(sources, by_file_and_use);
    size_t kept = 1;
    for (size_t i = 1; i < sources->count; i++)
        if (by_file(&sources->items[i], &sources->items[kept - 1]) != 0)
            sources->items[kept++] = sources->items[i];
    sources->count = kept;
}

const cw_batch_source *cw_sources_find(const cw_sources *sources, const char *path)
{
    struct stat about;
    if (sources->count == 0 || stat(path, &about) != 0)
        return NULL;
    const cw_batch_source wanted = {.device = about.st_dev, .inode = about.st_ino};
    return bsearch(&wanted, sources->items, sources->count, sizeof wanted, by_file);
}

const char *cw_say_source(const cw_batch_source *source)
{
    static const char *const uses[] = {[CW_SOURCE_TEMPLATE] = "the template",
                                       [CW_SOURCE_PROFILE] = "a machine profile",
                                       [CW_SOURCE_TABLE] = "a table that a cam file reads",
                                       [CW_SOURCE_INPUT] = "an input"};
    return uses[source->use];
}
