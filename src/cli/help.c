/* camwright help, and --help: made from the tables of commands and options. */
#include "cli/command.h"

static void put_option(cw_buffer *out, const cli_command *command, option_id id)
{
    enum { HELP_COLUMN = 26 };
    const cli_option *option = &cli_options[id];
    const size_t start = out->size;
    cw_buffer_printf(out, "  %2s%s %s", option->letter ? option->letter : "",
                     option->letter ? "," : " ", option->name);
    if (option->value)
        cw_buffer_printf(out, option->implied ? "[=%s]" : " %s", option->value);
    const int room = HELP_COLUMN - (int)(out->size - start);
    cw_buffer_printf(out, "%s%*s", room < 2 ? "\n" : "", room < 2 ? HELP_COLUMN : room, "");
    if (id == OPTION_FORMAT && command)
        cw_buffer_printf(out, "%s; ", cw_say_among(NOTATION_NAMES, command->notations).text);
    const bool texts = id == OPTION_FORMAT && command && (command->notations & CW_BIT(CW_AS_TEXT));
    cw_buffer_printf(out, "%s%s\n", option->help, texts ? ", else text" : "");
}

static void put_command_help(cw_buffer *out, const cli_command *command)
{
    cw_buffer_printf(out, "Usage: camwright %s", command->name);
    if (command->operands)
        cw_buffer_printf(out, " %s", command->operands);
    for (option_id id = 0; id < OPTION_COUNT; id++)
        if (command->required & OPTION_BIT(id))
            cw_buffer_printf(out, " %s %s", cli_options[id].name, cli_options[id].value);
    cw_buffer_printf(out, " [OPTION]...\n\n%s\n\nOptions:\n", command->details);
    for (option_id id = 0; id < OPTION_COUNT; id++)
        if (takes_option(command, id))
            put_option(out, command, id);
    cw_buffer_printf(out, "\nExample:\n  camwright %s\n", command->example);
}

static void put_overview(cw_buffer *out)
{
    cw_buffer_puts(out, "Usage: camwright COMMAND [ARGUMENT]... [OPTION]...\n\n"
                        "Turns the development of a cam into a checked NC program, and a lens\n"
                        "machine's dimensions into a setup sheet.\n\nCommands:\n");
    for (const cli_command *const *each = cli_commands; *each; each++)
        cw_buffer_printf(out, "  %-8s %-14s %s\n", (*each)->name,
                         (*each)->operands ? (*each)->operands : "", (*each)->summary);
    cw_buffer_puts(out, "\nOptions (`camwright help COMMAND` shows which a command takes):\n");
    for (option_id id = 0; id < OPTION_COUNT; id++)
        put_option(out, NULL, id);
    cw_buffer_puts(out,
                   "\nSPEC is a cam's XML file, and SETUP a lens machine's: see camwright(5).\n"
                   "- is standard input or output.\n"
                   "Any input may be gzipped, and an output named *.gz will be.\n"
                   "Exit status: 0 done; 1 a check or --strict failed, or programs differ;\n"
                   "2 an error.\n\n"
                   "Example:\n"
                   "  camwright new face -o cam.xml\n"
                   "  camwright post cam.xml -m fanuc -o cam.nc\n");
}

void put_help(cw_buffer *out, const cli_command *command)
{
    if (command)
        put_command_help(out, command);
    else
        put_overview(out);
}

static cw_status run(cli_call *call)
{
    const cli_command *command = NULL;
    if (call->operands.count > 0)
        CW_TRY(find_command(call->operands.items[0], &command, call->log));
    put_help(&call->result, command);
    return CW_OK;
}

const cli_command help_command = {
    .name = "help",
    .operands = "[COMMAND]",
    .summary = "explain a command, with an example",
    .details = "Lists the commands, or explains one of them.",
    .example = "help post",
    .run = run,
};
