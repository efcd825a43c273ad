/* Statuses and messages: how every camwright function says what happened. */
#ifndef CAMWRIGHT_LOG_H
#define CAMWRIGHT_LOG_H

#include <stddef.h>

#if defined(__GNUC__)
#define CW_API __attribute__((visibility("default")))
#define CW_PRINTF(text, first) __attribute__((format(printf, text, first)))
#else
#define CW_API
#define CW_PRINTF(text, first)
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The values are the command's exit statuses. */
typedef enum cw_status {
    CW_OK = 0,
    CW_FAILED = 1, /* the input was understood, and a check of it failed */
    CW_ERROR = 2   /* bad input, an I/O error or no memory */
} cw_status;

typedef enum cw_severity { CW_SEVERITY_NOTE, CW_SEVERITY_WARNING, CW_SEVERITY_ERROR } cw_severity;

/* Its strings belong to the log. */
typedef struct cw_message {
    cw_severity severity;
    const char *file; /* "" where no file is concerned */
    int line;         /* from 1; 0 for the file as a whole */
    const char *text; /* "cause; what would work", in UTF-8 */
} cw_message;

/* Collects messages, oldest first. The library never prints. Use a log from one thread at a time.
 * Any function that takes a log also takes NULL, and then says nothing. */
typedef struct cw_log cw_log;

CW_API cw_log *cw_log_new(void); /* NULL without memory */
CW_API void cw_log_free(cw_log *log);
CW_API size_t cw_log_count(const cw_log *log);
CW_API cw_message cw_log_message(const cw_log *log, size_t index); /* index < cw_log_count() */

#ifdef __cplusplus
}
#endif

#endif
