/* A stretch of a span becomes one arc or line where that meets both its tangents, and otherwise a
 * biarc: two arcs with equal chords, which meet those tangents and each other's. */
#include "plan/fit.h"

/* Millimetres. An arc outside these is written as a line: no control may doubt which way round it
 * goes, take it for a full circle, or find its two radii at odds (grbl allows 0.005). */
#define LARGEST_RADIUS 2000.0
#define SHORTEST_CHORD 0.05
#define LEAST_STEPS 10
#define MOST_MISFIT 0.004

#define MOST_SWEEP (121 * CW_DEGREE) /* so that a circle takes three */
#define UNSEEN_KINK 5e-4             /* radians */

typedef struct fitting {
    const cw_span *span;
    const cw_fit_rules *rules;
    cw_pose start;        /* rounded */
    double from, bearing; /* the span's s there, and its direction in the plane */
} fitting;

typedef struct stretch {
    cw_piece pieces[2];
    int count;
    double to, bearing; /* at its end */
    double excess;      /* how many times too long it is */
} stretch;

/* By a difference of second order towards `other`, so that it never looks past the span's end. */
static double bearing_at(const cw_span *span, double s, double other)
{
    const double nudge = 1e-3 * (other - s), way = (other > s) == (span->to > span->from) ? 1 : -1;
    const cw_pose here = cw_span_at(span, s).pose;
    const cw_pose near = cw_pose_minus(cw_span_at(span, s + nudge).pose, here);
    const cw_pose far = cw_pose_minus(cw_span_at(span, s + 2 * nudge).pose, here);
    return atan2(way * (4 * near.y - far.y), way * (4 * near.x - far.x));
}

/* The point that lies to the left of a chord's middle by this share of its length. */
static cw_pose beside(cw_pose from, cw_pose to, double share)
{
    const cw_pose chord = cw_pose_minus(to, from);
    return cw_pose_plus(cw_pose_plus(from, 0.5, chord), share,
                        (cw_pose){.x = -chord.y, .y = chord.x});
}

/* The arc between two rounded ends that turns by about `sweep`, with its centre rounded too. */
static cw_path arc_between(const cw_fit_rules *rules, cw_pose from, cw_pose to, double sweep)
{
    const cw_path line = {.from = from, .to = to};
    const double chord = hypot(to.x - from.x, to.y - from.y), bow = fabs(sin(sweep / 2));
    if (chord < fmax(SHORTEST_CHORD, LEAST_STEPS * rules->length_step) ||
        chord > 2 * LARGEST_RADIUS * bow || chord * bow < rules->length_step ||
        fabs(sweep) > 0.95 * CW_PI)
        return line;
    const cw_pose centre = cw_rounded(beside(from, to, 0.5 / tan(sweep / 2)), rules);
    const cw_pose out = cw_pose_minus(from, centre), back = cw_pose_minus(to, centre);
    const double swept = atan2(out.x * back.y - out.y * back.x, out.x * back.x + out.y * back.y);
    if (fabs(hypot(out.x, out.y) - hypot(back.x, back.y)) > MOST_MISFIT || swept * sweep <= 0)
        return line;
    return (cw_path){.from = from, .to = to, .arc = {centre.x, centre.y, swept}};
}

/* An arc's error grows as the cube of its length. */
static void add_piece(const fitting *fit, stretch *made, cw_path path, double from, double to)
{
    cw_piece piece = {.path = path, .from = from, .to = to};
    piece.error = cw_piece_error(fit->span, &piece);
    made->excess =
        fmax(made->excess, fmax(cbrt(piece.error / (CW_FIT_MARGIN * fit->rules->tolerance)),
                                fabs(path.arc.sweep) / MOST_SWEEP));
    made->pieces[made->count++] = piece;
}

/* The s at which the span is about half way along the chord. */
static double half_way(const fitting *fit, cw_pose chord, double to)
{
    double share = 0.5;
    for (int i = 0; i < 3; i++) {
        const cw_pose gone = cw_pose_minus(
            cw_span_at(fit->span, fit->from + share * (to - fit->from)).pose, fit->start);
        const double along =
            (gone.x * chord.x + gone.y * chord.y) / (chord.x * chord.x + chord.y * chord.y);
        share = cw_clamp(share + 0.5 - along, 0.1, 0.9);
    }
    return fit->from + share * (to - fit->from);
}

