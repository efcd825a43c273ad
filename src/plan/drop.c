/* Seen from the spindle, the cutter is a circle, and the cam's radial line at each angle is a
 * short stroke along Y. So every question here is a search over that one angle. */
#include "plan/drop.h"

#include "geom/solve.h"

double cw_face_reach(const cw_track *track)
{
    return track->cutter.diameter / 2 + track->cut.allowance;
}

/* The radii that the strategy answers for. A cutter whose axis meets the cam's comes nearest to
 * the surface at r-min, so touching there is the same as gouging nowhere. */
static cw_range guarded_radii(const cw_track *track)
{
    if (track->cut.strategy == CW_OFFSET)
        return (cw_range){track->cam->blank.inner, track->cam->blank.outer};
    const double radius =
        isnan(track->cut.contact_radius) ? track->cam->blank.inner : track->cut.contact_radius;
    return (cw_range){radius, radius};
}

double cw_face_lean(const cw_track *track, double slope)
{
    const cw_range radii = guarded_radii(track);
    if (track->cut.strategy == CW_OFFSET || isinf(slope))
        return (atan(slope / radii.least) + atan(slope / radii.most)) / 2;
    /* The cutter is itself a circle seen from the side, so it meets a slope as a radius does. */
    const double reach = cw_face_reach(track);
    const double sine = cw_join_sine(slope, reach, radii.least) * radii.least / reach;
    return copysign(asin(fmin(sine, 1)), slope);
}

/* A clockwise cam is the mirror image of the same development drawn the other way. */
static cw_pose mirrored(const cw_track *track, cw_pose pose)
{
    return (cw_pose){pose.x, pose.y * cw_hand(track), pose.z, pose.a * cw_hand(track)};
}

typedef struct view {
    cw_pose pose; /* in the development's own sense */
    cw_range radii;
    double reach;
    cw_section section;
} view;

/* From the cutter's middle to the radial line at this angle, along Y. */
static double sideways(const view *from, double angle)
{
    const double sine = sin(from->pose.a - angle);
    const double inner = from->radii.least * sine - from->pose.y;
    const double outer = from->radii.most * sine - from->pose.y;
    return inner * outer <= 0 ? 0 : fabs(inner) < fabs(outer) ? fabs(inner) : fabs(outer);
}

/* The X at which the cutter rests on the radial line at this angle. */
static double resting_height(const void *context, double angle)
{
    const view *from = context;
    const double aside = sideways(from, angle), left = from->reach * from->reach - aside * aside;
    return cw_section_state(&from->section, angle).value + (left > 0 ? sqrt(left) : 0);
}

/* Negated, so that the nearest line is a maximum as well. */
static double nearness(const void *context, double angle)
{
    const view *from = context;
    const cw_section *section = &from->section;
    const double x = from->pose.x, foot = section->height, head = foot + section->rise;
    const double height = section->kind == CW_STEP ? cw_clamp(x, fmin(foot, head), fmax(foot, head))
                                                   : cw_section_state(section, angle).value;
    return -hypot(x - height, sideways(from, angle));
}

/* The greatest X at which the cutter rests on one edge of the surface, between two angles, by
 * Newton's method. NaN unless the cutter is plainly rounder than the edge, so that there is one
 * top. */
static double rest_on_edge(const view *from, double radius, double slope, double start, double end)
{
    const double reach = from->reach, y = from->pose.y;
    const double lean = slope / sqrt(radius * radius + slope * slope);
    double angle = cw_clamp(from->pose.a - (y - reach * lean) / radius, start, end);
    for (int i = 0; i < 8; i++) {
        const double sine = sin(from->pose.a - angle), pace = radius * cos(from->pose.a - angle);
        const double aside = radius * sine - y, left = reach * reach - aside * aside;
        if (!(left > 0)) /* the section may end before this edge comes under the cutter */
            return angle == (aside > 0 ? end : start) ? -INFINITY : NAN;
        const cw_state state = cw_section_state(&from->section, angle);
        const double up = sqrt(left), roundness = pace * pace * reach * reach / (left * up);
        const double rise = state.slope + aside * pace / up;
        const double bend = state.bend - roundness + aside * radius * sine / up;
        if (!(bend < -0.2 * roundness))
            return NAN;
        const double next = cw_clamp(angle - rise / bend, start, end), step = next - angle;
        const double gain = step * (rise + step * bend / 2);
        if (gain < 1e-9)
            return state.value + up + gain;
        angle = next;
    }
    return NAN;
}

/* The top of resting_height on a straight or round section, where the cutter can rest only on an
 * edge or on the crest. NaN if it must be searched for. */
static double rest_on_plain_section(const view *from, double start, double end)
{
    const cw_section *section = &from->section;
    if (cw_is_curve(section->kind))
        return NAN;
    const double slope = cw_section_state(section, cw_clamp(from->pose.a, start, end)).slope;
    const double inner = rest_on_edge(from, from->radii.least, slope, start, end);
    const double outer = rest_on_edge(from, from->radii.most, slope, start, end);
    if (isnan(inner) || isnan(outer))
        return NAN;
    /* Where the section ends under the cutter, the line at its end may bear between the edges. */
    double best = inner > outer ? inner : outer;
    const double others[] = {section->from, section->to,
                             cw_is_round(section->kind) ? section->angle : NAN};
    for (size_t i = 0; i < CW_COUNT(others); i++)
        if (others[i] >= start && others[i] <= end)
            best = fmax(best, resting_height(from, others[i]));
    return best;
}

