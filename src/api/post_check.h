/* Holds a program that we have written to the same check as anyone else's. */
#ifndef CW_API_POST_CHECK_H
#define CW_API_POST_CHECK_H

#include "post/driver.h"

/* Checks a draft. Its user will never see a draft that fails, so the findings go to the log as
 * errors, in terms of the files that they can change. The caller frees `verdict` whatever the
 * status. */
cw_status cw_check_draft(const cw_post_request *request, const cw_buffer *draft,
                         cw_verdict **verdict, cw_log *log);

/* Reads both texts, to confirm that what was found of the draft holds for the fair copy. */
cw_status cw_confirm_copy(const cw_post_request *request, const cw_buffer *draft,
                          const cw_buffer *copy, cw_log *log);

#endif
