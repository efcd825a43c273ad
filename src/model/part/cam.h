/* A cam: the part, and how its file says to cut it. */
#ifndef CW_MODEL_PART_CAM_H
#define CW_MODEL_PART_CAM_H

#include "camwright/camwright.h"
#include "geom/pose.h"
#include "model/motion/development.h"

typedef enum cw_cam_type { CW_FACE_CAM, CW_BARREL_CAM, CW_DISC_CAM } cw_cam_type;
typedef enum cw_core { CW_HOLLOW, CW_SOLID } cw_core;
typedef enum cw_sense { CW_COUNTER_CLOCKWISE, CW_CLOCKWISE } cw_sense;
typedef enum cw_direction { CW_CLIMB, CW_CONVENTIONAL } cw_direction;
typedef enum cw_strategy { CW_OFFSET, CW_RADIAL, CW_XY, CW_POLAR } cw_strategy;
typedef enum cw_subject { CW_OF_SURFACE, CW_OF_FOLLOWER } cw_subject;
typedef enum cw_follower_shape { CW_ROLLER, CW_FLAT } cw_follower_shape;

/* In these, a number that the file may leave out, and does, is NaN. */

typedef struct cw_blank {
    int line;
    double outer, inner; /* r-max, r-min; a disc has no r-min, and 0 for it */
    double top;          /* of a face cam */
    double thickness;    /* of a disc */
    cw_core core;
} cw_blank;

typedef struct cw_follower {
    int line;
    double diameter, width;
    double clearance; /* by which a groove is wider than its roller; 0 if not given */
    cw_follower_shape shape;
    double offset;     /* of a sliding follower's line from a disc's axis; 0 if not given */
    double arm, pivot; /* of a swinging one: its length, and its pivot's distance from the axis */
} cw_follower;

typedef struct cw_cutter {
    int line;
    double diameter, flute_length;
    int number;
} cw_cutter;

typedef struct cw_cut {
    int line;
    double axial_feed, rotation, feed; /* per second; exactly one is given */
    double spindle;                    /* rpm */
    cw_coolant coolant;
    cw_direction direction;
    cw_strategy strategy;
    double allowance, tolerance, form_tolerance, contact_radius;
} cw_cut;

typedef struct cw_rough {
    int line; /* 0 if the program is the finishing pass alone */
    double step_down, step_over, allowance;
    double feed, spindle;
    cw_cutter cutter; /* a copy of the finishing cutter, unless it has its own */
} cw_rough;

/* In the order of CW_MATERIAL_NAMES. */
typedef enum cw_material_name {
    CW_STEEL,
    CW_STAINLESS_STEEL,
    CW_GREY_IRON,
    CW_DUCTILE_IRON,
    CW_BRONZE,
    CW_ALUMINIUM,
    CW_ACETAL
} cw_material_name;

#define CW_MATERIAL_NAMES "steel|stainless-steel|grey-iron|ductile-iron|bronze|aluminium|acetal"

typedef struct cw_material {
    cw_material_name name;   /* cam-material, follower-material; steel by default */
    double modulus, poisson; /* cam-modulus (MPa | psi), cam-poisson (0 to 0.5), and the same for
                                follower-; where given, each overrides the named material's */
} cw_material;

/* <service>: how the cam is run. But for the speed, its numbers are kept as written, in the unit
 * that is given first for a file in millimetres, and in the second for one in inches. */
typedef struct cw_service {
    int line;           /* 0 if the file has none */
    double speed;       /* speed: rpm, held as radians a second; required */
    double mass;        /* mass (kg | lb) of all that moves, taken at the roller; required */
    double spring_rate; /* spring-rate (N/mm | lbf/in), at the roller; 0 by default */
    double preload;     /* preload (N | lbf) of the spring at the lowest point; 0 by default */
    double load; /* load (N | lbf), steady, against the rise, or below 0 with it; 0 by default */
    double allowable; /* allowable-stress (MPa | psi); optional */
    cw_material cam, follower;
} cw_service;

/* What <development> asks of the shape: base-radius="auto" meets both, and any cam that does not
 * draws a warning. */
typedef struct cw_shape_limits {
    int line;                /* of <development> */
    double pressure_angle;   /* max-pressure-angle, 1 to 80 degrees; optional (see
                                model/part/sizing.h) */
    double curvature_radius; /* min-curvature-radius, a length; optional */
} cw_shape_limits;

struct cw_cam {
    char *file, *name;
    int version, program;
    cw_cam_type type;
    cw_units units;
    cw_sense sense;
    cw_subject of;      /* what the development describes */
    double base_radius; /* of a disc */
    cw_blank blank;
    cw_follower follower;
    cw_cutter cutter;
    cw_rough rough;
    cw_cut cut;
    cw_service service;
    cw_shape_limits limits;
    cw_development development;
    CW_ARRAY(char *) table_files; /* the paths of those that its tables were read from */
};

static inline cw_where cw_where_in(const cw_cam *cam, int line)
{
    return (cw_where){cam->file, line};
}

/* Any number but the roughing cutter's is taken for the finishing cutter. */
static inline const cw_cutter *cw_cutter_numbered(const cw_cam *cam, int number)
{
    return cam->rough.line && number == cam->rough.cutter.number ? &cam->rough.cutter
                                                                 : &cam->cutter;
}

static inline bool cw_changes_cutter(const cw_cam *cam)
{
    return cam->rough.line && cam->rough.cutter.number != cam->cutter.number;
}

static inline cw_table_axis cw_table_axis_of(const cw_cam *cam)
{
    if (cam->type != CW_DISC_CAM)
        return CW_LEVEL_AXIS;
    return cam->cut.strategy == CW_POLAR ? CW_UPRIGHT_AXIS : CW_NO_AXIS;
}

/* An angle of the development times this is the angle in the work frame. */
static inline double cw_hand(const cw_cam *cam)
{
    return cam->sense == CW_CLOCKWISE ? -1 : 1;
}

#endif
