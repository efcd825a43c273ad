/* The work frame, and where the cutter stands in it.
 *
 * The cutter hangs along Z. A bar's axis is X: the point at angle t, radius r and
 * height x lies at (x, -r sin t, r cos t) when the table is at 0, and is under the cutter when it
 * is at t. A plate's axis is Z and its top is Z0: the point at angle t lies at (r cos t, r sin t)
 * when the table is at 0, and on +X when it is at t. */
#ifndef CW_GEOM_POSE_H
#define CW_GEOM_POSE_H

#include "geom/vector.h"

/* How the part is held: on a table that turns about X, on one that turns about Z, or still. */
typedef enum cw_table_axis { CW_LEVEL_AXIS, CW_UPRIGHT_AXIS, CW_NO_AXIS } cw_table_axis;

typedef struct cw_pose {
    double x, y, z; /* the middle of the cutter's tip */
    double a;       /* the table; it counts on past a turn */
} cw_pose;

static inline cw_vector cw_tip_of(cw_pose pose)
{
    return (cw_vector){pose.x, pose.y, pose.z};
}

/* pose + share * step */
static inline cw_pose cw_pose_plus(cw_pose pose, double share, cw_pose step)
{
    return (cw_pose){pose.x + share * step.x, pose.y + share * step.y, pose.z + share * step.z,
                     pose.a + share * step.a};
}

static inline cw_pose cw_pose_minus(cw_pose to, cw_pose from)
{
    return cw_pose_plus(to, -1, from);
}

/* The same place over an upright table, which is turned to bring the cutter on to +X. */
static inline cw_pose cw_polar_pose(cw_pose pose)
{
    return (cw_pose){hypot(pose.x, pose.y), 0, pose.z, pose.a + atan2(pose.y, pose.x)};
}

/* A turn about an upright line, counter-clockwise if `sweep` is above 0. */
typedef struct cw_path_arc {
    double x, y, sweep;
} cw_path_arc;

/* The path of one block: from + p * linear + p^2 * square + p^3 * cube, with p from 0 to 1 and
 * `linear` whatever brings it to `to`. If `arc` has a sweep, X and Y follow that instead. */
typedef struct cw_path {
    cw_pose from, to, square, cube;
    cw_path_arc arc;
} cw_path;

/* From an arc's centre to its point at p. Rounding leaves the two ends at slightly different radii,
 * and the radius runs evenly from the one to the other. */
static inline cw_vector cw_path_spoke(const cw_path *path, double p)
{
    const double x = path->from.x - path->arc.x, y = path->from.y - path->arc.y;
    const double u = path->to.x - path->arc.x, v = path->to.y - path->arc.y;
    const double scale = 1 + p * (sqrt((u * u + v * v) / (x * x + y * y)) - 1);
    const double cosine = scale * cos(p * path->arc.sweep), sine = scale * sin(p * path->arc.sweep);
    return (cw_vector){x * cosine - y * sine, x * sine + y * cosine, 0};
}

static inline cw_pose cw_path_at(const cw_path *path, double p)
{
    const cw_pose chord = cw_pose_plus(path->from, p, cw_pose_minus(path->to, path->from));
    if (path->arc.sweep != 0) {
        const cw_vector spoke = cw_path_spoke(path, p);
        return (cw_pose){path->arc.x + spoke.x, path->arc.y + spoke.y, chord.z, chord.a};
    }
    return cw_pose_plus(cw_pose_plus(chord, p * (p - 1), path->square), p * (p * p - 1),
                        path->cube);
}

/* The derivative by p. */
static inline cw_pose cw_path_heading(const cw_path *path, double p)
{
    const cw_pose chord = cw_pose_minus(path->to, path->from);
    if (path->arc.sweep != 0) {
        const cw_vector spoke = cw_path_spoke(path, p);
        return (cw_pose){-path->arc.sweep * spoke.y, path->arc.sweep * spoke.x, chord.z, chord.a};
    }
    return cw_pose_plus(cw_pose_plus(chord, 2 * p - 1, path->square), 3 * p * p - 1, path->cube);
}

#endif
