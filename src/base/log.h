/* Writing to a log. Reading it is public: see camwright/log.h. */
#ifndef CW_BASE_LOG_H
#define CW_BASE_LOG_H

#include "camwright/log.h"

#include <stdarg.h>
#include <stdbool.h>

/* Where in a user's file something was written. */
typedef struct cw_where {
    const char *file; /* may be NULL */
    int line;
} cw_where;

#define CW_NOWHERE ((cw_where){NULL, 0})

/* A message that repeats an earlier one is dropped, so each lobe of a cam may warn freely. */
void cw_log_add(cw_log *log, cw_severity severity, cw_where where, const char *format, ...)
    CW_PRINTF(4, 5);

/* These two have the value CW_ERROR, so that a function can log and return in one statement. */
#define cw_error(log, where, ...)                                                                  \
    (cw_log_add(log, CW_SEVERITY_ERROR, where, __VA_ARGS__), (cw_status)CW_ERROR)
#define cw_no_memory(log) (cw_log_no_memory(log), (cw_status)CW_ERROR)
void cw_log_no_memory(cw_log *log);

#define cw_warn(log, where, ...) cw_log_add(log, CW_SEVERITY_WARNING, where, __VA_ARGS__)
#define cw_note(log, where, ...) cw_log_add(log, CW_SEVERITY_NOTE, where, __VA_ARGS__)

size_t cw_count_warnings(const cw_log *log);

/* Whether the log was given to cw_no_memory, lost a message, or is NULL because it could not be
 * made. Code that tries something and goes on after a refusal must ask this first. */
bool cw_out_of_memory(const cw_log *log);

/* Adds the messages of `from`, lowering any that is graver than `gravest`. It fails only to pass on
 * a lack of memory. */
cw_status cw_log_copy(cw_log *log, const cw_log *from, cw_severity gravest);

/* A log as a person reads it: of many warnings that differ only in their lines and numbers, the
 * first few and then one that counts the rest. Start from a zeroed one. */
typedef struct cw_shown {
    cw_message message;
    size_t next; /* index in the log */
    bool all;    /* set it to group nothing */
    bool rest_is_due;
    char rest[112];
} cw_shown;

bool cw_show_next(const cw_log *log, cw_shown *shown); /* false at the end */

/* Returns from the calling function unless the call gives CW_OK. */
#define CW_TRY(call)                                                                               \
    do {                                                                                           \
        const cw_status tried = (call);                                                            \
        if (tried != CW_OK)                                                                        \
            return tried;                                                                          \
    } while (0)

#endif
