#include "nc/read/source.h"

#include <string.h>

enum { PIECE_SIZE = 1 << 16, PIPE_MB = 8, HELD_MB = 256 };

static void drop_front(cw_buffer *buffer, size_t size)
{
    if (size == 0)
        return;
    memmove(buffer->data, buffer->data + size, buffer->size - size);
    cw_buffer_truncate(buffer, buffer->size - size);
}

/* Moves the whole characters of `raw` into the window. False at one that is damaged. */
static bool narrow(cw_source *source)
{
    cw_buffer *raw = &source->raw;
    size_t taken;
    if (!cw_put_wide(&source->window, raw->data, raw->size, source->encoding, &taken))
        return false;
    drop_front(raw, taken);
    return source->input || raw->size == 0;
}

/* The line on which the window ends. `line` is the one before its byte `at`. */
static int last_line(const cw_source *source, size_t at, int line)
{
    for (size_t i = at; i < source->window.size; i++)
        line += source->window.data[i] == '\n';
    return line + 1;
}

/* Decodes the bytes in `raw`. */
static cw_status decode(cw_source *source, size_t at, int line, cw_log *log)
{
    cw_buffer *raw = &source->raw;
    if (!source->started && (raw->size >= 4 || !source->input)) {
        size_t mark = 0;
        source->encoding = cw_detect_encoding(raw->data, raw->size, &mark);
        source->started = true;
        drop_front(raw, mark);
    }
    if (source->started && source->encoding <= CW_UTF8_MARKED) {
        cw_buffer_append(&source->window, cw_buffer_text(raw), raw->size);
        drop_front(raw, raw->size);
    } else if (source->started && !narrow(source)) {
        return cw_refuse_wide(source->encoding,
                              (cw_where){source->name, last_line(source, at, line)}, log);
    }
    return raw->failed || source->window.failed ? cw_no_memory(log) : CW_OK;
}

static cw_status read_piece(cw_source *source, size_t at, int line, cw_log *log)
{
    char piece[PIECE_SIZE];
    size_t got = 0;
    CW_TRY(cw_input_read(source->input, piece, sizeof piece, &got, log));
    cw_buffer_append(&source->raw, piece, got);
    if (got == 0)
        source->input = NULL;
    return decode(source, at, line, log);
}

/* While more is to come, a CR near the window's end may yet be the start of CR LF or CR CR LF. */
static void show_window(cw_source *source, size_t at)
{
    const char *text = cw_buffer_text(&source->window);
    const size_t size = source->window.size;
    size_t end = size;
    while (source->input && end > at && text[end - 1] != '\n' &&
           (text[end - 1] != '\r' || end + 2 > size || text[end] == '\n' ||
            (text[end] == '\r' && text[end + 1] == '\n')))
        end--;
    source->text = (cw_scan){text, text + size};
    source->rest = (cw_scan){text + (at < size ? at : size), text + end};
}

cw_status cw_source_start(cw_source *source, const char *bytes, size_t size, cw_log *log)
{
    size_t mark = 0;
    if (!source->input && size > 0 && cw_detect_encoding(bytes, size, &mark) <= CW_UTF8_MARKED) {
        source->text = source->rest = (cw_scan){bytes + mark, bytes + size};
        return CW_OK;
    }
    if (size > 0)
        cw_buffer_append(&source->raw, bytes, size);
    CW_TRY(decode(source, 0, 0, log));
    show_window(source, 0);
    return CW_OK;
}

cw_status cw_source_refuse_long_line(cw_where where, cw_log *log)
{
    return cw_error(log, where,
                    "this line is longer than %d MB; give an NC program, with one block on a line",
                    CW_LONGEST_LINE_MB);
}

cw_status cw_source_refill(cw_source *source, int line, cw_log *log)
{
    while (source->input && source->rest.at == source->rest.end) {
        size_t at = (size_t)(source->rest.at - source->text.at);
        if (source->window.size - at > CW_LONGEST_LINE_MB * CW_MEGABYTE)
            return cw_source_refuse_long_line((cw_where){source->name, line + 1}, log);
        if (source->path || source->dropped + at > PIPE_MB * CW_MEGABYTE) {
            drop_front(&source->window, at);
            source->dropped += at;
            at = 0;
        }
        CW_TRY(read_piece(source, at, line, log));
        show_window(source, at);
    }
    return CW_OK;
}

static cw_status read_again(cw_source *source, int line, cw_log *log)
{
    if (!source->path)
        return cw_error(log, ((cw_where){source->name, line}),
                        "the first jump or call comes after more than %d MB of a pipe, which "
                        "cannot be read twice; save the program as a file",
                        PIPE_MB);
    CW_TRY(cw_input_open(source->path, CW_LARGEST_STREAM, &source->reopened, log));
    source->input = source->reopened;
    source->started = false;
    source->dropped = 0;
    drop_front(&source->raw, source->raw.size);
    drop_front(&source->window, source->window.size);
    return CW_OK;
}

cw_status cw_source_hold(cw_source *source, int line, cw_log *log)
{
    if (!source->input && source->dropped == 0)
        return CW_OK;
    const size_t at = source->dropped + (size_t)(source->rest.at - source->text.at);
    if (source->dropped > 0)
        CW_TRY(read_again(source, line, log));
    while (source->input) {
        CW_TRY(read_piece(source, 0, 0, log));
        if (source->window.size > HELD_MB * CW_MEGABYTE)
            return cw_error(log, ((cw_where){source->name, line}),
                            "a program that jumps or calls may hold at most %d MB; split it",
                            HELD_MB);
    }
    show_window(source, at);
    return CW_OK;
}

void cw_source_free(cw_source *source)
{
    if (source->reopened)
        cw_input_close(source->reopened);
    cw_buffer_free(&source->raw);
    cw_buffer_free(&source->window);
}
