/* Posts a sample for every built-in profile, in each mode that it allows. Each sample has a test
 * program of its own, to keep them quick. */
#ifndef TESTS_POST_EVERYWHERE_H
#define TESTS_POST_EVERYWHERE_H

#include "base/embedded.h"
#include "model/machine/machine.h"
#include "post/programs.h"

static inline void post_everywhere(const char *sample)
{
    static const char folder[] = "profiles/";
    const cw_cam *cam = sample_cam(sample, NULL);
    int programs = 0;
    for (const cw_embedded *file = cw_embedded_files; file->path; file++) {
        if (strncmp(file->path, folder, strlen(folder)) != 0)
            continue;
        const char *name = file->path + strlen(folder);
        const cw_machine *machine = machine_of(text_of("%.*s", (int)strcspn(name, "."), name));
        if (!cw_table_suits(machine, cam)) {
            assert_int_equal(try_post(cam, machine, NULL).status, CW_ERROR);
            continue;
        }
        for (cw_mode mode = CW_MODE_SEGMENTED; mode <= CW_MODE_POLY; mode++) {
            if (!(machine->modes & CW_BIT(mode)))
                continue;
            assert_contains(program_for(cam, machine, cw_mode_name(mode)), "M30");
            programs++;
        }
    }
    assert_true(programs >= 20);
}

#endif
