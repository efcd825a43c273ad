/* A finished program against the one on the disk. */
#include "api/batch/steps.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* By the bytes as they lie: cw_read_file would unpack a gzipped copy, which no control reads. */
static bool holds(const char *path, const cw_program *program)
{
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    size_t done = 0;
    bool same = true;
    for (size_t got = 1; same && got > 0; done += got) {
        char piece[1 << 14];
        got = fread(piece, 1, sizeof piece, file);
        same = got <= program->size - done && memcmp(piece, program->text + done, got) == 0;
    }
    fclose(file);
    return same && done == program->size;
}

static cw_status make_folders(const char *output, cw_log *log)
{
    char *path = strdup(output);
    if (!path)
        return cw_no_memory(log);
    cw_status status = CW_OK;
    for (char *end = strchr(path + 1, '/'); end && status == CW_OK; end = strchr(end + 1, '/')) {
        struct stat about;
        *end = '\0';
        if (stat(path, &about) != 0 && mkdir(path, 0777) != 0 && errno != EEXIST)
            status =
                cw_error(log, ((cw_where){path, 0}), "cannot make this folder: %s; write elsewhere",
                         cw_system_reason(errno).text);
        *end = '/';
    }
    free(path);
    return status;
}

static cw_status write_program(const cw_batch_job *job)
{
    CW_TRY(make_folders(job->output, job->log));
    const cw_buffer text = {.data = job->program->text, .size = job->program->size};
    return cw_write_file(job->output, &text, job->log);
}

/* `old` is NULL if nothing lies at the output. */
static cw_status bring_up_to_date(cw_batch_job *job, const struct stat *old, bool check)
{
    const cw_where where = {job->output, 0};
    const cw_verdict *verdict = job->program->verdict;
    job->blocks = (double)verdict->blocks;
    job->cycle_time = verdict->cycle_time;
    job->gouge = verdict->max_gouge;
    job->stock = verdict->max_stock;
    if (old && !S_ISREG(old->st_mode))
        return cw_error(job->log, where, "this is not an ordinary file; move it out of the way");
    if (old && holds(job->output, job->program)) {
        job->outcome = CW_BATCH_UNCHANGED;
        return CW_OK;
    }
    if (!check) {
        job->outcome = CW_BATCH_WRITTEN;
        return write_program(job);
    }
    job->outcome = old ? CW_BATCH_OUTDATED : CW_BATCH_MISSING;
    cw_log_add(job->log, CW_SEVERITY_ERROR, where, "this program is %s; run again without --check",
               old ? "out of date" : "missing");
    return CW_FAILED;
}

static void deliver(const cw_batch_request *request, cw_batch_job *job)
{
    struct stat old;
    const bool there = stat(job->output, &old) == 0;
    job->outcome = CW_BATCH_FAILED;
    if (job->status == CW_OK)
        job->status = bring_up_to_date(job, there ? &old : NULL, request->check);
    cw_program_free(job->program);
    job->program = NULL;
    if (job->status == CW_ERROR)
        job->outcome = CW_BATCH_ERROR;
    job->stale = (job->outcome == CW_BATCH_FAILED || job->outcome == CW_BATCH_ERROR) && there &&
                 S_ISREG(old.st_mode) && !job->onto_source;
    if (job->stale)
        cw_warn(job->log, ((cw_where){job->output, 0}),
                "this program is stale: it is left from an earlier run, and could not be renewed; "
                "do not cut with it");
}

cw_status cw_batch_deliver(const cw_batch_request *request, cw_batch_input *input, size_t warnings)
{
    warnings += cw_count_warnings(input->log);
    for (size_t i = 0; i < request->machine_count; i++)
        warnings += cw_count_warnings(input->jobs[i].log);
    cw_status worst = CW_OK;
    for (cw_batch_job *job = input->jobs; job < input->jobs + request->machine_count; job++) {
        /* A program must not go out without its warnings. */
        if (cw_out_of_memory(input->log) || cw_out_of_memory(job->log))
            job->status = CW_ERROR;
        if (job->status == CW_OK && request->strict && warnings > 0) {
            cw_log_add(job->log, CW_SEVERITY_ERROR, (cw_where){input->path, 0},
                       "no program is written, because --strict allows no warning; remove the "
                       "cause of each, or leave out --strict");
            job->status = CW_FAILED;
        }
        deliver(request, job);
        worst = job->status > worst ? job->status : worst;
    }
    return worst;
}
