/* A factor before a unit, as in "1/100 mm" or "0.001 in". */
#include "formats/table/heading.h"

#include "base/text.h"

#include <math.h>
#include <string.h>

/* The n of 1/10^n, written as a fraction or a decimal that ends at `end`; or 0. */
static size_t places_of(const char *text, bool title, const char **end)
{
    const bool fraction = cw_starts_with(text, "1/1");
    if (!fraction && (title || !(cw_starts_with(text, "0.") || cw_starts_with(text, "0,"))))
        return 0;
    const char *digits = text + (fraction ? 3 : 2);
    const size_t zeros = strspn(digits, "0");
    if (!fraction && digits[zeros] != '1')
        return 0;
    *end = digits + zeros + !fraction;
    return cw_is_digit(**end) ? 0 : zeros + !fraction;
}

static bool starts_with_unit(const char *text)
{
    return *text == '"' || (cw_upper(text[0]) == 'M' && cw_upper(text[1]) == 'M') ||
           (cw_upper(text[0]) == 'I' && cw_upper(text[1]) == 'N');
}

/* "x 100", "/100", "10^-3" and "1e-3". `sign` is the last character before that is no space. */
static bool is_factor(const char *text, char sign)
{
    const char last_of_times = "×"[1];
    const bool operated = sign && (strchr("xX*/", sign) || sign == last_of_times);
    return (operated && (cw_starts_with(text, "10") || cw_starts_with(text, "0.") ||
                         cw_starts_with(text, "0,"))) ||
           cw_starts_with(text, "10^") || cw_starts_with(text, "10-") ||
           cw_starts_with(text, "10⁻") || cw_starts_with(text, "1e-") ||
           cw_starts_with(text, "1E-");
}

void cw_read_scale(const char *text, bool title, cw_column_heading *heading)
{
    const char last_of_plus_minus = "±"[1];
    char sign = '\0';
    for (const char *at = text; *at; at++) {
        const bool tolerance = sign == '+' || sign == '-' || sign == last_of_plus_minus;
        if (cw_is_digit(*at) && !cw_is_digit(sign) && !tolerance) {
            const char *end = at;
            const size_t places = places_of(at, title, &end);
            if (places > 0 && starts_with_unit(cw_skip_spaces(end))) {
                heading->scale = pow(10, -(double)places);
                return;
            }
            if (!title && (places > 0 || is_factor(at, sign)))
                heading->marks |= CW_MARK_SCALED;
        }
        if (*at != ' ')
            sign = *at;
    }
}
