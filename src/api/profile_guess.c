/* Which machine a program is for, when nobody says. */
#include "api/profile.h"

#include "base/text.h"
#include "nc/read/gcode.h"

#include <string.h>

enum { HEADER_SIZE = 2048 };

/* Whether the header that we write names this profile. Case and zero bytes do not count, so that it
 * is found in capitals and in UTF-16. */
static bool header_names(const char *header, const char *profile)
{
    static const char *const forms[] = {"\n(MACHINE - %s)", "\n(MACHINE: %s)", "\n; MACHINE: %s\n"};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        const size_t lead = strcspn(forms[i], "%");
        char line[96];
        cw_snprintf(line, sizeof line, "%.*s%s%s", (int)lead, forms[i], profile,
                    forms[i] + lead + 2);
        for (char *c = line; *c; c++)
            *c = cw_upper(*c);
        if (strstr(header, line))
            return true;
    }
    return false;
}

cw_status cw_machine_for_program(const char *text, size_t size, cw_machine **machine, cw_log *log)
{
    static const char *const profiles[] = {[CW_LANGUAGE_FANUC] = "fanuc",
                                           [CW_LANGUAGE_SINUMERIK] = "sinumerik",
                                           [CW_LANGUAGE_HAAS] = "haas",
                                           [CW_LANGUAGE_LINUXCNC] = "linuxcnc"};
    char header[HEADER_SIZE + 1] = {0};
    for (size_t i = 0, length = 0; i < size && length < HEADER_SIZE; i++)
        if (text[i])
            header[length++] = cw_upper((char)(text[i] == '\r' ? '\n' : text[i]));
    for (const cw_embedded *file = cw_embedded_files; file->path; file++) {
        const cw_figure name = cw_profile_name(file);
        if (name.text[0] && header_names(header, name.text))
            return cw_machine_load(name.text, machine, log);
    }
    return cw_machine_load(profiles[cw_gcode_detect(text, size)], machine, log);
}

cw_status cw_suit_machine(const cw_cam *cam, cw_machine **machine, cw_log *log)
{
    if (cw_table_suits(*machine, cam))
        return CW_OK;
    const cw_figure name = cw_profile_to_suit(*machine, cam);
    cw_machine_free(*machine);
    return cw_machine_load(name.text, machine, log);
}
