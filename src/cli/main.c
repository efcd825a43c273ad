/* The camwright command: reads the arguments, runs one command, and delivers what that made. */
#include "cli/command.h"

#include <signal.h>

/* Prints the messages from `first` on, and returns whether there was the memory to. */
static bool print_messages(const cw_log *log, size_t first)
{
    cw_buffer text = {0};
    put_messages(&text, log, first, NULL);
    say(&text);
    const bool printed = !text.failed;
    cw_buffer_free(&text);
    return printed;
}

static cw_status run(cli_call *call, char *const *words)
{
    CW_TRY(read_arguments(call, words));
    if (call->values[OPTION_HELP]) {
        put_help(&call->result, call->command);
        return CW_OK;
    }
    if (call->values[OPTION_VERSION]) {
        cw_buffer_printf(&call->result, "camwright %s\n", cw_version());
        return CW_OK;
    }
    if (call->command)
        return call->command->run(call);
    put_help(&call->summary, NULL);
    say(&call->summary);
    return CW_ERROR;
}

static cw_status deliver(cli_call *call, cw_status status)
{
    if (call->summary.failed)
        status = cw_no_memory(call->log);
    const bool held_back = status != CW_ERROR && fails_strict(call);
    if (held_back)
        cw_log_add(call->log, CW_SEVERITY_ERROR, CW_NOWHERE,
                   "nothing is written, because --strict allows no warning; remove the cause of "
                   "each, or leave out --strict");
    /* A result must not go out without its warnings. */
    if (!print_messages(call->log, 0) || cw_out_of_memory(call->log))
        return CW_ERROR;
    if (held_back)
        return CW_FAILED;
    const size_t printed = cw_log_count(call->log);
    if (status == CW_ERROR || (call->result.size == 0 && !call->result.failed && !call->spill))
        return status;
    if (write_result(call) != CW_OK) {
        print_messages(call->log, printed);
        return CW_ERROR;
    }
    say(&call->summary);
    return status;
}

int main(int count, char **words)
{
    /* A closed pipe and a limit on file size are then errors like any other: they get a message,
     * and leave no temporary file. */
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);

    cli_call call = {.log = cw_log_new()};
    if (!call.log) {
        say(&(cw_buffer){.failed = true});
        return CW_ERROR;
    }
    const cw_status status = deliver(&call, run(&call, words + (count > 0)));
    free_call(&call);
    return (int)status;
}
