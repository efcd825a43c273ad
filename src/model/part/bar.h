/* The envelope of a radial roller whose axis follows the development: both flanks of a barrel
 * cam's groove, or the lower one alone for a face cam that is drawn as its follower's motion.
 *
 * `motion` is the development's state at the roller's angle, and `z` a place along the roller,
 * measured from the cam's axis. Points are in the frame in which the roller stands upright, for a
 * cam that runs counter-clockwise. */
#ifndef CW_MODEL_PART_BAR_H
#define CW_MODEL_PART_BAR_H

#include "model/part/mechanics.h"
#include "model/part/surface.h"

/* The value is the sign of X from the roller's axis to the flank. */
typedef enum cw_flank { CW_LOWER_FLANK = -1, CW_UPPER_FLANK = 1 } cw_flank;

static inline bool cw_has_flanks(const cw_track *track)
{
    return track->cam->type == CW_BARREL_CAM ||
           (track->cam->type == CW_FACE_CAM && track->of == CW_OF_FOLLOWER);
}

/* The roller's radius, plus half of a groove's clearance. */
double cw_face_radius(const cw_track *track);

/* With the sign of the slope. It is the same on both flanks. */
static inline double cw_flank_pressure_angle(cw_state motion, double z)
{
    return atan2(motion.slope, z);
}

cw_vector cw_flank_point(const cw_track *track, cw_flank flank, cw_state motion, double z);

/* The z at which a flank begins and ends. Over a floor it begins above the allowance. */
cw_range cw_flank_extent(const cw_track *track, cw_state motion);

/* The principal curvatures of the surface that the roller's axis sweeps: above zero where it
 * bends towards this flank. The flank is undercut where `most` times the groove's radius is 1. */
cw_range cw_pitch_curvatures(cw_flank flank, cw_state motion, double z);

/* The flank's own principal curvatures; above zero where it is hollow. */
cw_range cw_flank_curvatures(const cw_track *track, cw_flank flank, cw_state motion, double z);

/* The smallest radius with which the roller's path bends towards a flank, and its place. The
 * flank's tightest crest is this less the groove's radius; the other's tightest hollow, plus it. */
cw_spot cw_tightest_bend(const cw_track *track, cw_flank towards);

/* Refuses a corner or a step in the motion, a roller that undercuts, and a flank that the blank
 * does not hold. For any cam that has flanks. */
cw_status cw_check_bar(const cw_track *track, cw_log *log);

extern const cw_surface cw_barrel_surface, cw_follower_face_surface;

#endif
