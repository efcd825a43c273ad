/* A table as a spreadsheet or a design program saves it: angle and height, angle and radius, or
 * the points of an outline. */
#include "import/import.h"

#include "import/table_trace.h"

static cw_status trace(cw_grid *grid, const cw_import_options *options, cw_tracing *tracing)
{
    cw_table_job job = {grid, options, .tracing = tracing, grid->log, {grid->file, 0}};
    CW_TRY(cw_find_layout(grid, options, &job.layout));
    if (grid->titles.failed)
        return cw_no_memory(grid->log);
    CW_TRY(job.layout.form == CW_X_Y ? cw_trace_point_rows(&job) : cw_trace_angle_rows(&job));
    cw_apply_headings(&job);
    cw_apply_titles(&job);
    return CW_OK;
}

cw_status cw_trace_table(const char *name, const char *bytes, size_t size,
                         const cw_import_options *options, cw_tracing *tracing, cw_log *log)
{
    cw_grid grid = {.file = name, .log = log};
    tracing->file = name;
    cw_status status = cw_read_grid(&grid, bytes, size);
    if (status == CW_OK)
        status = trace(&grid, options, tracing);
    cw_grid_free(&grid);
    return status;
}
