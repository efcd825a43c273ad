/* Reads cams for a test. The last one and its log stay until the next is read. */
#ifndef TESTS_INPUT_READING_H
#define TESTS_INPUT_READING_H

#include "support/testing.h"

#include "model/part/cam.h"

#define SETTINGS(...) ((const char *const[]){__VA_ARGS__, NULL})

static cw_cam *cam;
static cw_log *messages;

static inline cw_status read_bytes(const char *bytes, size_t size, const char *const *settings)
{
    cw_cam_free(cam);
    cw_log_free(messages);
    messages = cw_log_new();
    return cw_cam_parse("cam.xml", bytes, size, settings, &cam, messages);
}

static inline void accept_cam(const char *text, const char *const *settings)
{
    const cw_status status = read_bytes(text, strlen(text), settings);
    assert_status(status, CW_OK, messages);
    require(cam);
}

static inline void refuse_cam(const char *text, const char *const *settings, const char *message)
{
    const cw_status status = read_bytes(text, strlen(text), settings);
    assert_status(status, CW_ERROR, messages);
    assert_logged(messages, message);
}

static inline char *lock_text(void)
{
    return read_text("samples/lock-cam.xml");
}

#endif
