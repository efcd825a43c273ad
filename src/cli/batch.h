/* What camwright batch says when it is done. */
#ifndef CW_CLI_BATCH_H
#define CW_CLI_BATCH_H

#include "api/batch/batch.h"
#include "present/output/table.h"

/* A row for each input and machine. */
void put_batch_table(cw_buffer *out, const cw_batch *batch, cw_notation notation);

void put_batch_totals(cw_buffer *out, const cw_batch *batch);

#endif
