/* One attribute's text, checked by its rule and converted to the library's units. */
#include "formats/xml/schema.h"

#include "base/encoding.h"
#include "base/text.h"
#include "base/words.h"

#include <string.h>

typedef struct value_reader {
    const cw_attribute_rule *rule;
    const char *text;
    cw_where where;
    cw_units units;
    cw_log *log;
} value_reader;

/* Every message starts with the attribute as it was written. */
#define refuse(value, format, ...)                                                                 \
    cw_error((value)->log, (value)->where, "%s=\"%s\" " format, (value)->rule->name,               \
             cw_excerpt((value)->text).text, __VA_ARGS__)

static cw_status read_text(const value_reader *value, char **text)
{
    if ((double)strlen(value->text) > value->rule->most)
        return refuse(value, "is too long; use at most %.0f bytes", value->rule->most);
    if (cw_line_not_utf8(value->text))
        return cw_error(value->log, value->where, "this %s is not UTF-8; give it in UTF-8",
                        value->rule->name);
    const char *fallback = value->rule->fallback;
    *text = strdup(!*value->text && fallback ? fallback : value->text);
    return *text ? CW_OK : cw_no_memory(value->log);
}

static cw_status read_choice(const value_reader *value, int *index)
{
    *index = cw_word_index(value->rule->choices, value->text);
    if (*index < 0)
        return refuse(value, "is not known; use %s", cw_say_words(value->rule->choices).text);
    return CW_OK;
}

static cw_status read_choices(const value_reader *value, unsigned *bits)
{
    static const char separators[] = " ,;|";
    const char *choices = value->rule->choices;
    *bits = 0;
    for (const char *at = value->text; *(at += strspn(at, separators));) {
        const size_t length = strcspn(at, separators);
        cw_words word;
        cw_snprintf(word.text, sizeof word.text, "%.*s", (int)length, at);
        const int index = cw_word_index(choices, word.text);
        if (index < 0)
            return refuse(value, "lists \"%s\", which is not known; %s", cw_excerpt(word.text).text,
                          cw_suggest(choices, word.text).text);
        *bits |= 1U << index;
        at += length;
    }
    return *bits ? CW_OK : refuse(value, "lists nothing; use %s", cw_say_words(choices).text);
}

static cw_status read_yes_or_no(const value_reader *value, bool *yes)
{
    const int index = cw_word_index("no|yes|false|true|0|1", value->text);
    *yes = index % 2 == 1;
    return index >= 0 ? CW_OK : refuse(value, "is not known; use %s", "yes or no");
}

/* Whoever writes decimal commas parts the thousands by a point, as in 3.000 rpm. A last digit that
 * is not zero shows a fraction, and feeds in inches are small. */
static bool may_part_thousands(const value_reader *value, double number)
{
    const cw_attribute_rule *rule = value->rule;
    const char *point = strchr(value->text, '.');
    return rule->often_thousands && !(rule->kind == CW_AS_SPEED && value->units == CW_INCHES) &&
           number >= 1 && number < 1000 && 1000 * number < rule->most && point &&
           strspn(point + 1, "0123456789") == 3 && point[3] == '0' && !*cw_skip_spaces(point + 4);
}

static cw_status parse_number(const value_reader *value, double *number)
{
    const cw_number_form form = cw_parse_number(value->text, number);
    if (form == CW_NUMBER_AMBIGUOUS ||
        (form == CW_NUMBER_GOOD && may_part_thousands(value, *number)))
        return refuse(value, "can be read in two ways; write %s or %s",
                      cw_trimmed(*number * 1000, 0).text, cw_trimmed(*number, 3).text);
    if (form == CW_NUMBER_BAD)
        return refuse(value, "is not a number; write one such as 12 or 0.5, with no unit%s",
                      value->rule->may_be_auto ? ", or auto" : "");
    return CW_OK;
}

static cw_status read_whole(const value_reader *value, int *whole)
{
    const cw_attribute_rule *rule = value->rule;
    double number = 0;
    CW_TRY(parse_number(value, &number));
    if (rule->kind == CW_AS_VERSION && number > rule->most)
        return refuse(value,
                      "is newer than this camwright, which reads version %.0f; use a newer "
                      "camwright",
                      rule->most);
    if (number != floor(number) || number < rule->least || number > rule->most)
        return refuse(value, "is out of range; use a whole number from %.0f to %.0f", rule->least,
                      rule->most);
    *whole = (int)number;
    return CW_OK;
}

static cw_status read_number(const value_reader *value, double *result)
{
    static const struct {
        bool is_length;
        double scale;
        const char *unit;
    } quantities[] = {
        [CW_AS_NUMBER] = {false, 1, ""},
        [CW_AS_LENGTH] = {true, 1, ""},
        [CW_AS_ANGLE] = {false, CW_DEGREE, "degrees"},
        [CW_AS_RPM] = {false, CW_TURN / CW_MINUTE, "rpm"},
        [CW_AS_SPEED] = {true, 1 / CW_MINUTE, "/min"},
        [CW_AS_ROTARY_SPEED] = {false, CW_DEGREE / CW_MINUTE, "degrees/min"},
    };
    const cw_attribute_rule *rule = value->rule;
    *result = INFINITY;
    if (rule->may_be_auto && cw_same_word(value->text, "auto"))
        return CW_OK;
    double number = 0;
    CW_TRY(parse_number(value, &number));
    const bool is_length = quantities[rule->kind].is_length;
    const double size = is_length ? cw_unit_size(value->units) : 1;
    /* The limits are those that the message gives, to the digit. */
    const double least = round(rule->least / size * 1e6) / 1e6;
    const double most = round(rule->most / size * 1e6) / 1e6;
    if (number < least || number > most)
        return refuse(value, "is out of range; use %s to %s%s%s%s", cw_trimmed(least, 6).text,
                      cw_trimmed(most, 6).text, rule->kind == CW_AS_NUMBER ? "" : " ",
                      is_length ? cw_unit_name(value->units) : "", quantities[rule->kind].unit);
    *result = number * size * quantities[rule->kind].scale + 0.0; /* never a negative zero */
    return CW_OK;
}

cw_status cw_read_value(const cw_xml_attribute *given, const cw_attribute_rule *rule,
                        cw_units units, void *target, cw_log *log)
{
    void *member = (char *)target + rule->offset;
    const value_reader value =
        given ? (value_reader){rule, given->value, given->where, units, log}
              : (value_reader){rule, rule->fallback, CW_NOWHERE, CW_MILLIMETRES, log};
    if (!value.text) {
        if (rule->kind >= CW_AS_NUMBER)
            *(double *)member = NAN;
        return CW_OK;
    }
    switch (rule->kind) {
    case CW_AS_STRING:
        return read_text(&value, member);
    case CW_AS_CHOICE:
        return read_choice(&value, member);
    case CW_AS_CHOICES:
        return read_choices(&value, member);
    case CW_AS_YES_OR_NO:
        return read_yes_or_no(&value, member);
    case CW_AS_VERSION:
    case CW_AS_WHOLE:
        return read_whole(&value, member);
    default:
        return read_number(&value, member);
    }
}
