/* What a batch asks of a file's name. */
#include "api/batch/steps.h"

#include "base/encoding.h"
#include "base/text.h"
#include "base/words.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MOST_LINKS = 40 };

const char *cw_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

static size_t unpacked_length(const char *path)
{
    const bool packed = cw_ends_with(path, ".gz") && strlen(cw_base_name(path)) > strlen(".gz");
    return strlen(path) - (packed ? strlen(".gz") : 0);
}

size_t cw_stem_length(const char *path)
{
    const size_t start = (size_t)(cw_base_name(path) - path), end = unpacked_length(path);
    for (size_t i = end; i > start + 1; i--)
        if (path[i - 1] == '.')
            return i - 1;
    return end;
}

bool cw_has_extension(const char *path, const char *list)
{
    const size_t stem = cw_stem_length(path), end = unpacked_length(path);
    if (stem == end)
        return false;
    char extension[16];
    cw_snprintf(extension, sizeof extension, "%.*s", (int)(end - stem - 1), path + stem + 1);
    return cw_word_index(list, extension) >= 0;
}

void cw_put_folder(cw_buffer *out, const char *folder)
{
    cw_buffer_puts(out, folder);
    if (*folder && !cw_ends_with(folder, "/"))
        cw_buffer_putc(out, '/');
}

/* As realpath, and also where the end of the path, or of a link, does not exist yet. */
static void put_resolved(cw_buffer *out, const char *path, int links)
{
    char *real = realpath(*path ? path : ".", NULL);
    if (real || !*path) {
        cw_buffer_puts(out, real ? real : "");
        free(real);
        return;
    }
    const char *name = cw_base_name(path);
    cw_buffer next = {0};
    cw_buffer_append(&next, path, (size_t)(name - path));
    char *target = calloc(PATH_MAX + 1, 1);
    if (target && links < MOST_LINKS && readlink(path, target, PATH_MAX) > 0) {
        cw_buffer_truncate(&next, *target == '/' ? 0 : next.size);
        cw_buffer_puts(&next, target);
        put_resolved(out, cw_buffer_text(&next), links + 1);
    } else {
        cw_buffer_truncate(&next, next.size > 1 ? next.size - 1 : next.size);
        put_resolved(out, cw_buffer_text(&next), links);
        cw_buffer_printf(out, "%s%s", *name ? "/" : "", name);
    }
    out->failed |= next.failed || !target;
    free(target);
    cw_buffer_free(&next);
}

/* Latin, Greek and Cyrillic, from Unicode's code charts. towlower would depend on the locale. */
static uint32_t small_letter(uint32_t character)
{
    static const struct {
        uint32_t first, last, stride, shift;
    } capitals[] = {
        {'A', 'Z', 1, 32},     {0xC0, 0xD6, 1, 32},   {0xD8, 0xDE, 1, 32},  {0x100, 0x136, 2, 1},
        {0x139, 0x147, 2, 1},  {0x14A, 0x176, 2, 1},  {0x179, 0x17D, 2, 1}, {0x391, 0x3AB, 1, 32},
        {0x400, 0x40F, 1, 80}, {0x410, 0x42F, 1, 32}, {0x48A, 0x4BE, 2, 1}, {0x4D0, 0x52E, 2, 1},
    };
    for (size_t i = 0; i < sizeof capitals / sizeof *capitals; i++)
        if (character >= capitals[i].first && character <= capitals[i].last &&
            (character - capitals[i].first) % capitals[i].stride == 0)
            return character + capitals[i].shift;
    return character;
}

void cw_put_path_key(cw_buffer *out, const char *path)
{
    cw_buffer resolved = {0};
    put_resolved(&resolved, path, 0);
    for (const char *at = cw_buffer_text(&resolved); *at;) {
        const char byte = *at;
        const uint32_t character = cw_next_character(&at);
        if (character == CW_BAD_CHARACTER)
            cw_buffer_putc(out, byte);
        else
            cw_put_character(out, small_letter(character));
    }
    cw_buffer_release(&resolved, out);
}
