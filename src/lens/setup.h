/* A lens machine's setup, as its file gives it.
 *
 * Lengths are millimetres, angles radians, and a `rate` is in radians a second: the file's rpm
 * times CW_RPM, signed, counter-clockwise as seen from the tool. A number that the file leaves out
 * is NaN, and the `line` of an element that it leaves out is 0. Each comment gives the attribute,
 * then what the reader must hold it to, or in brackets what cw_side_solve takes in its absence.
 * cw_side_solve trusts the reader on which attributes an element has, and that just one of the
 * crank and the stroke's length is given. It checks the other rules between elements. */
#ifndef CW_LENS_SETUP_H
#define CW_LENS_SETUP_H

#include "base/units.h"
#include "geom/motion.h"

#include <stddef.h>

#define CW_RPM (CW_TURN / CW_MINUTE)

enum { CW_MOST_SIDES = 2 };

/* <spindle>: the lens, or the lap. */
typedef struct cw_spindle_setup {
    int line;
    double diameter; /* diameter: required, > 0 */
    double rate;     /* rpm: required; may be 0 */
    double x, y;     /* x, y: both or neither. Its axis in a planar machine's own coordinates
                        (under the middle of the pin's path) */
} cw_spindle_setup;

typedef enum cw_shape { CW_SHAPE_CONVEX, CW_SHAPE_CONCAVE, CW_SHAPE_FLAT } cw_shape;

/* <surface>, required. */
typedef struct cw_surface_setup {
    int line;
    cw_shape shape; /* shape="convex|concave|flat": required */
    double radius;  /* radius: > 0; a sphere needs it */
    double height;  /* height: of a flat, from where hinge-height is measured (0) */
} cw_surface_setup;

/* <tool>, required: the polisher, block or separator that the pin drives. */
typedef struct cw_tool_setup {
    int line;
    double diameter; /* diameter: required, > 0 */
    double rate;     /* rpm: required; may be 0 */
    double shank;    /* shank: >= 0; from the working face to the pin's ball (0) */
    double force;    /* force: > 0; newtons at full contact, whatever the units */
} cw_tool_setup;

typedef enum cw_linkage_kind { CW_FOUR_BAR, CW_SLIDER_CRANK, CW_FIVE_BAR } cw_linkage_kind;

/* Exactly one of <four-bar>, <slider-crank> and <five-bar>.
 *
 * A four-bar's rocker turns about (0, 0) and its crank about (frame, 0). A slider-crank's crank
 * turns about (0, 0), and its pin slides on the line y = offset, towards +x. */
typedef struct cw_linkage_setup {
    int line;
    cw_linkage_kind kind;

    /* All three. A five-bar's attributes are crank1, coupler1 and rpm1, and all are required. */
    double crank;   /* crank: > 0 (solved from <stroke length>) */
    double coupler; /* coupler: > 0; required of a slider-crank (a four-bar's centres the stroke) */
    double rate;    /* rpm: required, not 0; the mean over a turn */

    /* <four-bar> and <slider-crank>: the speed follows 1 + variation cos(angle - fastest_at). */
    double variation;  /* variation: a plain number from 0 to 0.9 (0) */
    double fastest_at; /* fastest-at: an angle (0) */

    /* <four-bar> */
    double frame, rocker; /* frame, rocker: required, > 0 */
    double arm_angle;     /* arm-angle: the rocker's angle when the arm points at the axis (90°) */

    /* <slider-crank> */
    double offset; /* offset: signed (0) */

    /* <five-bar> */
    double x1, y1, x2, y2;   /* x1, y1, x2, y2: the cranks' pivots; x2 is required (the rest 0) */
    double crank2, coupler2; /* crank2, coupler2: required, > 0 */
    double rate2;            /* rpm2: required; may be 0 */
    double start1, start2;   /* start1, start2: the cranks' angles at time 0, from +x (0) */
    bool
        pin_right; /* pin="left|right": looking from the first crank's tip to the second's (left) */
} cw_linkage_setup;

