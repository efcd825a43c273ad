#include "formats/table/heading.h"

#include "base/array.h"
#include "base/encoding.h"
#include "base/text.h"
#include "base/units.h"

#include <string.h>

/* Words are in capitals as cw_transliterate spells them, with * for any letters before or after.
 * Signs are what it does not spell, and are found anywhere in the text. */
static const struct meaning {
    const char *words, *signs;
    cw_column_heading says;
    bool in_titles;
} meanings[] = {
    {"N NO NR NUM NUMBER NUMERO NUMMER NOMER I ID IDX INDEX ROW POINT PUNKT PT TOCHKA LP",
     "序号|番号", .says = {.role = CW_ROLE_COUNT}},
    {"MIN MINUT*", "", .says = {.role = CW_ROLE_MINUTES}},
    {"SEC SEK SECOND* SEKUND*", "", .says = {.role = CW_ROLE_SECONDS}},
    {"S H", "", .says = {.role = CW_ROLE_SYMBOL}},
    {"*LIFT HEIGHT RISE DISP DISPL* STROKE TRAVEL *HUB HOHE HOEHE WEG *ERHEBUNG LEVEE HAUTEUR "
     "COURSE DEPLACEMENT ALZA* ALTURA ALTEZZA DESPLAZ* DESLOC* SPOSTAMENTO ELEVAC* VYSOTA VISOTA "
     "PODEM PIDIOM KHOD PEREMESH* WZNIOS SKOK WYSOKOSC ZDVIH VYSKA HOOGTE",
     "升程|位移|高度|リフト|変位|高さ|양정|변위", .says = {.role = CW_ROLE_HEIGHT}},
    {"R RHO *RADIUS RADII RADIO RAGGIO RAIO RAYON PROMIEN POLOMER STRAAL", "半径|向径|极径|반경",
     .says = {.role = CW_ROLE_RADIUS}},
    {"DIA DIAM* DURCHMESSER", "直径|⌀|∅", .says = {.role = CW_ROLE_RADIUS, .diameter = true}},
    {"X", "", .says = {.role = CW_ROLE_X}},
    {"Y", "", .says = {.role = CW_ROLE_Y}},
    {"Z", "", .says = {.role = CW_ROLE_Z}},
    {"*ANGLE ANG ANGOL* ANGUL* *WINKEL THETA PHI FI ALPHA ALFA UGOL KUT KAT UHEL HOEK VINKEL "
     "ROTATION",
     "角|각도|θ|φ|ϕ|α", .says = {.role = CW_ROLE_ANGLE}},
    {"CRANK* KURBEL* VILEBREQUIN CIGUENAL KOLEN* PKV", "曲轴|クランク",
     .says = {.role = CW_ROLE_ANGLE, .crank = true}, true},
    {"CAD CA KW", "", .says = {.role = CW_ROLE_ANGLE, CW_IN_DEGREES, .crank = true}},
    {"VEL VELO* SPEED ACC ACCEL* ACELER* JERK PRESS* PRESION CURV* COURBURE SLOPE TIME TEMPS "
     "TIEMPO ZEIT GESCHW* BESCHL* RUCK DRUCK* KRUMM* VITESSE SKOROST USKOREN* DAVLEN* KRIVIZN* "
     "VREMYA FORCE TORQUE",
     "速度|压力|圧力|曲率", .says = {.role = CW_ROLE_OTHER}},
    {"DEG DEGR* GRAD GRADI GRADO* GRADUS* GRAUS STOPNI*", "º|度|˚",
     .says = {.angle_unit = CW_IN_DEGREES}},
    {"RAD", "弧度", .says = {.angle_unit = CW_IN_RADIANS}},
    {"RADIAN* BOGENMASS", "", .says = {.angle_unit = CW_IN_RADIANS}, true},
    {"UM MKM MICRON* MICROMET* MIKROMET*", "μm|微米", .says = {.length_unit = 0.001}, true},
    {"MM MILLIMET* MILIMET*", "毫米", .says = {.length_unit = 1}, true},
    {"CM SM CENTIMET* ZENTIMET*", "", .says = {.length_unit = 10}},
    {"M METER METRE", "", .says = {.length_unit = 1000}},
    {"METERS METRES", "", .says = {.length_unit = 1000}, true},
    {"INCH* ZOLL POUCE* PULG* POLLIC* DYUYM*", "英寸|インチ", .says = {.length_unit = CW_INCH},
     true},
    {"THOU MIL MILS", "", .says = {.length_unit = CW_INCH / 1000}},
    {"", "[\"]|(\")|[″]|(″)|['']|('')", .says = {.length_unit = CW_INCH}},
    {"PITCH PRIME ROLLER ROLLEN* *MITTELPUNKT* GALET RODILLO RULLO ROLIK*", "理论廓线|ピッチ",
     .says = {.marks = CW_MARK_PITCH}},
    {"CONTACT KONTAKT*", "", .says = {.marks = CW_MARK_CONTACT}},
    {"DEPTH DROP BELOW *TIEFE ABFALL PROFOND* PROFUND* GLUBINA GLEBOKOSC HLOUBKA", "深",
     .says = {.marks = CW_MARK_DOWNWARD}},
    {"CW CLOCKWISE UZS UHRZEIGER* HORAIRE HORARIO ORARIO", "顺时针", .says = {.marks = CW_MARK_CW},
     true},
    {"CCW ACW COUNTERCLOCK* ANTICLOCK* GUZS GEGENUHR* ANTIHORA* ANTIORARIO", "逆时针",
     .says = {.marks = CW_MARK_CCW}, true},
    {"ROTAT* DREH*", "", .says = {.marks = CW_MARK_TURNING}},
    {"PERCENT* PCT PROZENT TENTHS HUNDREDTH* THOUSANDTH* HUNDERTSTEL NORMALI*", "%|‰",
     .says = {.marks = CW_MARK_SCALED}},
    {"BARREL TROMMELKURVE ZYLINDERKURVE", "", .says = {.marks = CW_MARK_BARREL}, true},
    {"STIRNKURVE", "", .says = {.marks = CW_MARK_FACE}, true},
    {"KURVENSCHEIBE", "", .says = {.marks = CW_MARK_DISC}, true},
    {"BASE GRUNDKREIS*", "基圆", .says = {.marks = CW_MARK_BASE}, true},
};

