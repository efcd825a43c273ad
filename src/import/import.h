/* A table or a DXF drawing as a cam file. */
#ifndef CW_IMPORT_IMPORT_H
#define CW_IMPORT_IMPORT_H

#include "base/buffer.h"
#include "formats/dxf/dxf.h"
#include "import/tracing.h"

/* Tells a table from a drawing by its content, and appends the cam file to `xml`, which the caller
 * frees whatever the status. What was assumed, and the largest departure, are notes in the log. */
cw_status cw_import(const char *path, const cw_import_options *options, cw_buffer *xml,
                    cw_log *log);

/* The same from a tracing. The cam file has been read back, and measured against the rows. */
cw_status cw_import_tracing(const cw_tracing *tracing, const cw_import_options *options,
                            cw_buffer *xml, cw_log *log);

/* ---- The tracers, of a table and of a drawing. */

/* Fills an empty `tracing`, which the caller frees whatever the status, and which keeps `name`.
 * What was assumed is noted in the log; what cannot be told is an error that names the flag. */
cw_status cw_trace_table(const char *name, const char *bytes, size_t size,
                         const cw_import_options *options, cw_tracing *tracing, cw_log *log);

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
