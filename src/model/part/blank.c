#include "model/part/blank.h"

double cw_depth_in_blank(const cw_blank *blank, cw_vector point)
{
    const double radius = cw_radius_of(blank->plate, point);
    if (blank->plate)
        return fmin(blank->outer - radius, fmin(-point.z, point.z + blank->thickness));
    const double inside = fmin(blank->outer - radius, blank->top - point.x);
    return blank->core == CW_SOLID ? inside : fmin(inside, radius - blank->inner);
}

double cw_cutter_depth_in_blank(const cw_blank *blank, cw_pose pose, double cutter_radius)
{
    if (blank->plate)
        return hypot(pose.x, pose.y) < blank->outer + cutter_radius ? fmax(-pose.z, 0) : 0;
    const double beyond = fmax(pose.x - blank->top, 0);
    const double y = fmax(fabs(pose.y) - cw_half_chord(cutter_radius, beyond), 0);
    if (beyond >= cutter_radius || y >= blank->outer)
        return 0;
    return fmax(cw_half_chord(blank->outer, y) - pose.z, 0);
}

double cw_cutter_inwards(const cw_blank *blank, cw_pose pose, double cutter_radius)
{
    if (blank->plate)
        return -pose.z;
    const double radius = hypot(fmax(fabs(pose.y) - cutter_radius, 0), fmax(pose.z, 0));
    return fmin((blank->core == CW_SOLID ? blank->inner : blank->outer) - radius,
                blank->top - pose.x + cutter_radius);
}
