/* Tells a program's language. Each thing that only some controls take rules out the others, and
 * the style of spelling decides among those that are left. */
#include "base/array.h"
#include "base/encoding.h"
#include "nc/read/codes.h"
#include "nc/read/scan.h"

#include <string.h>

enum { SAMPLE_SIZE = 16384, FANUC_DIGITS = 8, HAAS_NUMBER_DIGITS = 5 };

enum {
    FANUC = 1 << CW_LANGUAGE_FANUC,
    SINUMERIK = 1 << CW_LANGUAGE_SINUMERIK,
    HAAS = 1 << CW_LANGUAGE_HAAS,
    LINUXCNC = 1 << CW_LANGUAGE_LINUXCNC,
    MACRO_B = FANUC | HAAS,
    ISO = MACRO_B | LINUXCNC
};

typedef struct language_clues {
    int possible;
    bool iso_style;      /* a bare %, comments in brackets, or numbers that end in their point */
    bool linuxcnc_style; /* lengths without a point, lower case, or M2 */
    int number_digits;   /* of the first O number */
    double last_code;    /* the latest G code on this line */
} language_clues;

/* What contradicts earlier evidence is left for the reader to report. */
static void allow(language_clues *found, int languages)
{
    if (found->possible & languages)
        found->possible &= languages;
}

static void weigh_code(language_clues *found, double number)
{
    int languages = 0;
    for (int language = CW_LANGUAGE_FANUC; language <= CW_LANGUAGE_LINUXCNC; language++)
        languages |= cw_gcode_g_code((cw_language)language, number) ? 1 << language : 0;
    allow(found, number == 65 ? MACRO_B : languages);
    found->last_code = number;
}

static void weigh_o_word(cw_scan *line, language_clues *found, ptrdiff_t digits)
{
    cw_scan_spaces(line);
    allow(found, cw_scan_at_name(line) ? LINUXCNC : ISO);
    if (found->number_digits == 0)
        found->number_digits = (int)digits;
}

static void weigh_word(cw_scan *line, language_clues *found)
{
    const char written = *line->at++, letter = cw_upper(written);
    const char *start = line->at;
    cw_scanned_number number;
    if (!cw_scan_number(line, &number)) {
        if (letter == 'O' && cw_scan_sees(line, '<'))
            allow(found, LINUXCNC);
        else if (letter != 'R' && cw_scan_sees(line, '['))
            allow(found, ISO);
        return;
    }
    const bool is_length = strchr("XYZABCIJKR", letter) && number.value != 0;
    found->iso_style |= line->at[-1] == '.';
    found->linuxcnc_style |= written != letter || (is_length && !number.has_point) ||
                             number.digits > FANUC_DIGITS || (letter == 'M' && number.value == 2);
    if (letter == 'G')
        weigh_code(found, number.value);
    else if (letter == 'O')
        weigh_o_word(line, found, line->at - start);
    else if (letter == 'M' && number.value >= 97 && number.value <= 99)
        allow(found, number.value == 97 ? HAAS : ISO);
    else if (letter == 'P' && found->last_code == 64)
        allow(found, LINUXCNC);
    else if ((letter == 'P' && found->last_code == 4) ||
             (letter == 'R' && found->last_code >= 2 && found->last_code <= 3 &&
              !cw_scan_sees(line, '=')))
        allow(found, ISO);
}

static void weigh_name(cw_scan *line, language_clues *found)
{
    static const char *const sinumeriks[] = {"DEF",  "GOTOF", "GOTOB", "MCALL",
                                             "PROC", "PO",    "FGREF", "LOOP"};
    cw_scan start = *line;
    const cw_scanned_name name = cw_scan_name(line);
    const char next = cw_scan_peek(line, 0);
    bool is_sinumeriks = cw_gcode_keyword(name.text) || next == '(' || next == ':';
    for (size_t i = 0; i < CW_COUNT(sinumeriks); i++)
        is_sinumeriks |= strcmp(name.text, sinumeriks[i]) == 0;
    if (is_sinumeriks)
        allow(found, SINUMERIK);
    else if (cw_scan_prefix(&start, "GOTO"))
        allow(found, MACRO_B | SINUMERIK);
    else if (strcmp(name.text, "IF") == 0 || strcmp(name.text, "WHILE") == 0)
        allow(found, cw_scan_sees(line, '[') ? MACRO_B : SINUMERIK);
    else if (cw_scan_prefix(&start, "DO") && cw_is_digit(cw_scan_peek(&start, 0)))
        allow(found, MACRO_B);
}

static void weigh_comment(cw_scan *line, language_clues *found)
{
    const char *close = memchr(line->at, ')', (size_t)(line->end - line->at));
    line->at++;
    found->iso_style = true;
    if (cw_scan_prefix(line, "MSG,") || cw_scan_prefix(line, "DEBUG,") ||
        cw_scan_prefix(line, "PRINT,"))
        allow(found, LINUXCNC);
    line->at = close ? close : line->end;
}

static void weigh_line(cw_scan line, language_clues *found)
{
    found->last_code = -1;
    if (cw_scan_mark(&line, '%')) {
        if (cw_scan_mark(&line, '_'))
            allow(found, SINUMERIK);
        found->iso_style = true;
        return;
    }
    if (cw_scan_sees(&line, ':') && found->iso_style && found->number_digits == 0)
        found->number_digits = 4;
    while (line.at < line.end && *line.at != ';') {
        if (*line.at == '(') {
            weigh_comment(&line, found);
        } else if (cw_scan_at_name(&line)) {
            weigh_name(&line, found);
        } else if (cw_is_letter(*line.at)) {
            weigh_word(&line, found);
        } else {
            const char mark = *line.at++, next = cw_scan_peek(&line, 0);
            if (mark == '#' || mark == '=')
                allow(found, mark == '=' ? SINUMERIK : next == '<' ? LINUXCNC : ISO);
            else if (mark == '*' && next == '*')
                allow(found, LINUXCNC);
        }
    }
}

/* With nothing else to go by, X10 should be ten millimetres. */
static cw_language decide(language_clues found)
{
    if (found.iso_style)
        allow(&found, ISO);
    allow(&found, SINUMERIK);
    if (found.number_digits == HAAS_NUMBER_DIGITS)
        allow(&found, HAAS);
    if (found.number_digits == 0 && found.linuxcnc_style)
        allow(&found, LINUXCNC);
    int language = CW_LANGUAGE_FANUC;
    while (!(found.possible & 1 << language))
        language++;
    return (cw_language)language;
}

cw_language cw_gcode_detect(const char *text, size_t size)
{
    /* Without its zero bytes, the ASCII in UTF-16 and UTF-32 reads as it does in UTF-8. */
    char sample[SAMPLE_SIZE];
    size_t mark = 0, length = 0;
    cw_detect_encoding(text, size, &mark);
    for (size_t i = mark; i < size && length < sizeof sample; i++)
        if (text[i] != '\0')
            sample[length++] = text[i];
    language_clues found = {.possible = ISO | SINUMERIK};
    for (cw_scan rest = {sample, sample + length}; rest.at < rest.end;) {
        const cw_scan line = cw_scan_line(&rest);
        if (line.end < sample + sizeof sample) /* else it was cut short */
            weigh_line(line, &found);
    }
    return decide(found);
}
