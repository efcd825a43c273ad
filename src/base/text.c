#include "base/text.h"

#include <string.h>

static size_t space_size(const char *text)
{
    if (*text == ' ' || (*text >= '\t' && *text <= '\r'))
        return 1;
    if (strncmp(text, "\xc2\xa0", 2) == 0)
        return 2;
    return strncmp(text, "\xe2\x80\xaf", 3) == 0 ? 3 : 0;
}

const char *cw_skip_spaces(const char *text)
{
    for (size_t size; (size = space_size(text)) > 0;)
        text += size;
    return text;
}

void cw_trim(char *text)
{
    const char *start = cw_skip_spaces(text), *end = start;
    for (const char *next = start; *next; next = cw_skip_spaces(end))
        end = next + 1;
    memmove(text, start, (size_t)(end - start));
    text[end - start] = '\0';
}

bool cw_starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool cw_same_word(const char *a, const char *b)
{
    for (; *a && cw_upper(*a) == cw_upper(*b); a++)
        b++;
    return *a == *b;
}

bool cw_ends_with(const char *text, const char *ending)
{
    const size_t length = strlen(text), size = strlen(ending);
    return length >= size && cw_same_word(text + length - size, ending);
}

const char *cw_article(const char *number)
{
    /* Eleven and eighteen are heard first only where they lead a group of thousands. */
    const bool leading_pair = strspn(number, "0123456789") % 3 == 2;
    const bool teen = leading_pair && number[0] == '1' && (number[1] == '1' || number[1] == '8');
    return number[0] == '8' || teen ? "an" : "a";
}

enum { LONGEST_WORD = 40 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Levenshtein's distance, keeping one row of its table. */
static size_t edits_between(const char *a, const char *b)
{
    const size_t length = strlen(b);
    size_t row[LONGEST_WORD + 1];
    for (size_t j = 0; j <= length; j++)
        row[j] = j;
    for (; *a; a++) {
        size_t diagonal = row[0]++;
        for (size_t j = 1; j <= length; j++) {
            const size_t replace = diagonal + (cw_upper(*a) != cw_upper(b[j - 1]));
            diagonal = row[j];
            row[j] = smaller(replace, smaller(row[j], row[j - 1]) + 1);
        }
    }
    return row[length];
}

void cw_guess_offer(cw_guess *guess, const char *candidate)
{
    if (strlen(guess->typed) > LONGEST_WORD || strlen(candidate) > LONGEST_WORD)
        return;
    const size_t distance = edits_between(guess->typed, candidate);
    const bool near = distance <= (strlen(candidate) + 1) / 2 ||
                      (strlen(guess->typed) >= 3 && strstr(candidate, guess->typed));
    if (near && (!guess->best || distance < guess->distance)) {
        guess->best = candidate;
        guess->distance = distance;
    }
}
