#include "verify/surface.h"

/* Of a section, to each side. It leaves the normal good to a few millionths of a radian. */
#define DIFFERENCE 1e-6

typedef struct follower_at {
    double angle, height;
    cw_follower_place place;
} follower_at;

static follower_at follower_along(const cw_track *track, const cw_section *section, double share)
{
    const double height = cw_section_state_along(section, share).value;
    return (follower_at){cw_section_angle(section, share), height,
                         track->mounting->place(track, height)};
}

/* The normal is square to the follower's axis, and to its way over the part. A flat face touches
 * the cam at the one point of it that does not move along the normal. */
static cw_ruling ruling_along(const cw_track *track, long index, double share)
{
    const cw_section section = cw_section_at(&track->development, index);
    /* A section that its neighbours' radii have used up still has a direction. */
    const double span = section.to - section.from;
    const bool tiny = section.kind != CW_STEP && span < DIFFERENCE;
    cw_section wider = section;
    wider.from -= tiny ? DIFFERENCE : 0;
    wider.to += tiny ? DIFFERENCE : 0;
    const follower_at here = follower_along(track, &section, share);
    const follower_at before =
        follower_along(track, &wider, tiny ? 0 : fmax(share - DIFFERENCE, 0));
    const follower_at after = follower_along(track, &wider, tiny ? 1 : fmin(share + DIFFERENCE, 1));
    const double turn = after.angle - before.angle, x = after.place.x - before.place.x;
    cw_ruling ruling = {here.angle, here.height, here.place.x, here.place.y, 0, copysign(1, x), 0};
    if (!track->cam->blank.plate) {
        ruling.normal_y = turn > 0 ? x / turn : ruling.normal_y;
        ruling.twist = turn > 0;
        return ruling;
    }
    const cw_vector way = {x - turn * ruling.y, after.place.y - before.place.y + turn * ruling.x,
                           0};
    const bool flat = track->of == CW_OF_FOLLOWER && track->follower.shape == CW_FLAT;
    ruling.normal_x = flat ? cos(here.place.facing) : way.y / cw_vector_length(way);
    ruling.normal_y = flat ? sin(here.place.facing) : -way.x / cw_vector_length(way);
    if (flat) {
        const double aside = (way.x * ruling.normal_x + way.y * ruling.normal_y) /
                             (turn + after.place.facing - before.place.facing);
        ruling.x -= aside * ruling.normal_y;
        ruling.y += aside * ruling.normal_x;
    }
    return ruling;
}

cw_ruling cw_ruling_from_places(const cw_track *track, cw_face_piece piece, double along)
{
    if (!piece.corner)
        return ruling_along(track, piece.section, along);
    return cw_ruling_round_corner(track, ruling_along(track, piece.section - 1, 1),
                                  ruling_along(track, piece.section, 0), along);
}

/* A surface that is drawn on a bar is its own ruling, and its points need no normal. */
static cw_ruling ruling_for_points(cw_patch patch, double along)
{
    const cw_track *track = patch.track;
    if (track->cam->blank.plate || track->of == CW_OF_FOLLOWER)
        return cw_ruling_from_places(track, patch.piece, along);
    const cw_section *section = &track->development.sections.items[patch.piece.section];
    const follower_at here = follower_along(track, section, along);
    return (cw_ruling){here.angle, here.height, here.place.x, .twist = section->kind != CW_STEP};
}

/* With `point` still in the follower's frame. */
static inline cw_surface_point beside_follower(cw_patch patch, const cw_ruling *ruling,
                                               cw_range extent, double across)
{
    const cw_track *track = patch.track;
    const cw_blank *blank = &track->cam->blank;
    const double roller = cw_face_radius(track);
    if (patch.face == CW_FLOOR)
        return (cw_surface_point){
            {ruling->x + (2 * across - 1) * (roller - track->cut.allowance), 0, blank->inner},
            ruling->angle,
            blank->inner,
            blank->outer - blank->inner};
    const cw_vector at =
        cw_flank_point(track, patch.face == CW_UPPER_FACE ? CW_UPPER_FLANK : CW_LOWER_FLANK, ruling,
                       extent.least + across * (extent.most - extent.least));
    if (blank->plate) { /* its cover lies along the normal, out to the rim */
        const double radius = cw_radius_of(true, at),
                     out = at.x * ruling->normal_x + at.y * ruling->normal_y;
        const double spare = fmax(blank->outer * blank->outer - radius * radius, 0);
        return (cw_surface_point){at, ruling->angle, radius, sqrt(out * out + spare) - out};
    }
    const double radius = (1 - across) * blank->inner + across * blank->outer;
    const double cover = ruling->twist == 0 ? radius : blank->top - at.x;
    return (cw_surface_point){at, ruling->angle, radius, track->groove ? roller : cover};
}

cw_surface_point cw_point_on(cw_patch patch, double along, double across)
{
    const cw_ruling ruling = ruling_for_points(patch, along);
    cw_surface_point at = beside_follower(
        patch, &ruling, patch.track->mounting->extent(patch.track, &ruling), across);
    at.point = cw_in_part(patch.track, at.point, at.angle);
    return at;
}

void cw_points_across(cw_patch patch, double along, int count, cw_surface_point *points)
{
    const cw_ruling ruling = ruling_for_points(patch, along);
    const cw_range extent = patch.track->mounting->extent(patch.track, &ruling);
    const double cosine = cos(ruling.angle), sine = sin(ruling.angle);
    for (int i = 0; i < count; i++) {
        points[i] = beside_follower(patch, &ruling, extent, i / (count - 1.0));
        points[i].point = cw_turned(patch.track->cam->blank.plate, points[i].point, cosine, sine);
        points[i].point.y *= cw_hand(patch.track);
    }
}

double cw_patch_length(cw_patch patch)
{
    enum { PARTS = 12 };
    double longest = 0;
    cw_vector last = cw_point_on(patch, 0, 1).point;
    for (int i = 1; i <= PARTS; i++) {
        const cw_vector next = cw_point_on(patch, (double)i / PARTS, 1).point;
        longest = fmax(longest, cw_vector_distance(next, last));
        last = next;
    }
    return longest * PARTS;
}
