/* Dwells and helicoids: runs of rows on a line, other than the crest or inflection of a curve. */
#include "import/fit.h"

typedef struct row_run {
    long first, last;
    double angle, height, slope; /* of its line */
} row_run;

static double line_at(const row_run *line, double angle)
{
    return line->height + line->slope * (angle - line->angle);
}

static double off_line(const row_run *line, cw_ring_row row)
{
    return fabs(row.height - line_at(line, row.angle));
}

static bool is_on_line(const cw_row_ring *ring, const row_run *line, long index)
{
    const cw_ring_row row = cw_row_at(ring, index);
    return off_line(line, row) <= row.slack * (1 + 1e-6);
}

static double span_of(const cw_row_ring *ring, const row_run *line)
{
    return cw_row_at(ring, line->last).angle - cw_row_at(ring, line->first).angle;
}

/* The last row that some line from row `first` could reach. */
static long reach_from(const cw_row_ring *ring, long first, long limit)
{
    const cw_ring_row start = cw_row_at(ring, first);
    double least = -INFINITY, most = INFINITY;
    for (long i = first + 1; i <= limit; i++) {
        const cw_ring_row row = cw_row_at(ring, i);
        const double slope = cw_chord_slope(start, row);
        const double play = (row.slack + start.slack / 2) / (row.angle - start.angle);
        least = fmax(least, slope - play);
        most = fmin(most, slope + play);
        if (least > most)
            return i - 1;
    }
    return limit;
}

/* By least squares. Level if the rows let it be, and at their own height if they repeat one. */
static row_run line_through(const cw_row_ring *ring, long first, long last)
{
    const cw_ring_row start = cw_row_at(ring, first), end = cw_row_at(ring, last);
    const long middle = cw_row_before(ring, (start.angle + end.angle) / 2);
    const cw_ring_row a = cw_row_at(ring, middle), b = cw_row_at(ring, middle + 1);
    if (a.height == b.height && b.angle - a.angle > (end.angle - start.angle) / 4)
        return (row_run){middle, middle + 1, a.angle, a.height, 0};
    /* The outer rows may have begun to curve away. */
    const long trim = (last - first) / 5;
    double n = 0, x = 0, y = 0, xx = 0, xy = 0;
    for (long i = first + trim; i <= last - trim; i++) {
        const cw_ring_row row = cw_row_at(ring, i);
        const double along = row.angle - a.angle, up = row.height - a.height;
        n++;
        x += along;
        y += up;
        xx += along * along;
        xy += along * up;
    }
    const double slope = (n * xy - x * y) / (n * xx - x * x);
    const bool level = fabs(slope) * (end.angle - start.angle) <= a.slack;
    return (row_run){middle, middle, a.angle + x / n, a.height + y / n, level ? 0 : slope};
}

static void grow(const cw_row_ring *ring, row_run *line, long least, long most)
{
    const long widest = (long)ring->count;
    while (line->first > least && line->last - line->first < widest &&
           is_on_line(ring, line, line->first - 1))
        line->first--;
    while (line->last < most && line->last - line->first < widest &&
           is_on_line(ring, line, line->last + 1))
        line->last++;
}

/* Half its length further on, a parabola that kept within the slack of a level is 7 slacks from it,
 * and a cubic 26 from a sloping line (Chebyshev's polynomials at 2). A true straight ends faster.
 */
static bool ends_sharply(const cw_row_ring *ring, const row_run *line, long end, long way)
{
    const cw_ring_row row = cw_row_at(ring, end);
    const double limit = (line->slope == 0 ? 20 : 100) * row.slack;
    const double reach = span_of(ring, line) / 2;
    for (long i = end; fabs(cw_row_at(ring, i).angle - row.angle) <= reach; i += way)
        if (cw_row_at(ring, i).corner || off_line(line, cw_row_at(ring, i)) > limit)
            return true;
    return false;
}

static bool is_straight(const cw_row_ring *ring, const row_run *line)
{
    const long gaps = line->last - line->first;
    const double span = span_of(ring, line);
    const bool level = line->slope == 0;
    if (gaps == 1 && level) {
        const double with_neighbours =
            cw_row_at(ring, line->last + 1).angle - cw_row_at(ring, line->first - 1).angle;
        return span > 31 * CW_DEGREE || (span > 2 * CW_DEGREE && with_neighbours < 1.7 * span);
    }
    if (gaps < (level ? 2 : 4) || span < (level ? 2 : 8) * CW_DEGREE)
        return false;
    return (level && span > 30 * CW_DEGREE) ||
           (ends_sharply(ring, line, line->first, -1) && ends_sharply(ring, line, line->last, 1));
}

