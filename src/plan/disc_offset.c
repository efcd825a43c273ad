/* The outline meets each ray from the axis once, and so does its offset. So a run of the path from
 * one inside corner to the next is a radius as a function of the bearing, two runs cross where
 * their radii agree, and a polar table never has to turn back. */
#include "plan/disc.h"

#include "geom/solve.h"
#include "model/part/disc.h"

#include <stdlib.h>

/* Runs that overlap by less than this, in millimetres, already meet. */
#define LEAST_OVERLAP 1e-4

static cw_disc_point touched(const cw_span *span, double s)
{
    if (span->role != CW_SPAN_SURFACE && span->role != CW_SPAN_WALL)
        return cw_disc_in_corner(span->track, span->section, s);
    const cw_section section = cw_section_at(&span->track->development, span->section);
    return cw_disc_at(span->track, &section, s);
}

static cw_vector centre_of(const cw_disc_point *at, double reach)
{
    return (cw_vector){at->point.x + reach * at->normal.x, at->point.y + reach * at->normal.y, 0};
}

static cw_place place_at(const cw_span *span, double s)
{
    const cw_disc_point at = touched(span, s);
    const cw_vector centre = centre_of(&at, span->sizes[0]);
    cw_pose pose = {centre.x, centre.y, span->tip, 0};
    if (cw_table_axis_of(span->track->cam) == CW_UPRIGHT_AXIS)
        pose = (cw_pose){hypot(centre.x, centre.y), 0, span->tip,
                         cw_hand(span->track) * cw_disc_bearing(span->track, &at, span->sizes[0])};
    return (cw_place){.pose = pose, .angle = at.angle, .height = at.height, .contact = at.point};
}

static cw_pose along_normal(const cw_span *span, double s)
{
    const cw_disc_point at = touched(span, s);
    if (cw_table_axis_of(span->track->cam) == CW_NO_AXIS)
        return (cw_pose){.x = at.normal.x, .y = at.normal.y};
    const cw_vector centre = centre_of(&at, span->sizes[0]);
    const double radius = hypot(centre.x, centre.y);
    return (cw_pose){.x = (centre.x * at.normal.x + centre.y * at.normal.y) / radius,
                     .a = (centre.x * at.normal.y - centre.y * at.normal.x) / (radius * radius)};
}

/* Spans in a row. A place on it is a span's number in the row, plus that span's s. */
typedef struct run {
    const cw_span *spans;
    size_t count;
    double from, to; /* the part that is kept */
    double turns;    /* added to its bearings */
} run;

typedef struct polar {
    double bearing, radius;
} polar;

static size_t span_number(const run *of, double place)
{
    return (size_t)cw_clamp(floor(place), 0, (double)of->count - 1);
}

static polar polar_at(const run *of, double place)
{
    const size_t number = span_number(of, place);
    const cw_span *span = &of->spans[number];
    const double s = span->from + (place - (double)number) * (span->to - span->from);
    const cw_disc_point at = touched(span, s);
    const cw_vector centre = centre_of(&at, span->sizes[0]);
    return (polar){cw_disc_bearing(span->track, &at, span->sizes[0]) + of->turns,
                   hypot(centre.x, centre.y)};
}

typedef struct ray {
    const run *of;
    double bearing;
} ray;

static double past_ray(const void *context, double place)
{
    const ray *sought = context;
    return polar_at(sought->of, place).bearing - sought->bearing;
}

static double place_on_ray(const run *of, double bearing)
{
    return cw_root((cw_function){past_ray, &(ray){of, bearing}}, 0, (double)of->count);
}

/* How far the first of two runs lies outside the second. */
static double outside_by(const void *context, double bearing)
{
    const run *pair = context;
    return polar_at(&pair[0], place_on_ray(&pair[0], bearing)).radius -
           polar_at(&pair[1], place_on_ray(&pair[1], bearing)).radius;
}

/* Ends one run and starts the next where they cross. False if they do not. */
static bool trim(run *before, run *after, double turns)
{
    run pair[2] = {*before, *after};
    pair[1].turns = turns;
    const polar end = polar_at(&pair[0], (double)before->count), start = polar_at(&pair[1], 0);
    if ((end.bearing - start.bearing) * end.radius < LEAST_OVERLAP)
        return true;
    const double low = fmax(start.bearing, polar_at(&pair[0], 0).bearing);
    const double high = fmin(end.bearing, polar_at(&pair[1], (double)after->count).bearing);
    if (outside_by(pair, low) < -1e-9 || outside_by(pair, high) > 1e-9)
        return false;
    const double bearing = cw_root((cw_function){outside_by, pair}, low, high);
    before->to = place_on_ray(&pair[0], bearing);
    after->from = place_on_ray(&pair[1], bearing);
    return true;
}

/* A follower's inside corner is a seat, which the cutter follows like any hollow. */
static bool is_filleted(const cw_track *track, long index)
{
    return track->of == CW_OF_SURFACE &&
           cw_corner_before(&track->development, index) == CW_INSIDE_CORNER;
}

