/* camwright sheet: how to set a lens machine, and what that does to the glass. */
#include "cli/command.h"

#include "formats/xml/setup_file.h"
#include "present/sheet/sheet.h"

static cw_status run(cli_call *call)
{
    static void (*const writers[CW_NOTATIONS])(cw_buffer *, const cw_sheet *) = {
        [CW_AS_TEXT] = cw_put_sheet_text,
        [CW_AS_CSV] = cw_put_sheet_csv,
        [CW_AS_JSON] = cw_put_sheet_json,
        [CW_AS_HTML] = cw_put_sheet_page};
    const bool table_alone = call->notation == CW_AS_CSV;
    const cw_sheet_options options = {.wear = !call->values[OPTION_NO_WEAR] && !table_alone,
                                      .suggest = call->values[OPTION_SUGGEST] != NULL};
    if (options.suggest && table_alone)
        return usage_error(call, "CSV holds the stroke table alone; with --suggest, use text, "
                                 "json or html");
    if (options.suggest && !options.wear)
        return usage_error(call, "--suggest compares the wear; leave out --no-wear");

    cw_setup *setup = NULL;
    CW_TRY(cw_setup_load(call->operands.items[0], call->settings.items, &setup, call->log));
    cw_sheet sheet;
    const cw_status status = cw_sheet_make(setup, options, &sheet, call->log);
    if (status == CW_OK)
        writers[call->notation](&call->result, &sheet);
    cw_sheet_clear(&sheet);
    cw_setup_free(setup);
    return status;
}

const cli_command sheet_command = {
    .name = "sheet",
    .operands = "SETUP",
    .reads_operands = true,
    .options = OPTION_BIT(OPTION_SET) | OPTION_BIT(OPTION_SUGGEST) | OPTION_BIT(OPTION_NO_WEAR),
    .notations = TABLE_NOTATIONS | CW_BIT(CW_AS_HTML),
    .summary = "make a setup sheet for a lens or lapping machine",
    .details = "Gives the settings to dial in, the stroke over the crank's positions, and the\n"
               "removal against radius by Preston's law, which is relative and not a depth.\n"
               "As HTML it adds a drawing and plots; as CSV it gives the stroke table alone.",
    .example = "new setup | camwright sheet - -o sheet.html",
    .run = run,
};
