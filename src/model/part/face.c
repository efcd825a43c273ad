#include "model/part/face.h"

cw_ruling cw_ruling_along(const cw_track *track, const cw_section *section, double share)
{
    return track->mounting->ruling(track, cw_section_angle(section, share),
                                   cw_section_state_along(section, share));
}

static double middle_lean(const cw_track *track, const cw_ruling *ruling)
{
    const cw_range extent = track->mounting->extent(track, ruling);
    return (cw_lean_at(ruling, extent.least) + cw_lean_at(ruling, extent.most)) / 2;
}

cw_ruling cw_ruling_round_corner(const cw_track *track, cw_ruling from, cw_ruling to, double share)
{
    const double lean = (1 - share) * middle_lean(track, &from) + share * middle_lean(track, &to);
    /* Only a flat follower's contact moves on meanwhile. */
    return (cw_ruling){.angle = to.angle,
                       .height = to.height,
                       .x = to.x + (1 - share) * (from.x - to.x),
                       .y = to.y + (1 - share) * (from.y - to.y),
                       .normal_x = cos(lean),
                       .normal_y = sin(lean)};
}

cw_ruling cw_ruling_at(const cw_track *track, cw_face_piece piece, double share)
{
    const cw_section section = cw_section_at(&track->development, piece.section);
    if (!piece.corner)
        return cw_ruling_along(track, &section, share);
    const cw_section before = cw_section_at(&track->development, piece.section - 1);
    return cw_ruling_round_corner(track, cw_ruling_along(track, &before, 1),
                                  cw_ruling_along(track, &section, 0), share);
}

cw_vector cw_in_part(const cw_track *track, cw_vector point, double angle)
{
    point = cw_turned(track->cam->blank.plate, point, cos(angle), sin(angle));
    return (cw_vector){point.x, cw_hand(track) * point.y, point.z};
}

cw_vector cw_face_point(const cw_track *track, cw_flank flank, cw_face_piece piece, double along,
                        double across)
{
    const cw_ruling ruling = cw_ruling_at(track, piece, along);
    const cw_range extent = track->mounting->extent(track, &ruling);
    const double z = extent.least + across * (extent.most - extent.least);
    return cw_in_part(track, cw_flank_point(track, flank, &ruling, z), ruling.angle);
}
