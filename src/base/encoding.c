#include "base/encoding.h"

#include "base/array.h"

#include <string.h>

cw_encoding cw_detect_encoding(const char *bytes, size_t size, size_t *mark_size)
{
    static const struct {
        const char *mark;
        size_t size;
        cw_encoding encoding;
    } marks[] = {
        {"\xff\xfe\0\0", 4, CW_UTF32_LITTLE}, {"\0\0\xfe\xff", 4, CW_UTF32_BIG},
        {"\xef\xbb\xbf", 3, CW_UTF8_MARKED},  {"\xff\xfe", 2, CW_UTF16_LITTLE},
        {"\xfe\xff", 2, CW_UTF16_BIG},
    };
    for (size_t i = 0; i < CW_COUNT(marks); i++) {
        /* A program that keeps the old mark as text and adds its own leaves two. */
        *mark_size = 0;
        while (size - *mark_size >= marks[i].size &&
               memcmp(bytes + *mark_size, marks[i].mark, marks[i].size) == 0)
            *mark_size += marks[i].size;
        if (*mark_size > 0)
            return marks[i].encoding;
    }
    /* Without a mark, UTF-16 shows in the zero beside each ASCII character. */
    if (size >= 4 && bytes[0] && !bytes[1] && bytes[2] && !bytes[3])
        return CW_UTF16_LITTLE;
    if (size >= 4 && !bytes[0] && bytes[1] && !bytes[2] && bytes[3])
        return CW_UTF16_BIG;
    return CW_UNMARKED;
}

void cw_put_character(cw_buffer *out, uint32_t character)
{
    static const unsigned leads[] = {0, 0xc0, 0xe0, 0xf0};
    const int more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
    cw_buffer_putc(out, (char)(leads[more] | character >> 6 * more));
    for (int i = more - 1; i >= 0; i--)
        cw_buffer_putc(out, (char)(0x80 | (character >> 6 * i & 0x3f)));
}

static bool is_character(uint32_t code)
{
    return code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
}

uint32_t cw_next_character(const char **text)
{
    static const uint32_t least[] = {0, 0x80, 0x800, 0x10000};
    const unsigned char *bytes = (const unsigned char *)(*text)++;
    if (bytes[0] < 0x80)
        return bytes[0];
    if (bytes[0] < 0xc0 || bytes[0] > 0xf4)
        return CW_BAD_CHARACTER;
    const int more = 1 + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    uint32_t code = bytes[0] & 0x3fU >> more;
    for (int i = 1; i <= more; i++) {
        if ((bytes[i] & 0xc0) != 0x80)
            return CW_BAD_CHARACTER;
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    if (code < least[more] || !is_character(code))
        return CW_BAD_CHARACTER;
    *text += more;
    return code;
}

int cw_line_at(const char *text, const char *at)
{
    int line = 1;
    for (; text < at; text++)
        line += *text == '\n';
    return line;
}

int cw_line_not_utf8(const char *text)
{
    for (int line = 1; *text;) {
        const uint32_t character = cw_next_character(&text);
        if (character == CW_BAD_CHARACTER)
            return line;
        line += character == '\n';
    }
    return 0;
}

static uint32_t unit_at(const char *bytes, size_t width, bool big_endian)
{
    uint32_t unit = 0;
    for (size_t i = 0; i < width; i++)
        unit = unit << 8 | (unsigned char)bytes[big_endian ? i : width - 1 - i];
    return unit;
}

bool cw_put_wide(cw_buffer *out, const char *bytes, size_t size, cw_encoding encoding,
                 size_t *taken)
{
    const size_t width = encoding >= CW_UTF32_LITTLE ? 4 : 2;
    const bool big_endian = encoding == CW_UTF16_BIG || encoding == CW_UTF32_BIG;
    for (*taken = 0; *taken + width <= size; *taken += width) {
        uint32_t code = unit_at(bytes + *taken, width, big_endian);
        if (width == 2 && (code & 0xfc00) == 0xd800) {
            if (*taken + 4 > size)
                break;
            *taken += 2;
            const uint32_t low = unit_at(bytes + *taken, 2, big_endian);
            if ((low & 0xfc00) == 0xdc00)
                code = 0x10000 + ((code & 0x3ff) << 10 | (low & 0x3ff));
        }
        if (!is_character(code))
            return false;
        cw_put_character(out, code);
    }
    return true;
}

cw_status cw_refuse_wide(cw_encoding encoding, cw_where where, cw_log *log)
{
    return cw_error(log, where,
                    "the file starts as UTF-%d text but is damaged here; save it again as UTF-8",
                    encoding >= CW_UTF32_LITTLE ? 32 : 16);
}

cw_status cw_decode(cw_buffer *text, const char *file, cw_log *log)
{
    size_t mark = 0;
    const cw_encoding encoding = cw_detect_encoding(text->data, text->size, &mark);
    if (encoding == CW_UNMARKED)
        return CW_OK;
    cw_buffer out = {0};
    const size_t size = text->size - mark;
    size_t taken = size;
    bool sound = true;
    if (encoding == CW_UTF8_MARKED)
        cw_buffer_append(&out, text->data + mark, size);
    else
        sound = cw_put_wide(&out, text->data + mark, size, encoding, &taken);
    cw_buffer_free(text);
    *text = out;
    if (out.failed)
        return cw_no_memory(log);
    if (sound && taken == size)
        return CW_OK;
    const char *good = cw_buffer_text(&out);
    return cw_refuse_wide(encoding, (cw_where){file, cw_line_at(good, good + out.size)}, log);
}

void cw_unify_line_ends(cw_buffer *text)
{
    size_t kept = 0;
    for (size_t i = 0; i < text->size; i++) {
        const char *here = &text->data[i];
        /* CR CR LF is the mark of a file that was converted twice. */
        const bool spare = *here == '\r' && here[1 + (here[1] == '\r')] == '\n';
        if (!spare)
            text->data[kept++] = (char)(*here == '\r' ? '\n' : *here);
    }
    cw_buffer_truncate(text, kept);
}