/* Words that mean something only together, in headings and titles alike. */
static const struct pair {
    const char *first, *second;
    unsigned marks;
} pairs[] = {
    {"PITCH", "CURVE PROFILE", CW_MARK_PITCH},
    {"ROLLER FOLLOWER", "CENTRE CENTER PATH", CW_MARK_PITCH},
    {"COUNTER ANTI GEGEN", "CLOCKWISE UHRZEIGER* DEN HORAIRE", CW_MARK_CCW},
    {"FACE END", "CAM", CW_MARK_FACE},
    {"DRUM CYLINDRICAL CYLINDER", "CAM", CW_MARK_BARREL},
    {"DISC DISK PLATE RADIAL", "CAM", CW_MARK_DISC},
};

static bool is_among(const char *words, const char *word, size_t length)
{
    for (size_t size; *words; words += size + (words[size] == ' ')) {
        size = strcspn(words, " ");
        const bool any_start = words[0] == '*', any_end = words[size - 1] == '*';
        const size_t fixed = size - any_start - any_end;
        if ((length == fixed || (length > fixed && (any_start || any_end))) &&
            memcmp(words + any_start, any_start ? word + length - fixed : word, fixed) == 0)
            return true;
    }
    return false;
}

static bool has_sign(const char *signs, const char *text)
{
    for (size_t size; *signs; signs += size + (signs[size] == '|')) {
        char sign[32] = "";
        size = strcspn(signs, "|");
        memcpy(sign, signs, size);
        if (strstr(text, sign))
            return true;
    }
    return false;
}

static void add_meaning(cw_column_heading *heading, cw_column_heading says)
{
    heading->known += !says.marks;
    heading->marks |= says.marks;
    heading->crank |= says.crank;
    heading->diameter |= says.diameter;
    if (says.role > heading->role)
        heading->role = says.role;
    if (says.angle_unit > heading->angle_unit)
        heading->angle_unit = says.angle_unit;
    if (says.length_unit > 0) {
        heading->mixed_units |=
            heading->length_unit > 0 && heading->length_unit != says.length_unit;
        heading->length_unit = heading->mixed_units ? 0 : says.length_unit;
    }
}

static const char *next_word(const char *text)
{
    while (*text && !cw_is_letter(*text))
        text++;
    return text;
}

static unsigned marks_of_pair(const char *word, size_t length)
{
    const char *next = next_word(word + length);
    size_t next_length = 0;
    while (cw_is_letter(next[next_length]))
        next_length++;
    for (size_t i = 0; i < CW_COUNT(pairs); i++)
        if (is_among(pairs[i].first, word, length) && is_among(pairs[i].second, next, next_length))
            return pairs[i].marks;
    return 0;
}

