#include "verify/survey.h"

#include "geom/solve.h"
#include "model/part/mechanics.h"
#include "model/part/surface.h"

enum { ROWS = 9, MOST_STATIONS = 200000 };

/* The cutter is round, so a dent that falls between two stations shows at them less this. */
#define MOST_HIDDEN 2e-4

typedef enum measure { INTRUSION, STOCK, FORM_ERROR, MEASURES } measure;

typedef struct probe {
    double along, across;
    double values[MEASURES];
} probe;

/* A part of one patch that is all fillet, or has none. */
typedef struct strip {
    const cw_survey *survey;
    size_t patch;
    double from, to, step;
    bool fillet;
    cw_approach *hints; /* the last of each row */
    size_t *reference_hint;
} strip;

static cw_surface_point point_on(const strip *of, double along, double across)
{
    const cw_track *track = of->survey->track;
    return cw_surface_of(track)->point(track, of->patch, along, across);
}

static probe probe_of(const strip *of, double along, double across, const cw_surface_point *at,
                      double distance)
{
    const cw_sweep *reference = of->survey->reference;
    const double allowance = of->survey->track->cut.allowance,
                 stock = cw_smaller(distance, at->cover);
    double due = of->fillet ? stock : allowance;
    if (of->fillet && reference) {
        const cw_approach exact =
            cw_sweep_nearest(reference, at->point, at->floor, stock, *of->reference_hint);
        *of->reference_hint = exact.stroke;
        due = exact.distance;
    }
    return (probe){along, across, {allowance - distance, stock, stock - cw_larger(due, allowance)}};
}

static probe probe_at(const strip *of, double along, double across)
{
    const cw_survey *survey = of->survey;
    const cw_surface_point at = point_on(of, along, across);
    cw_approach *last = &of->hints[(int)(across * (ROWS - 1) + 0.5)];
    *last = cw_sweep_nearest(survey->sweep, at.point, at.floor,
                             at.cover + survey->track->cut.allowance, last->stroke);
    return probe_of(of, along, across, &at, last->distance);
}

static double along_at(const strip *of, int station)
{
    return cw_smaller(of->from + station * of->step, of->to);
}

/* Up to CW_LONGEST_ROW stations, from `first` on. */
static void probe_stations(const strip *of, int first, int count, probe probes[][ROWS])
{
    const cw_track *track = of->survey->track;
    cw_surface_point points[CW_LONGEST_ROW][ROWS];
    for (int i = 0; i < count; i++)
        cw_points_across(track, of->patch, along_at(of, first + i), ROWS, points[i]);
    for (int row = 0; row < ROWS && count > 0; row++) {
        cw_query queries[CW_LONGEST_ROW];
        double distances[CW_LONGEST_ROW];
        for (int i = 0; i < count; i++)
            queries[i] =
                (cw_query){points[i][row].point, points[i][row].cover + track->cut.allowance};
        cw_sweep_row(of->survey->sweep, queries, count, points[0][row].floor, &of->hints[row],
                     distances);
        for (int i = 0; i < count; i++)
            probes[i][row] = probe_of(of, along_at(of, first + i), row / (ROWS - 1.0),
                                      &points[i][row], distances[i]);
    }
}

typedef struct trace {
    const strip *of;
    measure what;
    double across;
} trace;

static double value_in_row(const void *context, double along)
{
    const trace *in = context;
    return probe_at(in->of, along, in->across).values[in->what];
}

static probe worst_in_row(const strip *of, measure what, double near, double across)
{
    const cw_extreme peak =
        cw_maximum((cw_function){value_in_row, &(trace){of, what, across}},
                   fmax(near - 2 * of->step, of->from), fmin(near + 2 * of->step, of->to), 6);
    probe found = {peak.at, across, {0}};
    found.values[what] = peak.value;
    return found;
}

/* Stock stands in ridges that run aslant, so the worst place is found by walking along one. */
static probe refined(const strip *of, measure what, probe worst)
{
    const probe start = worst_in_row(of, what, worst.along, worst.across);
    worst = start.values[what] > worst.values[what] ? start : worst;
    for (int way = -1; way <= 1; way += 2) {
        const double stride = way / (4.0 * (ROWS - 1));
        for (probe last = start; last.across + stride >= 0 && last.across + stride <= 1;) {
            const probe next = worst_in_row(of, what, last.along, last.across + stride);
            if (!(next.values[what] > last.values[what] + 1e-6))
                break;
            last = next;
            worst = next.values[what] > worst.values[what] ? next : worst;
        }
    }
    return worst;
}