static stretch stretch_to(const fitting *fit, double to)
{
    const cw_fit_rules *rules = fit->rules;
    const cw_pose start = fit->start, end = cw_rounded(cw_span_at(fit->span, to).pose, rules);
    const cw_pose chord = cw_pose_minus(end, start);
    const double length = hypot(chord.x, chord.y), direction = atan2(chord.y, chord.x);
    const stretch empty = {.to = to, .bearing = bearing_at(fit->span, to, fit->from)};
    /* How far the path turns on its way to the chord's direction, and from there on. */
    const double before = remainder(direction - fit->bearing, CW_TURN);
    const double after = remainder(empty.bearing - direction, CW_TURN);
    const bool tiny = length < 2 * SHORTEST_CHORD;

    stretch made = empty;
    if (tiny || fabs(before - after) < UNSEEN_KINK + 3 * rules->length_step / length) {
        add_piece(fit, &made, arc_between(rules, start, end, before + after), fit->from, to);
        if (tiny || made.excess <= 1 || fabs(before + after) > MOST_SWEEP)
            return made;
    }
    const double middle = half_way(fit, chord, to), lean = (before + after) / 4;
    cw_pose joint = beside(start, end, -tan(lean) / 2);
    joint.z = cw_span_at(fit->span, middle).pose.z;
    joint = cw_rounded(joint, rules);
    made = empty;
    add_piece(fit, &made, arc_between(rules, start, joint, 2 * (before - lean)), fit->from, middle);
    add_piece(fit, &made, arc_between(rules, joint, end, 2 * (after - lean)), middle, to);
    return made;
}

/* The longest stretch that fits, to within a twentieth. `length` is a first guess. */
static stretch longest(const fitting *fit, double length)
{
    const double last = fit->span->to, rest = fabs(last - fit->from);
    const double way = last > fit->from ? 1 : -1;
    double fits = 0, fails = INFINITY;
    stretch best = {0};
    for (int i = 0; i < 30; i++) {
        length = fmin(length, rest);
        const stretch tried = stretch_to(fit, length == rest ? last : fit->from + way * length);
        if (tried.excess <= 1 || fits == 0)
            best = tried;
        *(tried.excess <= 1 ? &fits : &fails) = length;
        if (fits == rest || fits > 0.95 * fails || (tried.excess <= 1 && tried.excess > 0.95))
            break;
        length = 0.98 * length / cw_clamp(tried.excess, 0.5, 8);
        if (!(length > fits && length < fails) || (i >= 3 && fits > 0 && isfinite(fails)))
            length = (fits + fmin(fails, rest)) / 2;
    }
    /* What would be left is only a remnant: share it out. */
    if (fits < rest && fits > rest * 2 / 3) {
        const stretch half = stretch_to(fit, fit->from + way * rest / 2);
        return half.excess <= 1 ? half : best;
    }
    return best;
}

void cw_fit_arcs(const cw_span *span, cw_pose start, const cw_fit_rules *rules, cw_pieces *pieces)
{
    const double whole = span->to - span->from;
    fitting fit = {span, rules, start, span->from,
                   bearing_at(span, span->from, span->from + whole / 64)};
    double length = INFINITY;
    while (fit.from != span->to && pieces->count < CW_MOST_PIECES && !pieces->failed) {
        stretch made = longest(&fit, length);
        /* Nothing fits across a break in the path. Stride on, and let the check judge. */
        if (fabs(made.to - fit.from) < 1e-7 * fabs(whole) && made.to != span->to)
            made = stretch_to(&fit, span->to);
        for (int i = 0; i < made.count; i++)
            if (!cw_stands_still(&made.pieces[i].path))
                CW_PUSH(pieces, made.pieces[i]);
        length = fabs(made.to - fit.from);
        fit = (fitting){span, rules, made.pieces[made.count - 1].path.to, made.to, made.bearing};
    }
}
