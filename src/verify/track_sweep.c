#include "verify/track_sweep.h"

#include "verify/surface.h"

/* A stroke takes a point's arc round the axis for a line. That is out by this much towards the
 * axis, which is along the normal of a plate's outline or of a groove's floor. */
#define MOST_SAG 1e-4
#define TURN_WITHOUT_THOSE (0.5 * CW_DEGREE)

cw_sweep cw_sweep_for(const cw_cam *cam)
{
    bool faces_axis = cam->blank.plate;
    for (size_t i = 0; i < cam->track_count; i++)
        faces_axis |= cam->tracks[i].groove;
    return (cw_sweep){.upright = cam->blank.plate,
                      .most_turn =
                          faces_axis ? sqrt(8 * MOST_SAG / cam->blank.outer) : TURN_WITHOUT_THOSE,
                      .most_sag = MOST_SAG / 2,
                      .part_radius = cam->blank.outer,
                      .ceiling = cw_blank_ceiling(&cam->blank)};
}

typedef struct piece_move {
    const cw_track *track;
    const cw_track_follower *follower;
    cw_face_piece piece;
} piece_move;

static cw_pose pose_on_piece(const void *context, double along)
{
    const piece_move *on = context;
    const cw_ruling ruling = cw_ruling_from_places(on->track, on->piece, along);
    return cw_mirrored(on->track, on->follower->at(on->follower->context, &ruling));
}

bool cw_sweep_track(const cw_track *track, const cw_track_follower *followers, int count,
                    cw_sweep *sweep)
{
    const cw_development *development = &track->development;
    const long in_lobe = (long)development->sections.count / development->lobes;
    *sweep = cw_sweep_for(track->cam);
    sweep->most_sag = CW_TRACK_SAG;
    for (const cw_track_follower *each = followers; each < followers + count; each++)
        for (long section = 0; section < in_lobe; section++)
            for (int corner = cw_corner_before(development, section) != CW_SMOOTH; corner >= 0;
                 corner--) {
                const piece_move move = {track, each, {section, corner}};
                cw_sweep_add(sweep, (cw_cutter_move){pose_on_piece, &move, true, 1, each->radius});
            }
    cw_sweep_repeat(sweep, (size_t)development->lobes - 1,
                    cw_hand(track) * CW_TURN / development->lobes);
    return cw_sweep_close(sweep);
}