/* The greatest `measure` over the radial lines that pass within `within` of the cutter's middle. */
static double greatest(const cw_track *track, cw_pose pose, double within, long first, long last,
                       double (*measure)(const void *, double))
{
    const cw_development *development = &track->development;
    view from = {pose, guarded_radii(track), cw_face_reach(track), {0}};
    const cw_function function = {measure, &from};
    const double low = pose.a - asin(cw_clamp((within + pose.y) / from.radii.least, 0, 1));
    const double high = pose.a + asin(cw_clamp((within - pose.y) / from.radii.least, 0, 1));
    const long nearest = cw_section_index(development, low) - 2;
    double best = -INFINITY;
    for (long index = nearest > first ? nearest : first; index <= last; index++) {
        from.section = cw_section_at(development, index);
        const double start = fmax(from.section.from, low), end = fmin(from.section.to, high);
        if (from.section.from > high)
            break;
        if (start > end || (from.section.kind == CW_STEP && measure == resting_height))
            continue;
        const double rest =
            measure == resting_height ? rest_on_plain_section(&from, start, end) : NAN;
        if (!isnan(rest)) {
            best = fmax(best, rest);
            continue;
        }
        /* The cutter meets r-min on one side of the table's angle and r-max on the other. */
        const double middle = cw_clamp(pose.a, start, end);
        const int samples =
            cw_samples_within(&from.section, (end - start) / 2 / from.section.drawn_span, 3);
        best = fmax(best, cw_maximum(function, start, middle, samples).value);
        best = fmax(best, cw_maximum(function, middle, end, samples).value);
    }
    return best;
}

double cw_face_far(const cw_track *track)
{
    return cw_face_reach(track) / 2;
}

double cw_face_clearance(const cw_track *track, cw_pose pose, long first, long last)
{
    const double reach = cw_face_reach(track), far = cw_face_far(track);
    return fmin(-greatest(track, mirrored(track, pose), reach + far, first, last, nearness) - reach,
                far);
}

static cw_place touching(const cw_span *span, double angle, double height, double lean)
{
    const cw_track *track = span->track;
    const double reach = cw_face_reach(track);
    cw_pose pose = {height + reach * cos(lean), reach * sin(lean), span->tip, angle};
    if (track->cut.strategy == CW_RADIAL) {
        pose.a -= asin(pose.y / guarded_radii(track).least);
        pose.y = 0;
    } else if (span->role != CW_SPAN_WALL) {
        /* The surface twists, so the mean lean cuts into both its edges. A wall is flat. */
        pose.x =
            fmax(pose.x, greatest(track, pose, reach, span->first, span->last, resting_height));
    }
    return (cw_place){.pose = mirrored(track, pose), .angle = angle, .height = height};
}

cw_place cw_face_along_section(const cw_span *span, double s)
{
    const cw_section section = cw_section_at(&span->track->development, span->section);
    const cw_state state = cw_section_state_along(&section, s);
    return touching(span, cw_section_angle(&section, s), state.value,
                    cw_face_lean(span->track, state.slope));
}

cw_place cw_face_round_edge(const cw_span *span, double s)
{
    const cw_section after = cw_section_at(&span->track->development, span->section);
    return touching(span, after.from, cw_section_state_along(&after, 0).value, s);
}

typedef struct escape {
    const cw_span *span;
    cw_pose from, way;
} escape;

static double room_after(const void *context, double distance)
{
    const escape *out = context;
    return cw_face_clearance(out->span->track, cw_pose_plus(out->from, distance, out->way),
                             out->span->first, out->span->last) +
           1e-9;
}

/* In an inside corner the cutter stays where it is, and the table swings it from the one side's
 * angle to the other's. What a straight blend would cut is avoided by backing out of the corner. */
cw_place cw_face_through_fillet(const cw_span *span, double s)
{
    const cw_place *ends = span->ends;
    const double reach = cw_face_reach(span->track);
    const double lean = (asin(cw_clamp(ends[0].pose.y / reach, -1, 1)) +
                         asin(cw_clamp(ends[1].pose.y / reach, -1, 1))) /
                        2;
    const escape out = {span,
                        cw_pose_plus(ends[0].pose, s, cw_pose_minus(ends[1].pose, ends[0].pose)),
                        {.x = cos(lean), .y = sin(lean)}};
    double distance = 0;
    const double cut = -room_after(&out, 0);
    if (cut > 0) {
        double far = 2 * cut;
        while (far < 4 * reach && room_after(&out, far) < 0)
            far *= 2;
        distance = cw_root((cw_function){room_after, &out}, 0, far);
    }
    return (cw_place){.pose = cw_pose_plus(out.from, distance, out.way),
                      .angle = ends[0].angle + s * (ends[1].angle - ends[0].angle),
                      .height = ends[0].height + s * (ends[1].height - ends[0].height)};
}
