/* Lists of names parted by "|", and what to tell someone who typed none of them. */
#ifndef CW_BASE_WORDS_H
#define CW_BASE_WORDS_H

#include <stdbool.h>

/* Returned by value, to be used within one expression. What does not fit is cut off. */
typedef struct cw_words {
    char text[400];
} cw_words;

void cw_words_add(cw_words *list, const char *word);

cw_words cw_word_at(const char *list, int index);      /* empty past the end */
int cw_word_index(const char *list, const char *word); /* in either case; -1 if it is not there */

cw_words cw_say_words(const char *list); /* "a, b or c" */

/* Those whose place is a bit that is set. */
cw_words cw_words_among(const char *list, unsigned bits);
cw_words cw_say_among(const char *list, unsigned bits);

/* "did you mean b?" if one is near, and otherwise "use a, b or c". */
cw_words cw_suggest(const char *list, const char *typed);

/* The start of a user's text, short enough for a message and on one line. */
cw_words cw_excerpt(const char *text);

#endif
