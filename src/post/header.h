/* The comments at the top of a program: what the setter must know before pressing start. */
#ifndef CW_POST_HEADER_H
#define CW_POST_HEADER_H

#include "post/driver.h"

/* It takes the same number of lines whatever the verdict's figures. */
void cw_write_header(cw_writer *writer, const cw_post_request *request, const cw_post_job *job,
                     const cw_toolpath *toolpath, const cw_verdict *verdict);

#endif
