#include "base/log.h"

#include "base/array.h"
#include "base/buffer.h"

#include <stdlib.h>
#include <string.h>

/* Nobody reads further than this, and it bounds the search for repeats. Errors always get in,
 * and so does the first warning. */
enum { MOST_WARNINGS = 200 };

struct cw_log {
    CW_ARRAY(cw_message) messages; /* each `file` is one allocation, with `text` behind it */
    size_t warnings;
    bool lost;          /* a message found no memory */
    bool out_of_memory; /* something else did */
};

cw_log *cw_log_new(void)
{
    return calloc(1, sizeof(cw_log));
}

void cw_log_free(cw_log *log)
{
    if (!log)
        return;
    for (size_t i = 0; i < log->messages.count; i++)
        free((char *)log->messages.items[i].file);
    free(log->messages.items);
    free(log);
}

size_t cw_log_count(const cw_log *log)
{
    return log ? log->messages.count + log->lost : 0;
}

cw_message cw_log_message(const cw_log *log, size_t index)
{
    if (log && index < log->messages.count)
        return log->messages.items[index];
    return (cw_message){CW_SEVERITY_ERROR, "", 0, "out of memory"};
}

size_t cw_count_warnings(const cw_log *log)
{
    return log ? log->warnings : 0;
}

void cw_log_no_memory(cw_log *log)
{
    cw_log_add(log, CW_SEVERITY_ERROR, CW_NOWHERE, "out of memory");
    if (log)
        log->out_of_memory = true;
}

bool cw_out_of_memory(const cw_log *log)
{
    return !log || log->lost || log->out_of_memory;
}

cw_status cw_log_copy(cw_log *log, const cw_log *from, cw_severity gravest)
{
    if (cw_out_of_memory(from))
        return cw_no_memory(log);
    for (size_t i = 0; i < from->messages.count; i++) {
        const cw_message message = from->messages.items[i];
        cw_log_add(log, message.severity < gravest ? message.severity : gravest,
                   (cw_where){message.file, message.line}, "%s", message.text);
    }
    return CW_OK;
}

static bool repeats(const cw_log *log, const cw_message *message)
{
    for (size_t i = 0; i < log->messages.count && i <= MOST_WARNINGS; i++) {
        const cw_message *old = &log->messages.items[i];
        if (old->line == message->line && old->severity == message->severity &&
            strcmp(old->text, message->text) == 0 && strcmp(old->file, message->file) == 0)
            return true;
    }
    return false;
}

/* Messages quote users' files, whose control characters must not reach a terminal. */
static void blank_controls(cw_buffer *text)
{
    for (size_t i = 0; i < text->size; i++)
        if (text->data[i] != '\0' && ((unsigned char)text->data[i] < ' ' || text->data[i] == 0x7f))
            text->data[i] = ' ';
}

void cw_log_add(cw_log *log, cw_severity severity, cw_where where, const char *format, ...)
{
    if (!log)
        return;
    const cw_severity most_dropped = log->warnings > 0 ? CW_SEVERITY_WARNING : CW_SEVERITY_NOTE;
    if (severity <= most_dropped && log->messages.count > MOST_WARNINGS)
        return;
    cw_buffer both = {0};
    cw_buffer_puts(&both, where.file ? where.file : "");
    cw_buffer_putc(&both, '\0');
    const size_t text_start = both.size;
    va_list arguments;
    va_start(arguments, format);
    if (severity != CW_SEVERITY_ERROR && log->messages.count == MOST_WARNINGS)
        cw_buffer_puts(&both, "further warnings are not listed");
    else
        cw_buffer_vprintf(&both, format, arguments);
    va_end(arguments);
    log->lost |= both.failed;
    if (!both.failed) {
        blank_controls(&both);
        const cw_message message = {severity, both.data, where.line, both.data + text_start};
        if (!repeats(log, &message)) {
            log->warnings += severity == CW_SEVERITY_WARNING;
            if (CW_PUSH(&log->messages, message))
                return;
            log->lost = true;
        }
    }
    cw_buffer_free(&both);
}
