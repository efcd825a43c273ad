#include "lens/wear_ring.h"

cw_worn_face cw_worn_face_of(const cw_side *side, bool is_tool)
{
    const double tool = side->setup.tool.diameter, work = side->spindle.diameter;
    /* Kozeruk's (2025) copier eases the force as the contact shrinks, and so does a setter who
     * follows the sheet's column of forces. Any other tool is loaded by a weight or a spring. */
    const bool steady = side->setup.arm.kind == CW_ARM_CONCENTRIC || !isnan(side->setup.tool.force);
    return (cw_worn_face){.is_tool = is_tool,
                          .steady_pressure = steady,
                          .curvature = side->curvature,
                          .diameter = is_tool ? tool : work,
                          .other_diameter = is_tool ? work : tool,
                          .other_rim = cw_rim_distance(side->curvature, is_tool ? work : tool)};
}

cw_wear_ring cw_ring_at(double curvature, double radius)
{
    const double sine = curvature * radius;
    return (cw_wear_ring){.radius = radius,
                          .distance = cw_rim_distance(curvature, 2 * radius),
                          .sag = sine * radius / (1 + sqrt(fmax(0, 1 - sine * sine)))};
}

static cw_vector in_axes(cw_vector a, cw_vector x, cw_vector z)
{
    return (cw_vector){cw_vector_dot(a, x), cw_vector_dot(a, cw_vector_cross(z, x)),
                       cw_vector_dot(a, z)};
}

static double pressure_at(const cw_worn_face *face, const cw_side *side, double distance)
{
    if (face->steady_pressure)
        return 1;
    const double area =
        cw_contact_area(face->curvature, face->diameter, face->other_diameter, distance);
    return area > 0 ? side->full_area / area : 0;
}

cw_sliding cw_sliding_at(const cw_worn_face *face, const cw_side *side, double time)
{
    const cw_tool_state tool = cw_side_tool(side, time);
    const cw_vector up = {0, 0, 1}, spindle = {0, 0, side->spindle.rate};
    const double aside = hypot(tool.centre.x, tool.centre.y);
    const double tilt = atan2(face->curvature * aside, tool.axis.z);
    const double distance = face->curvature == 0 ? aside : tilt / face->curvature;
    /* With the centres together, any direction will do. */
    const cw_vector out = aside > 0 ? (cw_vector){tool.centre.x / aside, tool.centre.y / aside, 0}
                                    : (cw_vector){1, 0, 0};

    const cw_vector spin = cw_vector_minus(tool.spin, spindle);
    cw_vector velocity = cw_vector_minus(tool.velocity, cw_vector_cross(spindle, tool.centre));
    cw_vector x = out, z = up;
    if (face->is_tool) {
        x = (cw_vector){-out.x * cos(tilt), -out.y * cos(tilt), sin(tilt)};
        z = tool.axis;
    } else {
        velocity = cw_vector_minus(velocity, cw_vector_cross(spin, tool.centre));
    }
    return (cw_sliding){.distance = distance,
                        .pressure = pressure_at(face, side, distance),
                        .velocity = in_axes(velocity, x, z),
                        .spin = in_axes(spin, x, z)};
}

/* The radius of a ring that lies so far along the surface from its centre. */
static double radius_at(double curvature, double distance)
{
    return curvature == 0 ? distance : sin(curvature * distance) / curvature;
}

/* Half the angle of the ring's arc within the other's rim. This is the law of haversines, which
 * holds on a flat too and keeps its digits on a shallow sphere. */
static double half_arc(const cw_worn_face *face, double distance, cw_wear_ring ring)
{
    const double nearest = ring.distance - distance, k = face->curvature;
    if (ring.distance + distance <= face->other_rim)
        return CW_PI;
    if (fabs(nearest) >= face->other_rim)
        return 0;
    const double haversine = radius_at(k, (face->other_rim - nearest) / 2) *
                             radius_at(k, (face->other_rim + nearest) / 2) /
                             (ring.radius * radius_at(k, distance));
    return 2 * asin(sqrt(cw_clamp(haversine, 0, 1)));
}

double cw_ring_removal(const cw_worn_face *face, const cw_sliding *sliding, cw_wear_ring ring,
                       int points)
{
    const double half = half_arc(face, sliding->distance, ring);
    if (!(half > 0))
        return 0;
    const double step = 2 * half / points, cosine = cos(step), sine = sin(step);
    const double first = step / 2 - half;
    cw_vector point = {ring.radius * cos(first), ring.radius * sin(first), -ring.sag};
    double sum = 0;
    for (int i = 0; i < points; i++) {
        const cw_vector turning = cw_vector_cross(sliding->spin, point);
        sum += cw_vector_length(cw_vector_plus(sliding->velocity, 1, turning));
        point = (cw_vector){point.x * cosine - point.y * sine, point.x * sine + point.y * cosine,
                            point.z};
    }
    return sliding->pressure * sum * step / CW_TURN;
}
