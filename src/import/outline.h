/* From the curves of a drawing to what they say of a cam. docs/import-dxf.md has the rules. */
#ifndef CW_IMPORT_OUTLINE_H
#define CW_IMPORT_OUTLINE_H

#include "formats/dxf/dxf.h"
#include "import/tracing.h"

/* Finds a disc's outline, or the unrolled development of a face or barrel cam.
 * The caller frees `tracing` whatever the status. */
cw_status cw_trace_dxf(const cw_dxf *drawing, const cw_import_options *options, cw_tracing *tracing,
                       cw_log *log);

/* The points go once round a disc, either way, and the last may repeat the first. They are in the
 * file's own numbers, as --centre is, and `unit` is the millimetres in one. `file` and `units` of
 * the tracing are the caller's to set beforehand, and so is `tolerance` if it knows the digits. */
cw_status cw_trace_points(const cw_dxf_point *points, size_t count, double unit,
                          const cw_import_options *options, cw_tracing *tracing, cw_log *log);

#endif