static double limit_of(const cw_survey *survey, measure what)
{
    if (!survey->findings || what == STOCK)
        return INFINITY;
    return what == INTRUSION ? survey->gouge_limit : survey->form_limit;
}

static void report(const strip *of, measure what, probe worst)
{
    const cw_survey *survey = of->survey;
    const cw_track *track = survey->track;
    const cw_surface_point at = point_on(of, worst.along, worst.across);
    const int line = cw_sweep_nearest(survey->sweep, at.point, at.floor, INFINITY, 0).line;
    const cw_figure size = cw_say_error(worst.values[what], track->cam->units);
    const cw_figure limit = cw_say_error(limit_of(survey, what), track->cam->units);
    const cw_figure angle = cw_trimmed(cw_wrap_angle(at.angle) / CW_DEGREE, 2);
    const cw_figure radius = cw_say_radius(track, at.radius);
    const bool allowance = track->cut.allowance > 0;
    if (what == INTRUSION)
        cw_add_finding(survey->findings, CW_FAULT_GOUGE, line,
                       "the cutter gouges %s %s deep at %s degrees, %s; the limit is %s",
                       allowance ? "the allowance" : "the cam", size.text, angle.text, radius.text,
                       limit.text);
    else
        cw_add_finding(survey->findings, CW_FAULT_STOCK, line,
                       "%s of stock is left%s at %s degrees, %s; the limit is %s", size.text,
                       of->fillet  ? " beyond the corner's fillet"
                       : allowance ? " beyond the allowance"
                                   : "",
                       angle.text, radius.text, limit.text);
}

static void settle(const strip *of, measure what, probe *worst, double totals[MEASURES])
{
    if (worst->values[what] == -INFINITY)
        return;
    /* Outside a fillet the stock and the form error peak together. */
    const probe peak = what == STOCK && !of->fillet ? *worst : refined(of, what, *worst);
    totals[what] = fmax(totals[what], peak.values[what]);
    if (what == FORM_ERROR && !of->fillet && peak.values[what] > 0)
        totals[STOCK] = fmax(totals[STOCK], peak.values[what] + of->survey->track->cut.allowance);
    if (peak.values[what] > limit_of(of->survey, what))
        report(of, what, peak);
    worst->values[what] = -INFINITY;
}

/* As if all of it were as stretched as its most stretched part. */
static double length_of(const strip *of)
{
    enum { PARTS = 12 };
    double longest = 0;
    cw_vector last = point_on(of, of->from, 1).point;
    for (int i = 1; i <= PARTS; i++) {
        const cw_vector next = point_on(of, of->from + (of->to - of->from) * i / PARTS, 1).point;
        longest = fmax(longest, hypot(hypot(next.x - last.x, next.y - last.y), next.z - last.z));
        last = next;
    }
    return longest * PARTS;
}

/* Each stretch that is over a limit is settled as it ends, so that each gets its own finding. */
static void survey_strip(strip *of, double spacing, double totals[MEASURES])
{
    const int stations = (int)cw_clamp(ceil(length_of(of) / spacing), 8, MOST_STATIONS);
    of->step = (of->to - of->from) / stations;
    probe worst[MEASURES];
    for (measure what = 0; what < MEASURES; what++)
        worst[what].values[what] = -INFINITY;
    const double limits[MEASURES] = {limit_of(of->survey, INTRUSION), limit_of(of->survey, STOCK),
                                     limit_of(of->survey, FORM_ERROR)};
    probe probes[CW_LONGEST_ROW][ROWS];
    for (int station = 0; station <= stations; station++) {
        const int left = stations + 1 - station;
        if (station % CW_LONGEST_ROW == 0)
            probe_stations(of, station, left < CW_LONGEST_ROW ? left : CW_LONGEST_ROW, probes);
        bool over[MEASURES] = {false};
        for (int i = 0; i < ROWS; i++) {
            const probe here = probes[station % CW_LONGEST_ROW][i];
            for (measure what = 0; what < MEASURES; what++) {
                over[what] |= here.values[what] > limits[what];
                if (here.values[what] > worst[what].values[what])
                    worst[what] = here;
            }
        }
        for (measure what = 0; what < MEASURES; what++)
            if (station == stations || (!over[what] && worst[what].values[what] > limits[what]))
                settle(of, what, &worst[what], totals);
    }
}

