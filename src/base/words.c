#include "base/words.h"

#include "base/buffer.h"
#include "base/encoding.h"
#include "base/text.h"

#include <string.h>

static void append(cw_words *words, const char *before, const char *text)
{
    const size_t used = strlen(words->text);
    cw_snprintf(words->text + used, sizeof words->text - used, "%s%s", before, text);
}

void cw_words_add(cw_words *list, const char *word)
{
    append(list, list->text[0] ? "|" : "", word);
}

static int count_words(const char *list)
{
    int count = *list != '\0';
    for (; *list; list++)
        count += *list == '|';
    return count;
}

cw_words cw_word_at(const char *list, int index)
{
    cw_words word;
    for (; index > 0 && *list; list++)
        index -= *list == '|';
    cw_snprintf(word.text, sizeof word.text, "%.*s", (int)strcspn(list, "|"), list);
    return word;
}

int cw_word_index(const char *list, const char *word)
{
    for (int i = 0; i < count_words(list); i++)
        if (cw_same_word(cw_word_at(list, i).text, word))
            return i;
    return -1;
}

cw_words cw_words_among(const char *list, unsigned bits)
{
    cw_words some = {""};
    for (int i = 0; i < count_words(list); i++, bits >>= 1)
        if (bits & 1)
            cw_words_add(&some, cw_word_at(list, i).text);
    return some;
}

cw_words cw_say_words(const char *list)
{
    cw_words said = {""};
    const int count = count_words(list);
    for (int i = 0; i < count; i++)
        append(&said, i == 0 ? "" : i + 1 < count ? ", " : " or ", cw_word_at(list, i).text);
    return said;
}

cw_words cw_suggest(const char *list, const char *typed)
{
    cw_words advice = {""};
    cw_guess guess = {.typed = typed};
    for (int i = 0; i < count_words(list); i++) {
        const cw_words word = cw_word_at(list, i);
        const cw_guess before = guess;
        /* Any word of a letter or two is near any other, and a wrong guess at an axis is worse
         * than none. */
        if (strlen(word.text) > 2)
            cw_guess_offer(&guess, word.text);
        if (guess.best && (!before.best || guess.distance < before.distance))
            cw_snprintf(advice.text, sizeof advice.text, "did you mean %s?", word.text);
    }
    if (!advice.text[0])
        append(&advice, "use ", cw_say_words(list).text);
    return advice;
}

cw_words cw_excerpt(const char *text)
{
    enum { LONGEST = 40 };
    const char *end = text;
    for (int i = 0; i < LONGEST && (unsigned char)*end >= ' '; i++)
        cw_next_character(&end);
    cw_words excerpt;
    cw_snprintf(excerpt.text, sizeof excerpt.text, "%.*s%s", (int)(end - text), text,
                *cw_skip_spaces(end) ? "..." : "");
    return excerpt;
}

cw_words cw_say_among(const char *list, unsigned bits)
{
    return cw_say_words(cw_words_among(list, bits).text);
}
