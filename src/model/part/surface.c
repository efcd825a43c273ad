#include "model/part/surface.h"

#include "model/part/bar.h"

const cw_surface *cw_surface_of(const cw_track *track)
{
    static const cw_surface *const surfaces[] = {[CW_FACE_CAM] = &cw_face_surface,
                                                 [CW_BARREL_CAM] = &cw_barrel_surface,
                                                 [CW_DISC_CAM] = &cw_disc_surface};
    if (track->cam->type == CW_FACE_CAM && track->of == CW_OF_FOLLOWER)
        return &cw_follower_face_surface;
    return surfaces[track->cam->type];
}

static double between(double from, double to, double share)
{
    return from + share * (to - from);
}

void cw_points_across(const cw_track *track, size_t patch, double along, int count,
                      cw_surface_point *points)
{
    const cw_surface *surface = cw_surface_of(track);
    /* These are swept by a straight line, so its ends give the rest. A roller's flank is not. */
    const bool ruled = surface == &cw_face_surface || surface == &cw_disc_surface;
    const cw_surface_point a = points[0] = surface->point(track, patch, along, 0);
    const cw_surface_point b = points[count - 1] = surface->point(track, patch, along, 1);
    for (int i = 1; i < count - 1; i++) {
        const double t = i / (count - 1.0);
        if (ruled)
            points[i] = (cw_surface_point){{between(a.point.x, b.point.x, t),
                                            between(a.point.y, b.point.y, t),
                                            between(a.point.z, b.point.z, t)},
                                           a.angle,
                                           between(a.radius, b.radius, t),
                                           between(a.cover, b.cover, t),
                                           a.floor};
        else
            points[i] = surface->point(track, patch, along, t);
    }
}