/* The first fillet that ends past `along`, with patches counted from `origin`; NULL if none does.
 */
static const cw_fillet *fillet_past(const cw_contour *contour, double origin, double along)
{
    size_t low = 0, high = contour->fillets.count;
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (contour->fillets.items[middle].to - origin > along)
            high = middle;
        else
            low = middle + 1;
    }
    return low < contour->fillets.count ? &contour->fillets.items[low] : NULL;
}

/* The strip of a patch that starts at `from`. */
static void find_strip_end(strip *of, size_t patches)
{
    of->to = 1;
    of->fillet = false;
    /* A fillet may be counted in the turn before or after. */
    for (int turn = -1; turn <= 2; turn++) {
        const double origin = (double)of->patch + turn * (double)patches;
        const cw_fillet *next = fillet_past(of->survey->contour, origin, of->from);
        if (!next)
            continue;
        const bool inside = next->from - origin <= of->from;
        of->fillet |= inside;
        of->to = fmin(of->to, (inside ? next->to : next->from) - origin);
    }
}

/* At r-max, between the samples of the most detailed table; infinite without a table. */
static double table_spacing(const cw_track *track)
{
    double angle = INFINITY;
    for (size_t i = 0; i < track->development.sections.count; i++) {
        const cw_section *section = &track->development.sections.items[i];
        if (section->kind == CW_TABLE)
            angle = fmin(angle, (section->to - section->from) / cw_section_samples(section));
    }
    return angle * track->cam->blank.outer;
}

static double spacing_of(const cw_survey *survey)
{
    const cw_track *track = survey->track;
    double length = 0;
    for (size_t patch = 0; patch < cw_surface_of(track)->patches(track); patch++)
        length += length_of(&(strip){.survey = survey, .patch = patch, .to = 1});
    const double fine = sqrt(8 * track->cutter.diameter / 2 * MOST_HIDDEN);
    return fmax(survey->exact ? cw_clamp(table_spacing(track), fine, 12 * fine) : fine,
                length / MOST_STATIONS);
}

static bool is_in_first_lobe(const cw_development *development, size_t patch)
{
    const size_t count = development->sections.count;
    return patch % count * (size_t)development->lobes < count;
}

cw_measures cw_run_survey(const cw_survey *survey)
{
    const size_t patches = cw_surface_of(survey->track)->patches(survey->track);
    const double spacing = spacing_of(survey);
    cw_measures found = {0};
    cw_approach hints[ROWS] = {0};
    size_t reference_hint = 0;
    for (size_t patch = 0; patch < patches; patch++) {
        if (survey->exact && !is_in_first_lobe(&survey->track->development, patch))
            continue;
        strip part = {
            .survey = survey, .patch = patch, .hints = hints, .reference_hint = &reference_hint};
        double totals[MEASURES] = {0};
        while (part.to < 1) {
            part.from = part.to;
            find_strip_end(&part, patches);
            survey_strip(&part, spacing, totals);
        }
        found.intrusion = fmax(found.intrusion, totals[INTRUSION]);
        found.stock = fmax(found.stock, totals[STOCK]);
        found.form_error = fmax(found.form_error, totals[FORM_ERROR]);
        if (!point_on(&part, 0.5, 0.5).floor)
            found.wall_stock = fmax(found.wall_stock, totals[STOCK]);
    }
    return found;
}

/* A stroke takes a point's arc round the axis for a line. That is out by this much towards the
 * axis, which is along the normal of a disc's outline or of a groove's floor. A face cam has
 * neither. */
#define MOST_SAG 1e-4

cw_sweep cw_sweep_for(const cw_track *track)
{
    const double turn = sqrt(8 * MOST_SAG / track->cam->blank.outer);
    return (cw_sweep){.upright = cw_table_axis_of(track->cam) == CW_UPRIGHT_AXIS,
                      .most_turn = track->cam->type == CW_FACE_CAM ? 0.5 * CW_DEGREE : turn,
                      .part_radius = track->cam->blank.outer,
                      .ceiling = cw_surface_of(track)->ceiling(track)};
}
