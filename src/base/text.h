/* Words and characters, the same in every locale. */
#ifndef CW_BASE_TEXT_H
#define CW_BASE_TEXT_H

#include <stdbool.h>
#include <stddef.h>

static inline bool cw_is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline char cw_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char cw_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

static inline bool cw_is_letter(char c)
{
    return cw_upper(c) >= 'A' && cw_upper(c) <= 'Z';
}

/* Skips white space, and the no-break spaces that come with text pasted from a document. */
const char *cw_skip_spaces(const char *text);
void cw_trim(char *text);

bool cw_starts_with(const char *text, const char *start);

/* These two ignore the case of ASCII letters. */
bool cw_same_word(const char *a, const char *b);
bool cw_ends_with(const char *text, const char *ending);

/* "a" or "an", to go before a number as it is read out: an 8, an 11, an 18.5, a 110. */
const char *cw_article(const char *number);

/* Finds what a mistyped word was meant to be: offer each candidate, then read `best`. */
typedef struct cw_guess {
    const char *typed;
    const char *best; /* NULL while nothing is near */
    size_t distance;
} cw_guess;

void cw_guess_offer(cw_guess *guess, const char *candidate);

#endif
