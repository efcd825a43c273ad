#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

struct cw_input {
    gzFile stream; /* zlib passes a file that is not gzipped straight through */
    cw_where where;
    size_t total, limit;
};

const char *cw_input_name(const char *path)
{
    return strcmp(path, "-") == 0 ? "<stdin>" : path;
}

cw_reason cw_system_reason(int number)
{
    cw_reason reason = {"unknown error"};
    (void)strerror_r(number, reason.text, sizeof reason.text);
    return reason;
}

static cw_status too_large(cw_where where, size_t limit, cw_log *log)
{
    return cw_error(log, where,
                    "the file holds more than %zu MB, the limit for its kind; check that it is the "
                    "right file",
                    limit / CW_MEGABYTE);
}

static cw_status check_kind(int descriptor, cw_where where, size_t limit, cw_log *log)
{
    struct stat about;
    if (fstat(descriptor, &about) != 0)
        return CW_OK; /* the first read will say what is wrong */
    if (S_ISDIR(about.st_mode))
        return cw_error(log, where, "this is a folder; name a file in it");
    if (S_ISREG(about.st_mode) && (size_t)about.st_size > limit)
        return too_large(where, limit, log);
    return CW_OK;
}

cw_status cw_input_open(const char *path, size_t limit, cw_input **input, cw_log *log)
{
    const cw_where where = {cw_input_name(path), 0};
    *input = NULL;
    const int descriptor = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                                  : open(path, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return cw_error(log, where, "cannot open it: %s; check the name and its folder",
                        cw_system_reason(errno).text);
    if (check_kind(descriptor, where, limit, log) != CW_OK) {
        close(descriptor);
        return CW_ERROR;
    }
    cw_input *opened = malloc(sizeof *opened);
    gzFile stream = opened ? gzdopen(descriptor, "rb") : NULL;
    if (!stream) {
        free(opened);
        close(descriptor);
        return cw_no_memory(log);
    }
    *opened = (cw_input){stream, where, 0, limit};
    *input = opened;
    return CW_OK;
}

/* Real programs and drawings pack to a twentieth at best. A pipe cannot tell its offset. */
static cw_status check_packing(const cw_input *input, cw_log *log)
{
    enum { UNCHECKED_MB = 16, MOST_RATIO = 100 };
    if (input->total <= UNCHECKED_MB * CW_MEGABYTE || gzdirect(input->stream))
        return CW_OK;
    const z_off_t packed = gzoffset(input->stream);
    if (packed < 0 || input->total / MOST_RATIO <= (size_t)packed)
        return CW_OK;
    return cw_error(log, input->where,
                    "the gzip data unpacks to more than %d times its size; if it is the right "
                    "file, unpack it first",
                    MOST_RATIO);
}

cw_status cw_input_read(cw_input *input, char *bytes, size_t size, size_t *got, cw_log *log)
{
    const int count = gzread(input->stream, bytes, size < INT_MAX ? (unsigned)size : INT_MAX);
    const int system_error = errno;
    int code = Z_OK;
    gzerror(input->stream, &code);
    *got = 0;
    if (code == Z_MEM_ERROR)
        return cw_no_memory(log);
    if (code == Z_ERRNO)
        return cw_error(log, input->where, "cannot read it: %s",
                        cw_system_reason(system_error).text);
    if (code != Z_OK || count < 0)
        return cw_error(log, input->where, "the gzip data is %s; copy or pack the file again",
                        code == Z_BUF_ERROR ? "cut off" : "damaged");
    input->total += (size_t)count;
    if (input->total > input->limit)
        return too_large(input->where, input->limit, log);
    CW_TRY(check_packing(input, log));
    *got = (size_t)count;
    return CW_OK;
}

void cw_input_close(cw_input *input)
{
    if (input)
        gzclose(input->stream);
    free(input);
}

cw_status cw_read_file(const char *path, size_t limit, cw_buffer *bytes, cw_log *log)
{
    cw_input *input = NULL;
    cw_status status = cw_input_open(path, limit, &input, log);
    for (size_t got = 1; status == CW_OK && got > 0;) {
        char piece[1 << 15];
        status = cw_input_read(input, piece, sizeof piece, &got, log);
        cw_buffer_append(bytes, piece, got);
        if (status == CW_OK && bytes->failed)
            status = cw_no_memory(log);
    }
    cw_input_close(input);
    return status;
}

static bool look_at(const char *path, int standard_stream, struct stat *about)
{
    return (strcmp(path, "-") == 0 ? fstat(standard_stream, about) : stat(path, about)) == 0;
}

bool cw_same_file(const char *input, const char *output)
{
    struct stat in, out;
    return look_at(input, STDIN_FILENO, &in) && look_at(output, STDOUT_FILENO, &out) &&
           S_ISREG(in.st_mode) && in.st_dev == out.st_dev && in.st_ino == out.st_ino;
}
