/* The way round a face cam. Sharp inside corners part its sections into runs. The cutter follows
 * each run until it meets the next, swings through the corner, and goes on from there. */
#include "plan/face.h"

#include "plan/drop.h"

#include "geom/solve.h"
#include "plan/cutter_fit.h"

#include <string.h>

/* A cut no deeper than this is only the error of the search for it. */
#define GRAZE 1e-7

static long next_inside_corner(const cw_development *development, long after)
{
    long index = after + 1;
    while (cw_corner_before(development, index) != CW_INSIDE_CORNER)
        index++;
    return index;
}

static long previous_inside_corner(const cw_development *development, long before)
{
    long index = before - 1;
    while (cw_corner_before(development, index) != CW_INSIDE_CORNER)
        index--;
    return index;
}

/* Adds the spans of the sections from `first` to `last`, which must clear those of `model`. */
static void add_run(cw_contour *contour, cw_span model, long first, long last)
{
    const cw_track *track = model.track;
    for (long index = first; index <= last; index++) {
        const cw_section before = cw_section_at(&track->development, index - 1);
        const cw_section section = cw_section_at(&track->development, index);
        cw_span span = model;
        span.section = index;
        if (cw_corner_before(&track->development, index) == CW_OUTSIDE_CORNER) {
            span.at = cw_face_round_edge;
            span.role = CW_SPAN_EDGE;
            span.from = cw_face_lean(track, cw_section_state_along(&before, 1).slope);
            span.to = cw_face_lean(track, cw_section_state_along(&section, 0).slope);
            CW_PUSH(&contour->spans, span);
        }
        span.at = cw_face_along_section;
        span.role = section.kind == CW_STEP ? CW_SPAN_WALL : CW_SPAN_SURFACE;
        span.from = 0;
        span.to = 1;
        CW_PUSH(&contour->spans, span);
    }
}

typedef struct approach {
    const cw_span *span;
    long first, last; /* the run that is in the way */
} approach;

static double room_at(const void *context, double s)
{
    const approach *to = context;
    return cw_face_clearance(to->span->track, cw_span_at(to->span, s).pose, to->first, to->last);
}

/* Where a span, between two values of s, comes closest to the run that is in the way. */
static cw_extreme tightest(const approach *to, double a, double b)
{
    const cw_section section = cw_section_at(&to->span->track->development, to->span->section);
    const double share = to->span->role == CW_SPAN_SURFACE ? b - a : 0;
    return cw_minimum((cw_function){room_at, to}, a, b, cw_samples_within(&section, share, 8));
}

/* Shortens a span, from its start or its end, until all of it clears another run. The room need
 * not grow steadily: a low step can pass under the cutter's middle and still catch it at r-min.
 * Returns the share that is left. */
static double trim(cw_span *span, bool start, long first, long last)
{
    const approach to = {span, first, last};
    double *near = start ? &span->from : &span->to;
    const double far = start ? span->to : span->from, whole = far - *near;
    if (room_at(&to, far) < -GRAZE)
        return 0;
    for (int tries = 0; tries < 4; tries++) {
        const cw_extreme worst = tightest(&to, *near, far);
        if (worst.value >= -GRAZE)
            break;
        *near = cw_root((cw_function){room_at, &to}, worst.at, far);
    }
    return (far - *near) / whole;
}

/* How many spans another run takes from one end of these, `way` being the step inwards. The next
 * span is shortened as far as it must be. */
static long spans_lost(cw_span *spans, long count, long way, long first, long last)
{
    long lost = 0;
    for (long i = 0; i < count; i++) {
        cw_span *span = &spans[i * way];
        const double room =
            room_at(&(approach){span, first, last}, way > 0 ? span->from : span->to);
        if (room >= cw_face_far(span->track))
            break;
        const double left = trim(span, way > 0, first, last);
        if (left < 1)
            lost = left > 0 ? i : i + 1;
    }
    return lost;
}

/* Adds the run that starts at an inside corner, less what its neighbours keep the cutter from.
 * False if that is all of it. */
