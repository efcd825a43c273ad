/* cw_verify: the check, with a profile that is told from the program if none is given. */
#include "verify/verify.h"

#include "api/profile.h"

cw_status cw_verify(const cw_cam *cam, const cw_machine *machine, const char *name,
                    const char *text, size_t size, cw_verdict **verdict, cw_log *log)
{
    *verdict = NULL;
    cw_machine *guessed = NULL;
    if (!machine) {
        CW_TRY(cw_machine_for_program(text, size, &guessed, log));
        CW_TRY(cw_suit_machine(cam, &guessed, log));
    }
    const cw_check_request request = {cam, machine ? machine : guessed, name, text, size, false};
    const cw_status status = cw_check_program(&request, verdict, log);
    if (guessed && status != CW_OK)
        cw_note(log, ((cw_where){name, 0}),
                "checked with the built-in profile %s; if the program is for another, name that "
                "with -m",
                guessed->name);
    cw_machine_free(guessed);
    return status;
}