/* Where three rows, each further off the line, would have left it by some power of the angle. */
static double origin_of_power(const double *angles, const double *offs)
{
    const double ratio = (angles[2] - angles[1]) / (angles[1] - angles[0]);
    double low = 2, high = 5, roots[3] = {0};
    for (int halving = 0; halving < 20; halving++) {
        const double power = (low + high) / 2;
        for (int i = 0; i < 3; i++)
            roots[i] = pow(offs[i], 1 / power);
        *((roots[2] - roots[1]) / (roots[1] - roots[0]) > ratio ? &low : &high) = power;
    }
    return angles[0] - roots[0] * (angles[1] - angles[0]) / (roots[1] - roots[0]);
}

/* A motion law leaves a line so gently that its first rows round to it. A curve that had to be
 * tangent as late as that would kink to catch up. */
static double true_end(const cw_row_ring *ring, const row_run *line, long end, long way)
{
    const cw_ring_row last = cw_row_at(ring, end), next = cw_row_at(ring, end + way);
    double angles[3], offs[3], wanted = 4 * last.slack;
    int found = 0;
    for (long i = end; found < 3; i += way) {
        const cw_ring_row row = cw_row_at(ring, i);
        if (row.corner || fabs(row.angle - last.angle) > 45 * CW_DEGREE)
            return last.angle;
        if (off_line(line, row) < wanted)
            continue;
        angles[found] = row.angle;
        offs[found] = off_line(line, row);
        wanted = 3 * offs[found++];
    }
    const double gap = fabs(next.angle - last.angle);
    const double beyond = cw_clamp((double)way * (origin_of_power(angles, offs) - last.angle),
                                   -span_of(ring, line) / 3, 0.7 * gap);
    const double angle = last.angle + (double)way * beyond;
    const double nearest = cw_row_at(ring, cw_row_before(ring, angle + 0.3 * gap)).angle;
    const double tenth = 0.1 * CW_DEGREE;
    if (fabs(nearest - angle) <= 0.3 * gap || gap < tenth)
        return nearest;
    return tenth * round(angle / tenth);
}

static cw_fit_piece piece_of(const row_run *line, double from, double to)
{
    return (cw_fit_piece){.kind = line->slope == 0 ? CW_DWELL : CW_HELICOID,
                          .from = from,
                          .to = to,
                          .start = line_at(line, from),
                          .end = line_at(line, to)};
}

static bool add_if_all_straight(const cw_row_ring *ring, long first, long last,
                                cw_fit_pieces *straights)
{
    const cw_ring_row from = cw_row_at(ring, first), to = cw_row_at(ring, last);
    const row_run fitted = line_through(ring, first, last);
    const row_run chord = {first, first, from.angle, from.height, cw_chord_slope(from, to)};
    /* A helicoid keeps the heights that its corners were given, if it can. */
    const row_run tries[] = {fitted.slope == 0 ? fitted : chord,
                             fitted.slope == 0 ? chord : fitted};
    for (size_t i = 0; i < CW_COUNT(tries); i++) {
        long row = first;
        while (row <= last && is_on_line(ring, &tries[i], row))
            row++;
        if (row > last && (from.corner || tries[i].slope == 0)) {
            CW_PUSH(straights, piece_of(&tries[i], from.angle, to.angle));
            return true;
        }
    }
    return false;
}

void cw_find_straights(const cw_row_ring *ring, long first, long last, bool endless,
                       cw_fit_pieces *straights)
{
    if (add_if_all_straight(ring, first, last, straights))
        return;
    /* In an endless ring, the first straight may run over the seam, and the search ends at it. */
    long least = endless ? first - (long)ring->count : first;
    for (long i = first; i < last;) {
        const long most = endless ? last + (long)ring->count : last;
        const long reach = reach_from(ring, i, most);
        row_run line = line_through(ring, i, reach);
        grow(ring, &line, least, most);
        if (line.last <= i || !is_straight(ring, &line)) {
            i += 1 + (reach - i) / 4;
            continue;
        }
        CW_PUSH(straights, piece_of(&line, true_end(ring, &line, line.first, -1),
                                    true_end(ring, &line, line.last, 1)));
        if (endless)
            last = line.first + (long)ring->count;
        endless = false;
        i = least = line.last;
    }
}
