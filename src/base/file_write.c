/* The static functions here return 0 or an errno value. */
#include "base/file.h"

#include "base/array.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define ZLIB_CONST
#include <zlib.h>

static int write_all(int descriptor, const cw_buffer *bytes)
{
    for (size_t done = 0; done < bytes->size;) {
        const ssize_t count = write(descriptor, bytes->data + done, bytes->size - done);
        if (count < 0 && errno != EINTR)
            return errno;
        done += count > 0 ? (size_t)count : 0;
    }
    return 0;
}

/* zlib's own header holds no name and no date, so the same text packs to the same bytes. */
static int pack(const cw_buffer *bytes, cw_buffer *packed)
{
    enum { WINDOW_WITH_GZIP_HEADER = MAX_WBITS + 16 };
    if (bytes->size > UINT_MAX)
        return EFBIG;
    z_stream stream = {.next_in = (const Bytef *)bytes->data, .avail_in = (uInt)bytes->size};
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, WINDOW_WITH_GZIP_HEADER, 8,
                     Z_DEFAULT_STRATEGY) != Z_OK)
        return ENOMEM;
    int state = Z_OK;
    while (state == Z_OK) {
        Bytef piece[1 << 14];
        stream.next_out = piece;
        stream.avail_out = sizeof piece;
        state = deflate(&stream, Z_FINISH);
        cw_buffer_append(packed, piece, sizeof piece - stream.avail_out);
    }
    deflateEnd(&stream);
    return state == Z_STREAM_END && !packed->failed ? 0 : ENOMEM;
}

static size_t folder_length(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

/* The open descriptor that a path stands for, or -1. */
static int descriptor_named(const char *path)
{
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};
    if (strcmp(path, "/dev/stdout") == 0)
        return STDOUT_FILENO;
    if (strcmp(path, "/dev/stderr") == 0)
        return STDERR_FILENO;
    for (size_t i = 0; i < CW_COUNT(folders); i++) {
        const size_t length = strlen(folders[i]);
        if (strncmp(path, folders[i], length) != 0 || !cw_is_digit(path[length]))
            continue;
        char *end = NULL;
        const long number = strtol(path + length, &end, 10);
        return *end || number > INT_MAX ? -1 : (int)number;
    }
    return -1;
}

/* Unlike realpath, this also follows a link to a file that does not exist yet, and it stops at the
 * name of a descriptor. */
static int follow_links(const char *path, char target[PATH_MAX])
{
    if (snprintf(target, PATH_MAX, "%s", path) >= PATH_MAX)
        return ENAMETOOLONG;
    for (int links = 0; links < 40; links++) {
        char link[PATH_MAX];
        const ssize_t length = readlink(target, link, sizeof link);
        if (length <= 0 || descriptor_named(target) >= 0)
            return 0;
        const size_t keep = link[0] == '/' ? 0 : folder_length(target);
        if (keep + (size_t)length >= PATH_MAX)
            return ENAMETOOLONG;
        memcpy(target + keep, link, (size_t)length);
        target[keep + (size_t)length] = '\0';
    }
    return ELOOP;
}

/* Beside the target, because rename works within one file system. mkstemp would ignore umask. */
static int create_beside(const char *target, char temporary[PATH_MAX], int *descriptor)
{
    for (int attempt = 0; attempt < 10000; attempt++) {
        if (snprintf(temporary, PATH_MAX, "%.*s.camwright-%ld-%d.tmp", (int)folder_length(target),
                     target, (long)getpid(), attempt) >= PATH_MAX)
            return ENAMETOOLONG;
        *descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (*descriptor >= 0)
            return 0;
        if (errno != EEXIST)
            return errno;
    }
    return EEXIST;
}

static int replace(const char *target, const struct stat *old, const cw_buffer *bytes)
{
    if (old && access(target, W_OK) != 0)
        return errno; /* a proven program is often made read-only to keep it so */
    char temporary[PATH_MAX];
    int descriptor = -1;
    int error = create_beside(target, temporary, &descriptor);
    if (error)
        return error;
    if (old)
        (void)fchmod(descriptor, old->st_mode & 0777); /* a FAT stick has no modes to keep */
    error = write_all(descriptor, bytes);
    if (!error && fsync(descriptor) != 0 && errno != EINVAL)
        error = errno;
    if (close(descriptor) != 0 && !error)
        error = errno;
    if (!error && rename(temporary, target) != 0)
        error = errno;
    if (error)
        unlink(temporary);
    return error;
}

/* A signal that would end the process waits until the temporary file is renamed or removed. */
static int replace_without_signals(const char *path, const struct stat *old, const cw_buffer *bytes)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    const int error = replace(path, old, bytes);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return error;
}

static int write_through(const char *path, const cw_buffer *bytes)
{
    const int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    const int error = write_all(descriptor, bytes);
    return close(descriptor) != 0 && !error ? errno : error;
}

static int deliver(const char *path, const cw_buffer *bytes)
{
    if (strcmp(path, "-") == 0)
        return write_all(STDOUT_FILENO, bytes);
    char target[PATH_MAX];
    const int error = follow_links(path, target);
    if (error)
        return error;
    /* By its descriptor, so that a file which the shell opened with >> is added to. */
    const int descriptor = descriptor_named(target);
    if (descriptor >= 0)
        return write_all(descriptor, bytes);
    struct stat old;
    if (stat(path, &old) != 0)
        return replace_without_signals(target, NULL, bytes);
    return S_ISREG(old.st_mode) ? replace_without_signals(target, &old, bytes)
                                : write_through(path, bytes);
}

static const char *remedy(int error)
{
    switch (error) {
    case ENOSPC:
    case EDQUOT:
    case EFBIG:
        return "make room, or write elsewhere";
    case ENOENT:
        return "make its folder first";
    case EACCES:
    case EPERM:
        return "allow writing to the file and its folder, or write elsewhere";
    case ENOMEM:
        return "free some memory";
    case EISDIR:
        return "name a file in it";
    case EPIPE:
        return "the program that reads the pipe must take all of it";
    default:
        return "write elsewhere";
    }
}

cw_status cw_write_file(const char *path, const cw_buffer *bytes, cw_log *log)
{
    if (bytes->failed)
        return cw_no_memory(log);
    cw_buffer packed = {0};
    const bool gzip = cw_ends_with(path, ".gz");
    int error = gzip ? pack(bytes, &packed) : 0;
    if (!error)
        error = deliver(path, gzip ? &packed : bytes);
    cw_buffer_free(&packed);
    if (!error)
        return CW_OK;
    const cw_where where = {strcmp(path, "-") == 0 ? "<stdout>" : path, 0};
    return cw_error(log, where, "cannot write it: %s; %s", cw_system_reason(error).text,
                    remedy(error));
}
