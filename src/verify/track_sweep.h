/* Sweeps that go with a cam: of a program, or of anything that follows a track. */
#ifndef CW_VERIFY_TRACK_SWEEP_H
#define CW_VERIFY_TRACK_SWEEP_H

#include "verify/surface.h"
#include "verify/sweep.h"

/* How closely a track's own curves are followed. In a hollow it makes a limit that much looser. */
#define CW_TRACK_SAG 2e-4

/* An empty one. */
cw_sweep cw_sweep_for(const cw_cam *cam);

/* A cylinder's pose at each place along a track, in the follower's frame. */
typedef struct cw_track_follower {
    cw_pose (*at)(const void *context, cw_face_piece piece, double along);
    const void *context;
    double radius;
} cw_track_follower;

/* Sweeps each of them once round, corners too, and closes the sweep. Over a plate the table keeps
 * them on +X. False without memory. */
bool cw_sweep_track(const cw_track *track, const cw_track_follower *followers, int count,
                    cw_sweep *sweep);

#endif