/* Writes the spans of a whole turn, from an inside corner if there is one, and counts the runs.
 * There is room for two spans and one run to each section. */
static size_t lay_runs(const cw_track *track, double reach, cw_span *spans, run *runs)
{
    const long sections = (long)track->development.sections.count;
    long first = 0;
    while (first < sections && !is_filleted(track, first))
        first++;
    first = first < sections ? first : 0;
    cw_span span = {.at = place_at,
                    .away = along_normal,
                    .track = track,
                    .to = 1,
                    .tip = -track->cam->blank.thickness - CW_BREAKTHROUGH,
                    .sizes = {reach}};
    size_t count = 0;
    for (span.section = first; span.section < first + sections; span.section++) {
        const cw_corner corner = cw_corner_before(&track->development, span.section);
        const bool filleted = is_filleted(track, span.section);
        if (count == 0 || filleted)
            runs[count++] = (run){.spans = spans};
        if (corner != CW_SMOOTH && !filleted) {
            span.role = corner == CW_OUTSIDE_CORNER ? CW_SPAN_EDGE : CW_SPAN_FILLET;
            *spans++ = span;
        }
        const bool wall = cw_section_at(&track->development, span.section).kind == CW_STEP;
        span.role = wall ? CW_SPAN_WALL : CW_SPAN_SURFACE;
        *spans++ = span;
        runs[count - 1].count = (size_t)(spans - runs[count - 1].spans);
        runs[count - 1].to = (double)runs[count - 1].count;
    }
    return count;
}

/* As cw_fillet counts. */
static double patch_at(const run *of, double place)
{
    const size_t number = span_number(of, place);
    const cw_span *span = &of->spans[number];
    return (double)span->section + (span->role == CW_SPAN_EDGE ? 0 : place - (double)number);
}

static void keep(const run *of, cw_contour *contour)
{
    for (size_t i = 0; i < of->count; i++) {
        cw_span span = of->spans[i];
        span.from = fmax(of->from - (double)i, 0);
        span.to = fmin(of->to - (double)i, 1);
        if (span.to > span.from)
            CW_PUSH(&contour->spans, span);
    }
}

static bool join_runs(run *runs, size_t count, cw_contour *contour, long *corner)
{
    const cw_development *development = &runs->spans->track->development;
    const bool cornered = is_filleted(runs->spans->track, runs->spans->section);
    for (size_t i = 0; cornered && i < count; i++) {
        const bool last = i + 1 == count;
        run *before = &runs[i], *after = last ? runs : before + 1;
        *corner = after->spans->section;
        if (!trim(before, after, last ? CW_TURN : 0) || before->from >= before->to ||
            after->from >= after->to)
            return false;
        const double turn = last ? (double)development->sections.count : 0;
        CW_PUSH(&contour->fillets,
                (cw_fillet){patch_at(before, before->to), patch_at(after, after->from) + turn});
    }
    for (size_t i = 0; i < count; i++)
        keep(&runs[i], contour);
    return true;
}

bool cw_disc_offset(const cw_track *track, double reach, cw_contour *contour, long *corner)
{
    const size_t sections = track->development.sections.count, first = contour->spans.count;
    cw_span *spans = calloc(2 * sections, sizeof *spans);
    run *runs = calloc(sections, sizeof *runs);
    contour->spans.failed |= !spans || !runs;
    const size_t count = contour->spans.failed ? 0 : lay_runs(track, reach, spans, runs);
    const bool fits = count == 0 || join_runs(runs, count, contour, corner);
    /* With M3, a cutter outside the part climbs if it goes clockwise round it. */
    CW_PUSH(&contour->rings, (cw_ring){.first = first,
                                       .count = contour->spans.count - first,
                                       .climbs_rising = track->sense == CW_CLOCKWISE,
                                       .lead_room = INFINITY});
    free(spans);
    free(runs);
    return fits;
}

bool cw_disc_lead_is_clear(const cw_contour *contour, const cw_span *lead)
{
    enum { SAMPLES = 24 };
    const run ring = {.spans = contour->spans.items, .count = contour->spans.count};
    const double start = polar_at(&ring, 0).bearing;
    for (int i = 1; i <= SAMPLES; i++) {
        const double off = (double)i / SAMPLES, reach = lead->sizes[0] + lead->lead * off * off;
        const cw_disc_point at =
            touched(lead, lead->lead_to + off * (lead->lead_from - lead->lead_to));
        const cw_vector centre = centre_of(&at, reach);
        const double bearing =
            start + cw_wrap_angle(cw_disc_bearing(lead->track, &at, reach) - start);
        if (reach * at.curvature < -1 ||
            hypot(centre.x, centre.y) < polar_at(&ring, place_on_ray(&ring, bearing)).radius)
            return false;
    }
    return true;
}
