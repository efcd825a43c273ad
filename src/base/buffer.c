#include "base/buffer.h"

#include <locale.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Makes room for `more` bytes and the terminator. */
static bool reserve(cw_buffer *buffer, size_t more)
{
    if (buffer->failed || more > SIZE_MAX / 4 - buffer->size) {
        buffer->failed = true;
        return false;
    }
    if (buffer->data && buffer->size + more < buffer->capacity)
        return true;
    size_t capacity = buffer->capacity ? buffer->capacity : 128;
    while (capacity <= buffer->size + more)
        capacity *= 2;
    char *data = realloc(buffer->data, capacity);
    if (!data) {
        buffer->failed = true;
        return false;
    }
    buffer->data = data;
    buffer->capacity = capacity;
    return true;
}

void cw_buffer_append(cw_buffer *buffer, const void *bytes, size_t size)
{
    if (!reserve(buffer, size))
        return;
    if (size)
        memcpy(buffer->data + buffer->size, bytes, size);
    buffer->size += size;
    buffer->data[buffer->size] = '\0';
}

void cw_buffer_puts(cw_buffer *buffer, const char *text)
{
    cw_buffer_append(buffer, text, strlen(text));
}

void cw_buffer_putc(cw_buffer *buffer, char c)
{
    cw_buffer_append(buffer, &c, 1);
}

int cw_vsnprintf(char *text, size_t size, const char *format, va_list arguments)
{
    /* The program that links us may have set any locale. uselocale affects this thread alone. */
    locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!plain) {
        if (size)
            text[0] = '\0';
        return -1;
    }
    locale_t before = uselocale(plain);
    const int length = vsnprintf(text, size, format, arguments);
    uselocale(before);
    freelocale(plain);
    return length;
}

int cw_snprintf(char *text, size_t size, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = cw_vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return length;
}

void cw_buffer_vprintf(cw_buffer *buffer, const char *format, va_list arguments)
{
    char usual[256];
    va_list again;
    va_copy(again, arguments);
    const int length = cw_vsnprintf(usual, sizeof usual, format, arguments);
    if (length < 0) {
        buffer->failed = true;
    } else if ((size_t)length < sizeof usual) {
        cw_buffer_append(buffer, usual, (size_t)length);
    } else if (reserve(buffer, (size_t)length)) {
        if (cw_vsnprintf(buffer->data + buffer->size, (size_t)length + 1, format, again) < 0)
            buffer->failed = true;
        else
            buffer->size += (size_t)length;
    }
    va_end(again);
}

void cw_buffer_printf(cw_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    cw_buffer_vprintf(buffer, format, arguments);
    va_end(arguments);
}

void cw_buffer_truncate(cw_buffer *buffer, size_t size)
{
    if (size < buffer->size) {
        buffer->size = size;
        buffer->data[size] = '\0';
    }
}

const char *cw_buffer_text(const cw_buffer *buffer)
{
    return buffer->size ? buffer->data : "";
}

void cw_buffer_free(cw_buffer *buffer)
{
    free(buffer->data);
    *buffer = (cw_buffer){0};
}

void cw_buffer_release(cw_buffer *scratch, cw_buffer *result)
{
    result->failed |= scratch->failed;
    cw_buffer_free(scratch);
}
