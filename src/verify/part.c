#include "verify/part.h"

#include "verify/track_sweep.h"

#include <stdlib.h>

/* The axis reaches right through the blank's wall. */
static cw_pose axis_at(const void *context, cw_face_piece piece, double along)
{
    const cw_track *track = context;
    const cw_blank *blank = &track->cam->blank;
    const cw_ruling ruling = cw_ruling_from_places(track, piece, along);
    const cw_pose pose = {ruling.x, ruling.y, blank->plate ? -2 * blank->thickness : 0,
                          ruling.angle};
    return blank->plate ? cw_polar_pose(pose) : pose;
}

bool cw_sweep_part(const cw_cam *cam, cw_part *part)
{
    *part = (cw_part){cam, calloc(cam->track_count, sizeof *part->paths)};
    bool made = part->paths;
    for (size_t i = 0; made && i < cam->track_count; i++)
        made = cw_sweep_track(&cam->tracks[i], &(cw_track_follower){axis_at, &cam->tracks[i], 0}, 1,
                              &part->paths[i]);
    return made;
}

void cw_part_free(cw_part *part)
{
    for (size_t i = 0; part->paths && i < part->cam->track_count; i++)
        cw_sweep_free(&part->paths[i]);
    free(part->paths);
    *part = (cw_part){0};
}

/* The path has one X at each angle. `stroke` becomes the one at the point's angle. */
static double path_abreast(const cw_sweep *path, double hand, cw_vector point, size_t *stroke)
{
    const cw_stroke *strokes = path->strokes.items;
    const double start = hand * strokes->from.a;
    const double angle = start + cw_wrap_angle(hand * cw_angle_of(path->upright, point) - start);
    size_t low = 0, high = path->strokes.count;
    while (high - low > 1) {
        const size_t middle = (low + high) / 2;
        *(hand * strokes[middle].from.a <= angle ? &low : &high) = middle;
    }
    const cw_pose from = strokes[low].from, way = cw_pose_minus(strokes[low].to, from);
    *stroke = low;
    return from.x + (way.a != 0 ? way.x * cw_clamp((hand * angle - from.a) / way.a, 0, 1) : 0);
}

double cw_depth_in_waste(const cw_part *part, const cw_track *track, cw_vector point, double enough)
{
    const cw_blank *blank = &part->cam->blank;
    const cw_sweep *path = &part->paths[track - part->cam->tracks];
    const double radius = cw_radius_of(blank->plate, point);
    size_t abreast;
    const double path_x = path_abreast(path, cw_hand(track), point, &abreast);
    const bool over = !track->groove && (blank->plate ? radius : point.x) > path_x;
    const cw_approach axis =
        cw_sweep_nearest(path, point, false, over ? enough : INFINITY, abreast);
    const double depth = cw_face_radius(track) + (over ? axis.distance : -axis.distance);
    if (blank->core != CW_SOLID)
        return depth;
    if (!track->groove || radius < blank->inner)
        return fmin(depth, radius - blank->inner);
    /* Between a groove's round floor and the roller's flat end, a cutter may leave or take. */
    const cw_stroke *nearest = &path->strokes.items[axis.stroke];
    const double height = cw_turned(false, point, nearest->cosines[0], -nearest->sines[0]).z;
    return fmin(depth, fmax(height - blank->inner, 0));
}

double cw_distance_from_part(const cw_part *part, cw_vector point, double enough)
{
    double distance = -cw_depth_in_blank(&part->cam->blank, point);
    for (size_t i = 0; i < part->cam->track_count; i++)
        distance = fmax(distance, cw_depth_in_waste(part, &part->cam->tracks[i], point, enough));
    return distance;
}

/* In the work frame: the cutter's point that is furthest inside the wall of a bar, or its core. */
static cw_vector deepest_in_bar(const cw_blank *blank, cw_pose pose, double radius)
{
    const double inmost = pose.y - cw_clamp(pose.y, -radius, radius);
    if (blank->core == CW_HOLLOW)
        return (cw_vector){pose.x, inmost,
                           fmax(pose.z, cw_half_chord((blank->inner + blank->outer) / 2, inmost))};
    const double z = fmax(pose.z, 0), in_core = blank->inner - hypot(inmost, z);
    const double x = in_core > 0 ? cw_clamp(blank->top - in_core, pose.x - radius, pose.x) : pose.x;
    const double chord = cw_half_chord(radius, pose.x - x);
    return (cw_vector){x, pose.y - cw_clamp(pose.y, -chord, chord), z};
}

/* What a cutter takes of the blank is in one piece. Unless that crosses a face, which the survey
 * would find, it is all waste or all part, and one point of it tells which. */
double cw_cutter_depth_in_part(const cw_part *part, cw_pose pose, double radius)
{
    const cw_blank *blank = &part->cam->blank;
    const cw_vector deepest = blank->plate
                                  ? (cw_vector){pose.x, pose.y, fmax(pose.z, -blank->thickness / 2)}
                                  : deepest_in_bar(blank, pose, radius);
    const cw_vector point = cw_turned(blank->plate, deepest, cos(pose.a), sin(pose.a));
    return cw_depth_in_blank(blank, point) > 0 ? fmax(-cw_distance_from_part(part, point, 0), 0)
                                               : 0;
}
