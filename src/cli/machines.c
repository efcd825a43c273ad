/* camwright machines: the built-in profiles. */
#include "cli/command.h"

#include "api/profile.h"
#include "model/machine/machine.h"

#include <string.h>

static const cw_column columns[] = {
    {"name", 20, CW_WORDS},  {"dialect", 9, CW_WORDS},     {"default_mode", 0, CW_WORDS},
    {"modes", 31, CW_WORDS}, {"description", 0, CW_WORDS}, {0},
};

static cw_status put_row(const cw_table_writer *table, const char *name, cw_log *log)
{
    cw_machine *machine = NULL;
    CW_TRY(cw_machine_load(name, &machine, log));
    cw_words modes = cw_words_among(CW_MODE_NAMES, machine->modes);
    for (char *bar = modes.text; (bar = strchr(bar, '|')) != NULL;)
        *bar = ' ';
    cw_add_row(table, (cw_cell[]){{.words = name},
                                  {.words = machine->dialect->name},
                                  {.words = cw_mode_name(machine->default_mode)},
                                  {.words = modes.text},
                                  {.words = machine->description ? machine->description : ""}});
    cw_machine_free(machine);
    return CW_OK;
}

static cw_status put_profile(cli_call *call)
{
    if (call->values[OPTION_FORMAT])
        return usage_error(call, "a profile is printed as XML; leave out --format, or the name");
    const cw_embedded *profile = cw_builtin_profile(call->operands.items[0], call->log);
    if (!profile)
        return CW_ERROR;
    cw_buffer_append(&call->result, profile->text, profile->size);
    return CW_OK;
}

/* The first name after `last`, or "". The files' own order would put fanuc-b before fanuc. */
static cw_figure name_after(const char *last)
{
    cw_figure next = {""};
    for (const cw_embedded *file = cw_embedded_files; file->path; file++) {
        const cw_figure name = cw_profile_name(file);
        if (strcmp(name.text, last) > 0 && (!*next.text || strcmp(name.text, next.text) < 0))
            next = name;
    }
    return next;
}

static cw_status run(cli_call *call)
{
    if (call->operands.count > 0)
        return put_profile(call);
    cw_json json = {.out = &call->result};
    const cw_table_writer table = cw_start_table(&json, NULL, call->notation, columns);
    for (cw_figure name = name_after(""); *name.text; name = name_after(name.text))
        CW_TRY(put_row(&table, name.text, call->log));
    cw_end_table(&table);
    return CW_OK;
}

const cli_command machines_command = {
    .name = "machines",
    .operands = "[NAME]",
    .notations = TABLE_NOTATIONS,
    .summary = "list the machine profiles, or print one to edit",
    .details = "Lists the built-in machine profiles. With a name, prints that profile: save\n"
               "it, edit it for your machine, and give its path to -m.",
    .example = "machines fanuc -o my-mill.xml",
    .run = run,
};
