/* The part: a blank, and the tracks that are cut in it. A number that the file may leave out, and
 * does, is NaN. */
#ifndef CW_MODEL_PART_CAM_H
#define CW_MODEL_PART_CAM_H

#include "geom/pose.h"
#include "model/motion/development.h"
#include "model/part/kind.h"
#include "model/part/service.h"
#include "model/tool/cutter.h"

typedef enum cw_core { CW_HOLLOW, CW_SOLID } cw_core;
typedef enum cw_sense { CW_COUNTER_CLOCKWISE, CW_CLOCKWISE } cw_sense;
typedef enum cw_follower_shape { CW_ROLLER, CW_FLAT } cw_follower_shape;

/* A round bar or tube about X, or a round plate about Z whose top is Z0. */
typedef struct cw_blank {
    int line;
    bool plate;
    double outer;     /* r-max */
    double inner;     /* r-min: a bar's bore or core; 0 for a plate */
    double top;       /* the X at which a bar ends; infinite if the file gives it no end */
    double thickness; /* of a plate */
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

/* What <development> asks of the shape: base-radius="auto" meets both, and any cam that does not
 * draws a warning. */
typedef struct cw_shape_limits {
    int line;                /* of <development> */
    double pressure_angle;   /* max-pressure-angle, 1 to 80 degrees; optional (see
                                model/part/sizing.h) */
    double curvature_radius; /* min-curvature-radius, a length; optional */
} cw_shape_limits;

/* A motion, the follower that has it, and how its faces are to be cut. */
typedef struct cw_track {
    const cw_cam *cam;
    cw_development development;
    bool groove; /* else the track is open on one side */
    cw_sense sense;
    cw_subject of;      /* what the development describes */
    double base_radius; /* on a plate */
    cw_follower follower;
    cw_service service;
    cw_shape_limits limits;
    cw_cutter cutter;
    cw_rough rough;
    cw_cut cut;
    CW_ARRAY(char *) table_files; /* the paths of those that its tables were read from */
} cw_track;

struct cw_cam {
    char *file, *name;
    int version, program;
    cw_cam_type type; /* as the file names it */
    cw_units units;
    cw_blank blank;
    cw_track *tracks;
    size_t track_count;
};

static inline cw_where cw_where_in(const cw_cam *cam, int line)
{
    return (cw_where){cam->file, line};
}

/* Any number but the roughing cutter's is taken for the finishing cutter. */
static inline const cw_cutter *cw_cutter_numbered(const cw_track *track, int number)
{
    return track->rough.line && number == track->rough.cutter.number ? &track->rough.cutter
                                                                     : &track->cutter;
}

static inline bool cw_changes_cutter(const cw_track *track)
{
    return track->rough.line && track->rough.cutter.number != track->cutter.number;
}

static inline cw_table_axis cw_table_axis_of(const cw_cam *cam)
{
    if (!cam->blank.plate)
        return CW_LEVEL_AXIS;
    return cam->tracks->cut.strategy == CW_POLAR ? CW_UPRIGHT_AXIS : CW_NO_AXIS;
}

/* An angle of the development times this is the angle in the work frame. */
static inline double cw_hand(const cw_track *track)
{
    return track->sense == CW_CLOCKWISE ? -1 : 1;
}

#endif
