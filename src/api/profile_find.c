/* From what follows -m to a profile's text. */
#include "api/profile.h"

#include "base/text.h"
#include "base/words.h"

#include <string.h>

cw_figure cw_profile_name(const cw_embedded *file)
{
    static const char folder[] = "profiles/";
    if (!cw_starts_with(file->path, folder))
        return (cw_figure){""};
    const char *base = file->path + strlen(folder);
    return cw_say("%.*s", (int)strcspn(base, "."), base);
}

const cw_embedded *cw_builtin_profile(const char *name, cw_log *log)
{
    cw_words known = {""};
    for (const cw_embedded *file = cw_embedded_files; file->path; file++) {
        const cw_figure own = cw_profile_name(file);
        if (!own.text[0])
            continue;
        if (cw_same_word(own.text, name))
            return file;
        cw_words_add(&known, own.text);
    }
    cw_log_add(
        log, CW_SEVERITY_ERROR, CW_NOWHERE,
        "there is no built-in machine \"%s\" (a file's path has a slash, or ends in .xml); %s",
        cw_excerpt(name).text, cw_suggest(known.text, name).text);
    return NULL;
}

static bool is_path(const char *name)
{
    return strcmp(name, "-") == 0 || strchr(name, '/') || cw_ends_with(name, ".xml") ||
           cw_ends_with(name, ".xml.gz");
}

cw_status cw_machine_load(const char *name_or_path, cw_machine **machine, cw_log *log)
{
    *machine = NULL;
    if (is_path(name_or_path))
        return cw_machine_read(name_or_path, machine, log);
    const cw_embedded *file = cw_builtin_profile(name_or_path, log);
    if (!file)
        return CW_ERROR;
    return cw_machine_parse(cw_profile_name(file).text, file->text, file->size, machine, log);
}
