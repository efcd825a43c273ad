#include "model/machine/machine.h"

#include "base/array.h"
#include "base/text.h"
#include "base/words.h"

#define COMMA ,

static const char *const names[] = {CW_MODES(COMMA)};

const char *cw_mode_name(cw_mode mode)
{
    return names[mode];
}

const char *cw_why_not(const cw_dialect *dialect, cw_mode mode)
{
    return dialect->why_not && !(dialect->modes & CW_BIT(mode)) ? dialect->why_not(mode) : NULL;
}

static cw_status refuse(const cw_machine *machine, cw_mode mode, cw_log *log)
{
    const char *reason = cw_why_not(machine->dialect, mode);
    return cw_error(log, CW_NOWHERE, "the machine %s does not allow the mode %s%s%s; use %s",
                    machine->name, names[mode], reason ? ": " : "", reason ? reason : "",
                    cw_say_among(CW_MODE_NAMES, machine->modes).text);
}

cw_status cw_choose_mode(const cw_machine *machine, const char *name, cw_mode *mode, cw_log *log)
{
    *mode = machine->default_mode;
    if (!name)
        return CW_OK;
    cw_guess guess = {.typed = name};
    for (size_t i = 0; i < CW_COUNT(names); i++) {
        const bool allows = machine->modes & CW_BIT(i);
        if (allows)
            cw_guess_offer(&guess, names[i]);
        if (!cw_same_word(name, names[i]))
            continue;
        *mode = (cw_mode)i;
        return allows ? CW_OK : refuse(machine, *mode, log);
    }
    if (guess.best)
        return cw_error(log, CW_NOWHERE, "there is no mode \"%.40s\"; did you mean %s?", name,
                        guess.best);
    return cw_error(log, CW_NOWHERE, "there is no mode \"%.40s\"; use %s", name,
                    cw_say_among(CW_MODE_NAMES, machine->modes).text);
}