typedef enum cw_arm_kind { CW_ARM_PLANAR, CW_ARM_CONCENTRIC, CW_ARM_HINGED } cw_arm_kind;

/* <arm>: a four-bar needs one. The other linkages carry the pin themselves and count as planar. */
typedef struct cw_arm_setup {
    int line;
    cw_arm_kind kind; /* kind="planar|concentric|hinged": required */

    /* planar: the pin's place on the rocker, from its pivot */
    double along;  /* along: signed; needed */
    double across; /* across: signed, counter-clockwise (0) */

    /* hinged */
    double length;        /* length: > 0; needed */
    double shift;         /* shift: signed; of the pin along the arm (0) */
    double pin;           /* pin: >= 0; its length below the arm; needed */
    double axis_distance; /* axis-distance: > 0 (the pin passes over the spindle's axis) */
    double hinge_height;  /* hinge-height: signed; above a sphere's centre; needed */
    double hinge_offset;  /* hinge-offset: signed; behind the rocker's shaft (0) */
} cw_arm_setup;

/* <stroke>, optional. */
typedef struct cw_stroke_setup {
    int line;
    double length; /* length: > 0; the chord between the extremes of the tool's centre */
    double offset; /* offset: signed; of the stroke's middle from the axis, along the stroke. It is
                      met by the coupler if that is left out, or else by turning the arm on its
                      shaft; on a planar machine, by moving the spindle */
    int positions; /* positions: rows of the table, 1 to 3600; 0 if absent (12) */
} cw_stroke_setup;

/* <point>, optional: a watched point of the block, or a cone in the separator. A cone lies on its
 * side, along the separator's radius. */
typedef struct cw_point_setup {
    int line;
    double radius;        /* radius: >= 0; from the tool's axis (two thirds of the tool's radius) */
    double angle;         /* angle: at time 0, from +x (0) */
    double cone_diameter; /* cone-diameter: > 0; the cone's, at this point */
    double cone_rate;     /* cone-rpm: about its own axis, pointing outwards; needs cone-diameter */
} cw_point_setup;

typedef enum cw_goal { CW_GOAL_EVEN, CW_GOAL_CENTRE, CW_GOAL_EDGE } cw_goal;

/* <suggest>, optional. Each range has both ends, least <= most, or neither. */
typedef struct cw_suggest_setup {
    int line;
    cw_goal goal;          /* goal="even|centre|edge" (even) */
    cw_range stroke;       /* stroke-min, stroke-max: > 0 */
    cw_range offset;       /* offset-min, offset-max */
    cw_range crank_rate;   /* crank-rpm-min, crank-rpm-max */
    cw_range spindle_rate; /* spindle-rpm-min, spindle-rpm-max */
    cw_range tool_rate;    /* tool-rpm-min, tool-rpm-max */
} cw_suggest_setup;

/* <side> */
typedef struct cw_side_setup {
    int line;
    char *name; /* name: from malloc, never NULL; the reader gives "A" or "B" in its absence */
    cw_surface_setup surface;
    cw_tool_setup tool;
    cw_linkage_setup linkage;
    cw_arm_setup arm;
    cw_stroke_setup stroke;
    cw_point_setup point;
    cw_suggest_setup suggest;
} cw_side_setup;

/* <setup version="1">. A copy by assignment may be edited and solved while the original lives. */
typedef struct cw_setup {
    char *file; /* from malloc; what messages call it */
    char *name; /* name: from malloc, never NULL */
    int line;
    cw_units units; /* units="mm|inch" */
    cw_spindle_setup spindle;
    cw_side_setup sides[CW_MOST_SIDES];
    size_t side_count; /* at least 1 */
} cw_setup;

/* A setup with no sides, in which, and in each of whose `sides`, everything is absent. */
cw_setup cw_setup_blank(void);

void cw_setup_free(cw_setup *setup); /* NULL is allowed */

#endif
