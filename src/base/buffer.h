/* Growing text. A zeroed buffer is empty. */
#ifndef CW_BASE_BUFFER_H
#define CW_BASE_BUFFER_H

#include "camwright/log.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

typedef struct cw_buffer {
    char *data; /* NULL until something is appended, then always terminated */
    size_t size, capacity;
    bool failed; /* sticky: an append found no memory, and later ones do nothing */
} cw_buffer;

void cw_buffer_append(cw_buffer *buffer, const void *bytes, size_t size);
void cw_buffer_puts(cw_buffer *buffer, const char *text);
void cw_buffer_putc(cw_buffer *buffer, char c);

/* As printf, with a decimal point whatever the locale. */
void cw_buffer_printf(cw_buffer *buffer, const char *format, ...) CW_PRINTF(2, 3);
void cw_buffer_vprintf(cw_buffer *buffer, const char *format, va_list arguments) CW_PRINTF(2, 0);

void cw_buffer_truncate(cw_buffer *buffer, size_t size);
const char *cw_buffer_text(const cw_buffer *buffer); /* never NULL */
void cw_buffer_free(cw_buffer *buffer);

/* Frees text that was made on the way to `result`, and passes on its lack of memory. */
void cw_buffer_release(cw_buffer *scratch, cw_buffer *result);

/* As snprintf, with a decimal point whatever the locale. */
int cw_snprintf(char *text, size_t size, const char *format, ...) CW_PRINTF(3, 4);
int cw_vsnprintf(char *text, size_t size, const char *format, va_list arguments) CW_PRINTF(3, 0);

#endif
