#include "base/number.h"

#include "base/array.h"
#include "base/buffer.h"
#include "base/text.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* As printf would, in a tenth of its time. False where the product's own rounding could decide the
 * last digit: that takes printf's exact arithmetic. */
static bool spell_quickly(double value, int decimals, cw_figure *figure)
{
    static const double powers[] = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8};
    if (decimals < 0 || (size_t)decimals >= CW_COUNT(powers))
        return false;
    const double scaled = fabs(value) * powers[decimals];
    if (!(scaled < 1e12))
        return false;
    uint64_t digits = (uint64_t)scaled;
    const double rest = scaled - (double)digits;
    if (fabs(rest - 0.5) < 1e-3)
        return false;
    digits += rest > 0.5;
    const bool negative = value < 0 && digits > 0;
    char *const end = figure->text + sizeof figure->text, *first = end;
    *--first = '\0';
    for (int place = 0; digits > 0 || place <= decimals; place++, digits /= 10) {
        if (place == decimals && place > 0)
            *--first = '.';
        *--first = (char)('0' + digits % 10);
    }
    if (negative)
        *--first = '-';
    memmove(figure->text, first, (size_t)(end - first));
    return true;
}

cw_figure cw_say(const char *format, ...)
{
    cw_figure figure;
    va_list arguments;
    va_start(arguments, format);
    cw_vsnprintf(figure.text, sizeof figure.text, format, arguments);
    va_end(arguments);
    return figure;
}

cw_figure cw_fixed(double value, int decimals)
{
    cw_figure figure;
    if (spell_quickly(value, decimals, &figure))
        return figure;
    figure = fabs(value) < 1e18 ? cw_say("%.*f", decimals, value) : cw_say("%g", value);
    if (figure.text[0] == '-' && figure.text[strspn(figure.text, "-0.")] == '\0')
        memmove(figure.text, figure.text + 1, strlen(figure.text));
    return figure;
}

cw_figure cw_trimmed(double value, int decimals)
{
    cw_figure figure = cw_fixed(value, decimals);
    if (strchr(figure.text, '.') && !strchr(figure.text, 'e')) {
        char *last = figure.text + strlen(figure.text) - 1;
        while (*last == '0')
            *last-- = '\0';
        if (*last == '.')
            *last = '\0';
    }
    return figure;
}

cw_figure cw_exact(double value)
{
    cw_figure figure = {"0"};
    for (int digits = 15; value != 0 && digits <= 17; digits++) {
        double back = 0;
        figure = cw_say("%.*g", digits, value);
        if (cw_parse_number(figure.text, &back) == CW_NUMBER_GOOD && back == value)
            break;
    }
    return figure;
}

static const char *skip_sign(const char *text, bool *negative)
{
    static const char typographers_minus[] = "\xe2\x88\x92";
    const bool unicode = strncmp(text, typographers_minus, 3) == 0;
    *negative = unicode || *text == '-';
    return text + (unicode ? 3 : *text == '-' || *text == '+');
}

/* Returns NULL where an E has no digits behind it. */
static const char *skip_exponent(const char *text, int *exponent)
{
    *exponent = 0;
    if (*text != 'e' && *text != 'E')
        return text;
    bool negative = false;
    text = skip_sign(text + 1, &negative);
    if (!cw_is_digit(*text))
        return NULL;
    for (; cw_is_digit(*text); text++)
        if (*exponent < 10000)
            *exponent = *exponent * 10 + (*text - '0');
    *exponent *= negative ? -1 : 1;
    return text;
}

cw_number_form cw_parse_number(const char *text, double *value)
{
    enum { MOST_DIGITS = 64 };
    static const char digits[] = "0123456789";
    bool negative = false;
    const char *whole = skip_sign(cw_skip_spaces(text), &negative);
    const size_t whole_digits = strspn(whole, digits);
    const char mark = whole[whole_digits];
    const char *fraction = whole + whole_digits + (mark == '.' || mark == ',');
    const size_t decimals = strspn(fraction, digits);
    int exponent = 0;
    const char *end = skip_exponent(fraction + decimals, &exponent);
    if (!end || *cw_skip_spaces(end) || whole_digits + decimals == 0 ||
        whole_digits + decimals > MOST_DIGITS)
        return CW_NUMBER_BAD;

    /* strtod rounds correctly, and with no decimal mark in its input the locale cannot matter. */
    char plain[MOST_DIGITS + 16];
    memcpy(plain, whole, whole_digits);
    memcpy(plain + whole_digits, fraction, decimals);
    snprintf(plain + whole_digits + decimals, 16, "e%d", exponent - (int)decimals);
    *value = strtod(plain, NULL) * (negative ? -1 : 1);
    if (!isfinite(*value))
        return CW_NUMBER_BAD;
    const bool thousands = mark == ',' && decimals == 3 && whole_digits >= 1 && whole_digits <= 3 &&
                           *whole != '0' && end == fraction + decimals;
    return thousands ? CW_NUMBER_AMBIGUOUS : CW_NUMBER_GOOD;
}
