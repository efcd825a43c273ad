/* A program's text as lines of UTF-8. A file passes through a small window, until a jump or a call
 * asks for all of it. */
#ifndef CW_NC_READ_SOURCE_H
#define CW_NC_READ_SOURCE_H

#include "base/encoding.h"
#include "base/file.h"
#include "nc/read/scan.h"

/* Of a program that is not held. Its lines can then be counted in an int. */
#define CW_LARGEST_STREAM (2000 * CW_MEGABYTE)

enum { CW_LONGEST_LINE_MB = 1 };

typedef struct cw_source {
    const char *name;
    const char *path;   /* of a file that can be read a second time; else NULL */
    cw_input *input;    /* NULL once there is no more to read */
    cw_input *reopened; /* ours to close */
    cw_encoding encoding;
    bool started; /* the encoding is known */
    cw_buffer raw, window;
    cw_scan text;   /* what is at hand */
    cw_scan rest;   /* its whole lines that are still to be read */
    size_t dropped; /* bytes that came before `text` */
} cw_source;

/* Gives the source the first bytes of its program, or with no input all of them. Those of a whole
 * program must outlive it. */
cw_status cw_source_start(cw_source *source, const char *bytes, size_t size, cw_log *log);

/* Call when `rest` is empty; it stays so at the program's end. `line` is the last that was read. */
cw_status cw_source_refill(cw_source *source, int line, cw_log *log);

/* Makes `text` the whole program. Lines that were taken before are no longer valid. */
cw_status cw_source_hold(cw_source *source, int line, cw_log *log);

cw_status cw_source_refuse_long_line(cw_where where, cw_log *log);

void cw_source_free(cw_source *source);

#endif
