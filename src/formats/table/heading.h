/* What the words of a table's headings and titles say, in the languages of cam drawings. */
#ifndef CW_FORMATS_TABLE_HEADING_H
#define CW_FORMATS_TABLE_HEADING_H

#include "base/buffer.h"

typedef enum cw_angle_unit { CW_ANGLES_UNSAID, CW_IN_DEGREES, CW_IN_RADIANS } cw_angle_unit;

/* Where a heading has words for several, the later one here wins: "lift velocity" is no lift. */
typedef enum cw_column_role {
    CW_ROLE_UNSAID,
    CW_ROLE_COUNT, /* the row's number */
    CW_ROLE_MINUTES,
    CW_ROLE_SECONDS,
    CW_ROLE_SYMBOL, /* s or h: a height, unless another column is one in full */
    CW_ROLE_HEIGHT,
    CW_ROLE_RADIUS,
    CW_ROLE_X,
    CW_ROLE_Y,
    CW_ROLE_Z,
    CW_ROLE_ANGLE,
    CW_ROLE_OTHER /* velocity, pressure angle, time */
} cw_column_role;

/* What else a heading or a title may say of the numbers. */
enum {
    CW_MARK_PITCH = 1 << 0,    /* they follow the roller's centre */
    CW_MARK_CONTACT = 1 << 1,  /* or, though it names the roller, where that touches */
    CW_MARK_DOWNWARD = 1 << 2, /* a depth or a drop */
    CW_MARK_CW = 1 << 3,
    CW_MARK_CCW = 1 << 4,
    CW_MARK_TURNING = 1 << 5, /* the sense may be that in which the cam runs */
    CW_MARK_SCALED = 1 << 6,  /* by a factor that cannot be told, as with % or "mm x 100" */
    CW_MARK_FACE = 1 << 7,
    CW_MARK_BARREL = 1 << 8,
    CW_MARK_DISC = 1 << 9,
    CW_MARK_BASE = 1 << 10 /* the base circle */
};

typedef struct cw_column_heading {
    cw_column_role role;
    cw_angle_unit angle_unit;
    double length_unit; /* the millimetres in one, or 0 */
    bool mixed_units;   /* it names two units of length, so length_unit is 0 */
    bool crank;         /* the angle is an engine's crankshaft's */
    bool diameter;      /* the role is CW_ROLE_RADIUS, and the numbers are twice that */
    unsigned marks;
    double scale; /* the share of length_unit in one, as in "1/100 mm"; or 0 */
    int known;    /* how many of its words were understood */
} cw_column_heading;

/* Adds what `text`, in UTF-8, says to a heading that starts zeroed. */
void cw_read_heading(const char *text, cw_column_heading *heading);

/* The same for running text, in which "in" and "m" are not units. */
void cw_read_title(const char *text, cw_column_heading *heading);

/* Rewrites text that is not UTF-8 from the code page in which its headings make most sense.
 * Returns the page's name, or NULL if the text needed nothing. */
const char *cw_guess_code_page(cw_buffer *text);

/* Sets the heading's scale, or CW_MARK_SCALED for a factor that could multiply or divide. In a
 * title "0.01 mm" is as likely a tolerance, so only a fraction counts there. */
void cw_read_scale(const char *text, bool title, cw_column_heading *heading);

#endif
