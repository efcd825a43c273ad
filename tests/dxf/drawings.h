/* Small drawings for tests. They are written with a space for each line break. */
#ifndef TESTS_DXF_DRAWINGS_H
#define TESTS_DXF_DRAWINGS_H

#include "formats/dxf/dxf.h"
#include "support/testing.h"

#define SECTION(name, groups) "0 SECTION 2 " name " " groups " 0 ENDSEC "
#define ENTITIES(groups) SECTION("ENTITIES", groups) "0 EOF "

#define assert_at(point, at_x, at_y)                                                               \
    do {                                                                                           \
        assert_near((point).x, at_x, 1e-9);                                                        \
        assert_near((point).y, at_y, 1e-9);                                                        \
    } while (0)

static inline char *with_line_ends(const char *words, const char *line_end)
{
    cw_buffer text = {0};
    for (; *words; words++)
        cw_buffer_append(&text, *words == ' ' ? line_end : words,
                         *words == ' ' ? strlen(line_end) : 1);
    return keep(&text);
}

/* The drawing lasts until the next is read. */
static inline const cw_dxf *read_bytes(const char *bytes, size_t size, cw_status expected,
                                       const char *message)
{
    static cw_dxf drawing;
    cw_dxf_free(&drawing);
    cw_log *log = cw_log_new();
    assert_status(cw_dxf_read("a.dxf", bytes, size, &drawing, log), expected, log);
    if (message)
        assert_logged(log, message);
    else
        assert_string_equal(log_text(log), "");
    cw_log_free(log);
    return &drawing;
}

static inline const cw_dxf *read_words(const char *words, cw_status expected, const char *message)
{
    const char *text = with_line_ends(words, "\n");
    return read_bytes(text, strlen(text), expected, message);
}

static inline const cw_dxf_curve *curves_of(const char *words, size_t count)
{
    const cw_dxf *drawing = read_words(words, CW_OK, NULL);
    assert_int_equal(drawing->curves.count, count);
    return drawing->curves.items;
}

#endif
