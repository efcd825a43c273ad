/* Posts a cam through libcamwright, and prints the checked program.
 *
 *     cc post_cam.c $(pkg-config --cflags --libs camwright) -o post_cam
 *     ./post_cam lock-cam.xml fanuc >lock-cam.nc */
#include <camwright/camwright.h>

#include <stdio.h>

static void print_messages(const cw_log *log)
{
    static const char *const severities[] = {[CW_SEVERITY_NOTE] = "note",
                                             [CW_SEVERITY_WARNING] = "warning",
                                             [CW_SEVERITY_ERROR] = "error"};
    for (size_t i = 0; i < cw_log_count(log); i++) {
        const cw_message message = cw_log_message(log, i);
        if (message.line > 0)
            fprintf(stderr, "%s:%d: ", message.file, message.line);
        else if (*message.file)
            fprintf(stderr, "%s: ", message.file);
        fprintf(stderr, "%s: %s\n", severities[message.severity], message.text);
    }
}

static cw_status print_program(const cw_program *program)
{
    if (fputs(program->text, stdout) == EOF || fflush(stdout) == EOF) {
        perror("post_cam: standard output");
        return CW_ERROR;
    }
    fprintf(stderr, "%zu blocks, deepest gouge %.4f mm\n", program->verdict->blocks,
            program->verdict->max_gouge);
    return CW_OK;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("Usage: post_cam CAM.xml MACHINE\n", stderr);
        return CW_ERROR;
    }
    cw_log *log = cw_log_new();
    if (!log) {
        fputs("post_cam: out of memory\n", stderr);
        return CW_ERROR;
    }

    cw_cam *cam = NULL;
    cw_machine *machine = NULL;
    cw_program *program = NULL;
    cw_status status = cw_cam_load(argv[1], NULL, &cam, log);
    if (status == CW_OK)
        status = cw_machine_load(argv[2], &machine, log);
    if (status == CW_OK)
        status = cw_post(cam, machine, NULL, &program, log);
    print_messages(log);
    if (status == CW_OK)
        status = print_program(program);

    cw_program_free(program);
    cw_machine_free(machine);
    cw_cam_free(cam);
    cw_log_free(log);
    return (int)status;
}
