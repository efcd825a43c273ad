/* The steps of a batch, in their order. */
#ifndef CW_API_BATCH_STEPS_H
#define CW_API_BATCH_STEPS_H

#include "api/batch/batch.h"
#include "api/batch/sources.h"

/* Lists the files of the request. */
cw_status cw_batch_gather(cw_batch *batch, cw_log *log);

/* Lists all that the batch reads, and skips the inputs that are no cams. */
cw_status cw_batch_classify(cw_batch *batch, cw_sources *sources, cw_log *log);

/* Gives each input its jobs, and refuses those whose output is another's, or is a source. */
cw_status cw_batch_name(cw_batch *batch, const cw_sources *sources, cw_log *log);

/* Changes only `input` and writes no file, so that threads may each take one. */
void cw_batch_post(const cw_batch *batch, cw_batch_input *input);

/* Compares each job's program with the disk, writes it if need be, and gives the worst status.
 * `warnings` counts those about the whole request. */
cw_status cw_batch_deliver(const cw_batch_request *request, cw_batch_input *input, size_t warnings);

static inline void cw_batch_skip(cw_batch_input *input, const char *why)
{
    input->skipped = true;
    cw_note(input->log, ((cw_where){input->path, 0}), "skipped: %s", why);
}

#endif
