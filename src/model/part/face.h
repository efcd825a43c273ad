/* What a track makes: a ruled surface, and the flanks that lie cw_face_radius to each side of it.
 * A place on it is a piece and a share of that, so steps and corners are nothing special. */
#ifndef CW_MODEL_PART_FACE_H
#define CW_MODEL_PART_FACE_H

#include "model/part/mounting.h"

/* A section, counted as cw_section_at does, or the corner before it. */
typedef struct cw_face_piece {
    long section;
    bool corner;
} cw_face_piece;

/* The pieces that have an area, in rising angle: every section, and the corners that are seats. A
 * turn is done when `section` reaches their count. */
static inline cw_face_piece cw_first_piece(const cw_track *track)
{
    return (cw_face_piece){0, cw_has_seat_before(track, 0)};
}

static inline cw_face_piece cw_next_piece(const cw_track *track, cw_face_piece piece)
{
    if (piece.corner)
        return (cw_face_piece){piece.section, false};
    return (cw_face_piece){piece.section + 1, cw_has_seat_before(track, piece.section + 1)};
}

#define CW_EACH_PIECE(piece, track)                                                                \
    for (cw_face_piece piece = cw_first_piece(track);                                              \
         (size_t)(piece).section < (track)->development.sections.count;                            \
         (piece) = cw_next_piece(track, piece))

/* `share` runs from 0 at the piece's start to 1 at its end. Round a corner the normal swings from
 * the one side's to the other's. */
cw_ruling cw_ruling_along(const cw_track *track, const cw_section *section, double share);
cw_ruling cw_ruling_at(const cw_track *track, cw_face_piece piece, double share);
cw_ruling cw_ruling_round_corner(const cw_track *track, cw_ruling from, cw_ruling to, double share);

/* The angle from +X of the ruling's normal. */
static inline double cw_lean_at(const cw_ruling *ruling, double z)
{
    return atan2(ruling->normal_y, ruling->normal_x + ruling->twist * z);
}

/* In the follower's frame. */
static inline cw_vector cw_flank_point(const cw_track *track, cw_flank flank,
                                       const cw_ruling *ruling, double z)
{
    const double radius = cw_face_radius(track), x = ruling->normal_x + ruling->twist * z;
    const double share =
        radius > 0 ? (double)flank * radius / sqrt(x * x + ruling->normal_y * ruling->normal_y) : 0;
    return (cw_vector){ruling->x + share * x, ruling->y + share * ruling->normal_y, z};
}

/* From the follower's frame at this angle of the development to the part's. */
cw_vector cw_in_part(const cw_track *track, cw_vector point, double angle);

/* In the part's frame. `across` runs from 0 at the flank's deep edge to 1 at its upper one. */
cw_vector cw_face_point(const cw_track *track, cw_flank flank, cw_face_piece piece, double along,
                        double across);

#endif