/* Within a word it is a letter, as in the Danish for lift. */
static bool has_lone_sign(const char *text, const char *sign)
{
    const char *at = strstr(text, sign);
    return at && (at == text || !cw_is_letter(at[-1])) && !cw_is_letter(at[strlen(sign)]);
}

static void read_words(const char *text, bool title, cw_column_heading *heading)
{
    char plain[4096]; /* not allocated, so that a lack of memory cannot hide a unit */
    cw_transliterate_into(plain, sizeof plain, text);
    for (char *c = plain; *c; c++)
        *c = cw_upper(*c);
    const bool greek_micro = strstr(text, "μm"); /* which is spelled as MM */
    size_t length = 0;
    for (const char *word = plain; *(word = next_word(word)); word += length) {
        for (length = 0; cw_is_letter(word[length]);)
            length++;
        heading->marks |= marks_of_pair(word, length);
        /* "Lift (in)" is in inches; "Hub in mm" is not. */
        if (!title && is_among("IN", word, length) && !*next_word(word + length))
            add_meaning(heading, (cw_column_heading){.length_unit = CW_INCH});
        if (greek_micro && is_among("MM", word, length))
            continue;
        for (size_t i = 0; i < CW_COUNT(meanings); i++)
            if ((!title || meanings[i].in_titles) && is_among(meanings[i].words, word, length))
                add_meaning(heading, meanings[i].says);
    }
    for (size_t i = 0; i < CW_COUNT(meanings); i++)
        if ((!title || meanings[i].in_titles) && has_sign(meanings[i].signs, text))
            add_meaning(heading, meanings[i].says);
}

void cw_read_heading(const char *text, cw_column_heading *heading)
{
    read_words(text, false, heading);
    if (has_lone_sign(text, "Ø") || has_lone_sign(text, "ø"))
        add_meaning(heading, (cw_column_heading){CW_ROLE_RADIUS, .diameter = true});
    if (strstr(text, "1\"") && heading->length_unit == 0)
        add_meaning(heading, (cw_column_heading){.length_unit = CW_INCH});
    cw_read_scale(text, false, heading);
    if (strcmp(text, "#") == 0)
        heading->role = CW_ROLE_COUNT;
    if (strchr(text, '/') && heading->length_unit > 0 && heading->scale == 0 &&
        (heading->angle_unit || heading->role == CW_ROLE_SYMBOL) && !strstr(text, "/mm") &&
        !strstr(text, "/ "))
        heading->role = CW_ROLE_OTHER; /* mm/deg or mm/s, but not the "s/mm" of a textbook */
}

void cw_read_title(const char *text, cw_column_heading *heading)
{
    read_words(text, true, heading);
    cw_read_scale(text, true, heading);
}

/* A wrong page turns a word into stray letters, some of which are symbols: those do not count. */
static int sense_in(const char *text)
{
    int sense = 0;
    for (size_t size; *text; text += size + (text[size] != '\0')) {
        size = strcspn(text, " \t\n;,|");
        char word[128] = "";
        for (size_t i = 0, length = 0; i < size && length + 1 < sizeof word; i++)
            if (!cw_is_digit(text[i]))
                word[length++] = text[i];
        cw_column_heading heading = {0};
        cw_read_heading(word, &heading);
        sense += heading.role >= CW_ROLE_HEIGHT || heading.angle_unit || heading.length_unit > 0;
    }
    return sense;
}

const char *cw_guess_code_page(cw_buffer *text)
{
    enum { SAMPLE = 1500 };
    static const char *const pages[] = {"Windows-1252", "Windows-1251", "Windows-1250", "CP866",
                                        "KOI8-R",       "CP850",        "GBK",          "CP932",
                                        "CP949",        "Macintosh"};
    if (cw_line_not_utf8(cw_buffer_text(text)) == 0)
        return NULL;
    const char *best = NULL;
    int most = -1, bad_line = 0;
    for (size_t i = 0; i < CW_COUNT(pages); i++) {
        cw_buffer sample = {0};
        cw_buffer_append(&sample, text->data, text->size < SAMPLE ? text->size : SAMPLE);
        const int sense = cw_from_code_page(&sample, pages[i], &bad_line)
                              ? 2 * sense_in(cw_buffer_text(&sample)) + (bad_line == 0)
                              : -1;
        cw_buffer_release(&sample, text);
        if (sense > most) {
            most = sense;
            best = pages[i];
        }
    }
    return best && cw_from_code_page(text, best, &bad_line) ? best : NULL;
}