static bool add_trimmed_run(cw_contour *contour, cw_span model, long corner)
{
    const cw_development *development = &model.track->development;
    const long next = next_inside_corner(development, corner);
    const long before = previous_inside_corner(development, corner);
    const long after = next_inside_corner(development, next) - 1;
    const size_t start = contour->spans.count;
    model.first = corner;
    model.last = next - 1;
    add_run(contour, model, corner, next - 1);
    if (contour->spans.failed || !contour->spans.items)
        return false;

    cw_span *spans = &contour->spans.items[start];
    long count = (long)(contour->spans.count - start);
    const long early = spans_lost(spans, count, 1, before, corner - 1);
    count -= early + spans_lost(&spans[count - 1], count - early, -1, next, after);
    memmove(spans, &spans[early], (size_t)count * sizeof *spans);
    contour->spans.count = start + (size_t)count;
    return count > 0;
}

static double share_of_turn(const cw_span *span, double s)
{
    return (double)span->section + (span->role == CW_SPAN_EDGE ? 0 : s);
}

/* The span between two runs, which lie in the same turn. */
static cw_span fillet_between(cw_contour *contour, const cw_span *before, const cw_span *after)
{
    cw_span span = *after;
    span.at = cw_face_through_fillet;
    span.role = CW_SPAN_FILLET;
    span.section = after->first;
    span.first = before->first;
    span.from = 0;
    span.to = 1;
    span.ends[0] = cw_span_at(before, before->to);
    span.ends[1] = cw_span_at(after, after->from);
    CW_PUSH(&contour->fillets,
            (cw_fillet){share_of_turn(before, before->to), share_of_turn(after, after->from)});
    return span;
}

/* A fillet clears its own two runs. False if it strikes one beyond them. */
static bool clears_others(const cw_span *fillet)
{
    const long count = (long)fillet->track->development.sections.count;
    const approach others[] = {{fillet, fillet->first - count, fillet->first - 1},
                               {fillet, fillet->last + 1, fillet->last + count}};
    for (int side = 0; side < 2; side++)
        if (room_at(&others[side], side) < cw_face_far(fillet->track) &&
            tightest(&others[side], 0, 1).value < -GRAZE)
            return false;
    return true;
}

/* Returns the line of a run that the cutter cannot reach, or 0. */
static int go_round(const cw_track *track, cw_contour *contour)
{
    const cw_development *development = &track->development;
    const long count = (long)development->sections.count;
    const cw_span model = {.track = track,
                           .first = -count,
                           .last = 2 * count,
                           .tip = cw_face_tip(track, cw_face_depth_needed(track))};
    long start = 0;
    while (start < count && cw_corner_before(development, start) != CW_INSIDE_CORNER)
        start++;
    if (start == count) {
        add_run(contour, model, 0, count - 1);
        return 0;
    }
    /* The first run is made again a turn later, only to find the fillet that leads to it. */
    for (long corner = start; corner <= start + count;
         corner = next_inside_corner(development, corner)) {
        const size_t fillet = contour->spans.count;
        if (corner > start)
            CW_PUSH(&contour->spans, model);
        const bool reached = add_trimmed_run(contour, model, corner);
        if (contour->spans.failed)
            return 0;
        if (!reached)
            return cw_section_at(development, corner).line;
        cw_span *spans = contour->spans.items;
        if (corner == start)
            continue;
        spans[fillet] = fillet_between(contour, &spans[fillet - 1], &spans[fillet + 1]);
        if (!clears_others(&spans[fillet]))
            return cw_section_at(development, corner).line;
        if (corner == start + count)
            contour->spans.count = fillet + 1;
    }
    return 0;
}

static double fits_with(const void *context, double diameter)
{
    cw_track trial = *(const cw_track *)context;
    trial.cutter.diameter = diameter;
    cw_contour contour = {0};
    const bool fits = go_round(&trial, &contour) == 0;
    cw_contour_free(&contour);
    return fits ? 1 : -1;
}

cw_status cw_face_contour(const cw_track *track, cw_contour *contour, cw_log *log)
{
    CW_TRY(cw_face_check_cutter(track, log));
    const int narrow = go_round(track, contour);
    if (narrow)
        return cw_face_refuse(
            track, narrow, "between the sharp inside corner before this section and the next one",
            cw_largest_that_passes((cw_function){fits_with, track}, track->cutter.diameter), log);
    for (size_t i = 0; i < contour->spans.count; i++)
        if (contour->spans.items[i].role == CW_SPAN_FILLET)
            cw_face_warn_of_fillet(&contour->spans.items[i], log);
    /* With M3, a cutter climbs when the part is on its right. The part lies towards -X, so the
     * cutter must go towards -Y over it, as it does when the table's angle rises. */
    CW_PUSH(&contour->rings, (cw_ring){0, contour->spans.count, cw_hand(track) > 0, INFINITY});
    return CW_OK;
}
