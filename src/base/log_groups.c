/* Showing many warnings of one kind as a few and a count. */
#include "base/buffer.h"
#include "base/log.h"
#include "base/text.h"

#include <string.h>

enum { SHOWN = 3 }; /* of each kind */

static size_t number_length(const char *text)
{
    return cw_is_digit(text[*text == '-']) ? strspn(text, "-0123456789.") : 0;
}

/* A number that follows a letter is part of a name: G41 and G68 differ. */
static bool are_alike(cw_message one, cw_message other)
{
    if (one.severity != other.severity || strcmp(one.file, other.file) != 0)
        return false;
    const char *a = one.text, *b = other.text;
    for (char before = ' ';; before = *a++, b++) {
        if ((before == ' ' || before == '(') && number_length(a) && number_length(b)) {
            a += number_length(a);
            b += number_length(b);
        }
        if (*a != *b || !*a)
            return *a == *b;
    }
}

/* Whether a warning is shown. If it is the last shown of its kind, this words the rest. */
static bool group(const cw_log *log, size_t index, cw_shown *shown)
{
    size_t before = 0, after = 0;
    int first = 0, last = 0;
    for (size_t i = 0; i < cw_log_count(log); i++) {
        const cw_message other = cw_log_message(log, i);
        if (i == index || !are_alike(shown->message, other))
            continue;
        ++*(i < index ? &before : &after);
        if (i > index && other.line > 0) {
            first = first == 0 || other.line < first ? other.line : first;
            last = other.line > last ? other.line : last;
        }
    }
    if (before + after <= SHOWN) /* a count of one would save nothing */
        return true;
    char lines[48] = "";
    if (first < last)
        cw_snprintf(lines, sizeof lines, ", on lines %d to %d", first, last);
    else if (first > 0)
        cw_snprintf(lines, sizeof lines, ", on line %d", first);
    shown->rest_is_due = before + 1 == SHOWN;
    cw_snprintf(shown->rest, sizeof shown->rest, "%zu more warnings like the last one%s", after,
                lines);
    return before < SHOWN;
}

bool cw_show_next(const cw_log *log, cw_shown *shown)
{
    if (shown->rest_is_due) {
        shown->rest_is_due = false;
        shown->message.line = 0;
        shown->message.text = shown->rest;
        return true;
    }
    while (shown->next < cw_log_count(log)) {
        const size_t index = shown->next++;
        shown->message = cw_log_message(log, index);
        if (shown->all || shown->message.severity != CW_SEVERITY_WARNING ||
            group(log, index, shown))
            return true;
    }
    return false;
}
