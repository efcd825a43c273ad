/* The kinds of cam that a file can name. Each is only a shorthand for a blank and a mounting:
 * once the file is read, the rest of the library asks those and not the kind. */
#ifndef CW_MODEL_PART_KIND_H
#define CW_MODEL_PART_KIND_H

#include <stdbool.h>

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

#endif
