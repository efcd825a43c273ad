/* The part: a blank, and the tracks that are cut in it. A number that the file may leave out, and
 * does, is NaN. */
#ifndef CW_MODEL_PART_CAM_H
#define CW_MODEL_PART_CAM_H

#include "model/motion/development.h"
#include "model/part/blank.h"
#include "model/part/service.h"
#include "model/tool/cutter.h"

/* The kinds of cam that a file can name. Each is only a shorthand for a blank and a mounting:
 * once the file is read, the rest of the library asks those and not the kind. */

#define CW_KIND_NAMES "face|barrel|disc"

/* In the order of their names. */
typedef enum cw_cam_type { CW_FACE_CAM, CW_BARREL_CAM, CW_DISC_CAM } cw_cam_type;

/* What a development describes. */
typedef enum cw_subject { CW_OF_SURFACE, CW_OF_FOLLOWER } cw_subject;

typedef struct cw_kind {
    const char *name;
    bool plate;    /* the blank is a plate about Z, and not a bar about X */
    bool groove;   /* the follower runs between two flanks, over a floor */
    cw_subject of; /* unless the file says otherwise */
} cw_kind;

extern const cw_kind cw_kinds[]; /* by cw_cam_type */

typedef enum cw_sense { CW_COUNTER_CLOCKWISE, CW_CLOCKWISE } cw_sense;
/* The lower flank is on the side of the smaller heights, and lifts the follower. It is the only
 * face of a track that is no groove. The value is the way from the follower to the flank. */
typedef enum cw_flank { CW_LOWER_FLANK = -1, CW_UPPER_FLANK = 1 } cw_flank;
typedef enum cw_follower_shape { CW_ROLLER, CW_FLAT } cw_follower_shape;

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
 model/part/mechanics.h) */
    double curvature_radius; /* min-curvature-radius, a length; optional */
} cw_shape_limits;

/* A motion, the follower that has it, and how its faces are to be cut. */
typedef struct cw_track {
    const cw_cam *cam;
    const struct cw_mounting *mounting;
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

/* Between the development's sense and the work frame, either way: a clockwise cam is the mirror
 * image of the same development drawn counter-clockwise. */
static inline cw_pose cw_mirrored(const cw_track *track, cw_pose pose)
{
    return (cw_pose){pose.x, pose.y * cw_hand(track), pose.z, pose.a * cw_hand(track)};
}

/* 0 for a flat follower, and for none. */
static inline double cw_roller_radius(const cw_track *track)
{
    const cw_follower *follower = &track->follower;
    return follower->shape == CW_ROLLER && follower->diameter > 0 ? follower->diameter / 2 : 0;
}

/* How far the track's faces are from the path that its development gives: the roller's radius and
 * half a groove's clearance, or 0 where the surface itself is drawn. */
static inline double cw_face_radius(const cw_track *track)
{
    return track->of == CW_OF_FOLLOWER ? cw_roller_radius(track) + track->follower.clearance / 2
                                       : 0;
}

/* Where a follower's motion has an inside corner, its own shape makes a piece of the face. */
static inline bool cw_has_seat_before(const cw_track *track, long section)
{
    return track->of == CW_OF_FOLLOWER &&
           cw_corner_before(&track->development, section) != CW_SMOOTH;
}

/* A sharp inside corner of the face itself, in which any cutter leaves a fillet. */
static inline bool cw_has_fillet_before(const cw_track *track, long section)
{
    return track->of == CW_OF_SURFACE &&
           cw_corner_before(&track->development, section) == CW_INSIDE_CORNER;
}

#endif
