/* Telling a lack of memory from a refusal. */
#ifndef CW_BASE_SHORTAGE_H
#define CW_BASE_SHORTAGE_H

#include "base/log.h"

#include <stdbool.h>

/* Whether the log lost a message, tells of a lack of memory, or is NULL because it could not be
 * made. Code that tries something and goes on after a refusal must ask this first. */
bool cw_out_of_memory(const cw_log *log);

#endif
