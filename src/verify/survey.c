#include "verify/survey.h"

#include "geom/solve.h"
#include "model/part/mechanics.h"

enum { ROWS = 9, MOST_STATIONS = 200000 };

/* The cutter is round, so a dent that falls between two stations shows at them less this. */
#define MOST_HIDDEN 2e-4

/* The last is the form error less its limit at that place. */
typedef enum measure { INTRUSION, STOCK, FORM_ERROR, EXCESS, MEASURES } measure;

typedef struct reading {
    double along, across;
    double values[MEASURES];
} reading;

typedef struct patch_survey {
    const cw_survey *survey;
    cw_patch patch;
    double step;
    cw_approach hints[ROWS]; /* the last of each row */
    size_t ideal_hints[ROWS];
    double most_due; /* beyond the allowance, on a flank and outside the fillets */
} patch_survey;

static int row_of(double across)
{
    return (int)(across * (ROWS - 1) + 0.5);
}

/* What the ideal pass leaves beyond the allowance. A floor may keep about as much as the flanks may
 * where their passes go over it; more than that, further passes can take. */
static double due_at(patch_survey *of, int row, const cw_surface_point *at, bool in_fillet)
{
    const cw_ideal_pass *ideal = of->survey->ideal;
    const cw_cut *cut = &ideal->track->cut;
    const bool floor = of->patch.face == CW_FLOOR;
    if (ideal->sweep.strokes.count == 0)
        return 0;
    const cw_approach left =
        cw_sweep_nearest(&ideal->sweep, at->point, floor, at->cover, of->ideal_hints[row]);
    const double due = cw_larger(left.distance - cut->allowance, 0);
    of->ideal_hints[row] = left.stroke;
    if (floor)
        return due <= 2 * fmax(of->most_due, cut->tolerance) ? due : 0;
    of->most_due = in_fillet ? of->most_due : cw_larger(of->most_due, due);
    return due;
}

/* `least_due` saves asking the ideal pass, where it is enough to pass the place. */
static reading reading_of(patch_survey *of, reading place, const cw_surface_point *at,
                          double distance, double least_due)
{
    const cw_cut *cut = &of->patch.track->cut;
    const double stock = cw_smaller(distance, at->cover), spare = of->survey->spare_stock;
    double error = stock - cut->allowance, limit = isnan(spare) ? cut->form_tolerance : spare;
    if (cw_is_in_fillet(of->survey->ideal, of->patch.piece, place.along))
        error -= due_at(of, row_of(place.across), at, true);
    else if (!isnan(spare))
        limit +=
            error <= spare + least_due ? least_due : due_at(of, row_of(place.across), at, false);
    return (reading){
        place.along, place.across, {cut->allowance - distance, stock, error, error - limit}};
}

static reading reading_at(patch_survey *of, double along, double across, double least_due)
{
    const cw_surface_point at = cw_point_on(of->patch, along, across);
    cw_approach *last = &of->hints[row_of(across)];
    *last = cw_sweep_nearest(of->survey->sweep, at.point, of->patch.face == CW_FLOOR,
                             at.cover + of->patch.track->cut.allowance, last->stroke);
    return reading_of(of, (reading){.along = along, .across = across}, &at, last->distance,
                      least_due);
}

static double along_at(const patch_survey *of, int station)
{
    return cw_smaller(station * of->step, 1);
}

/* For a row of points, from those at its ends and its middle: two lines through them, lowered by as
 * much as the middle is out of line. */
static void estimate_dues(patch_survey *of, int first, int count, int row,
                          cw_surface_point points[][ROWS], double *dues)
{
    const int at[] = {0, count / 2, count - 1};
    double known[] = {0, 0, 0};
    for (int i = 0; i < 3 && !isnan(of->survey->spare_stock); i++)
        if (!cw_is_in_fillet(of->survey->ideal, of->patch.piece, along_at(of, first + at[i])))
            known[i] = due_at(of, row, &points[at[i]][row], false);
    const double bend = fabs(known[1] - known[0] - (known[2] - known[0]) * at[1] / fmax(at[2], 1));
    for (int i = 0; i < count; i++) {
        const int end = i < at[1] ? 0 : 2;
        const double share = i == at[1] ? 0 : (double)(i - at[1]) / (at[end] - at[1]);
        dues[i] = cw_larger(known[1] + share * (known[end] - known[1]) - bend, 0);
    }
}

/* Up to CW_LONGEST_ROW stations, from `first` on. */
static void read_stations(patch_survey *of, int first, int count, reading readings[][ROWS])
{
    cw_surface_point points[CW_LONGEST_ROW][ROWS];
    for (int i = 0; i < count; i++)
        cw_points_across(of->patch, along_at(of, first + i), ROWS, points[i]);
    for (int row = 0; row < ROWS && count > 0; row++) {
        cw_query queries[CW_LONGEST_ROW];
        double distances[CW_LONGEST_ROW], dues[CW_LONGEST_ROW];
        for (int i = 0; i < count; i++)
            queries[i] = (cw_query){points[i][row].point,
                                    points[i][row].cover + of->patch.track->cut.allowance};
        cw_sweep_row(of->survey->sweep, queries, count, of->patch.face == CW_FLOOR, &of->hints[row],
                     distances);
        estimate_dues(of, first, count, row, points, dues);
        for (int i = 0; i < count; i++) {
            const reading place = {.along = along_at(of, first + i), .across = row / (ROWS - 1.0)};
            readings[i][row] = reading_of(of, place, &points[i][row], distances[i], dues[i]);
        }
    }
}

typedef struct row_search {
    patch_survey *of;
    measure what;
    double across;
} row_search;

static double value_in_row(const void *context, double along)
{
    const row_search *in = context;
    return reading_at(in->of, along, in->across, in->what == EXCESS ? -INFINITY : INFINITY)
        .values[in->what];
}

static reading worst_in_row(patch_survey *of, measure what, double near, double across)
{
    const cw_extreme peak =
        cw_maximum((cw_function){value_in_row, &(row_search){of, what, across}},
                   fmax(near - 2 * of->step, 0), fmin(near + 2 * of->step, 1), 6);
    return reading_at(of, peak.at, across, -INFINITY);
}

/* Stock stands in ridges that run aslant, so the worst place is found by walking along one. */
static reading refined(patch_survey *of, measure what, reading near)
{
    const reading start = worst_in_row(of, what, near.along, near.across);
    reading worst = reading_at(of, near.along, near.across, -INFINITY);
    worst = start.values[what] > worst.values[what] ? start : worst;
    for (int way = -1; way <= 1; way += 2) {
        const double stride = way / (4.0 * (ROWS - 1));
        for (reading last = start; last.across + stride >= 0 && last.across + stride <= 1;) {
            const reading next = worst_in_row(of, what, last.along, last.across + stride);
            if (!(next.values[what] > last.values[what] + 1e-6))
                break;
            last = next;
            worst = next.values[what] > worst.values[what] ? next : worst;
        }
    }
    return worst;
}

static bool fails(const cw_survey *survey, measure what, const reading *at)
{
    return survey->findings && at->values[what] > (what == INTRUSION ? survey->gouge_limit : 0);
}

static void report(patch_survey *of, measure what, reading worst)
{
    const cw_survey *survey = of->survey;
    const cw_track *track = of->patch.track;
    const cw_units units = track->cam->units;
    const cw_fault fault = what == INTRUSION ? CW_FAULT_GOUGE : CW_FAULT_STOCK;
    /* One that is only counted need not be searched for. */
    if (cw_has_room_for(survey->findings, fault))
        worst = refined(of, what, worst);
    const cw_surface_point at = cw_point_on(of->patch, worst.along, worst.across);
    const int line = cw_sweep_nearest(survey->sweep, at.point, of->patch.face == CW_FLOOR, INFINITY,
                                      of->hints[row_of(worst.across)].stroke)
                         .line;
    const cw_figure angle = cw_trimmed(cw_wrap_angle(at.angle) / CW_DEGREE, 2);
    const cw_figure radius = cw_say_radius(track, at.radius);
    const bool allowance = track->cut.allowance > 0;
    if (what == INTRUSION)
        cw_add_finding(survey->findings, fault, line,
                       "the cutter gouges %s %s deep at %s degrees, %s; the limit is %s",
                       allowance ? "the allowance" : "the cam",
                       cw_say_error(worst.values[what], units).text, angle.text, radius.text,
                       cw_say_error(survey->gouge_limit, units).text);
    else
        cw_add_finding(survey->findings, fault, line,
                       "%s of stock is left%s at %s degrees, %s; the limit is %s",
                       cw_say_error(worst.values[FORM_ERROR], units).text,
                       cw_is_in_fillet(survey->ideal, of->patch.piece, worst.along)
                           ? " beyond the corner's fillet"
                       : allowance ? " beyond the allowance"
                                   : "",
                       angle.text, radius.text,
                       cw_say_error(worst.values[FORM_ERROR] - worst.values[EXCESS], units).text);
}

/* The worst reading of a whole patch, and of the stretch that is now over a limit. */
typedef struct worst_readings {
    reading of_patch, of_stretch;
    bool in_stretch, reported;
} worst_readings;

/* Each stretch is reported as it ends, so that each gets its own finding. */
static void take_station(patch_survey *of, measure what, const reading station[ROWS], bool last,
                         worst_readings *worst)
{
    const reading *here = station;
    for (int row = 1; row < ROWS; row++)
        here = station[row].values[what] > here->values[what] ? &station[row] : here;
    if (here->values[what] > worst->of_patch.values[what])
        worst->of_patch = *here;
    const bool over = (what == INTRUSION || what == EXCESS) && fails(of->survey, what, here);
    if (over && (!worst->in_stretch || here->values[what] > worst->of_stretch.values[what]))
        worst->of_stretch = *here;
    if (over ? last : worst->in_stretch) {
        report(of, what, worst->of_stretch);
        worst->reported = true;
    }
    worst->in_stretch = over;
}

/* A peak may lie between the stations, so the worst of each kind is searched for. */
static void close_patch(patch_survey *of, worst_readings worst[MEASURES], cw_measures *found)
{
    const cw_survey *survey = of->survey;
    reading peaks[MEASURES];
    peaks[INTRUSION] = refined(of, INTRUSION, worst[INTRUSION].of_patch);
    peaks[STOCK] = peaks[FORM_ERROR] = peaks[EXCESS] =
        refined(of, FORM_ERROR, worst[FORM_ERROR].of_patch);
    if (survey->ideal->has_fillets)
        peaks[STOCK] = refined(of, STOCK, worst[STOCK].of_patch);
    if (survey->findings && of->most_due > 0 && !worst[EXCESS].reported &&
        !fails(survey, EXCESS, &peaks[EXCESS]))
        peaks[EXCESS] = refined(of, EXCESS, worst[EXCESS].of_patch);
    for (measure what = INTRUSION; what <= EXCESS; what += EXCESS)
        if (!worst[what].reported && fails(survey, what, &peaks[what]))
            report(of, what, peaks[what]);
    found->intrusion = fmax(found->intrusion, peaks[INTRUSION].values[INTRUSION]);
    found->stock = fmax(found->stock, peaks[STOCK].values[STOCK]);
    found->form_error = fmax(found->form_error, peaks[FORM_ERROR].values[FORM_ERROR]);
    if (of->patch.face != CW_FLOOR) { /* it comes last */
        found->wall_stock = found->stock;
        found->wall_form_error = found->form_error;
    }
}

/* As if all of it were as stretched as its most stretched part. */
static double length_of(cw_patch patch)
{
    enum { PARTS = 12 };
    double longest = 0;
    cw_vector last = cw_point_on(patch, 0, 1).point;
    for (int i = 1; i <= PARTS; i++) {
        const cw_vector next = cw_point_on(patch, (double)i / PARTS, 1).point;
        longest = fmax(longest, cw_vector_length(cw_vector_minus(next, last)));
        last = next;
    }
    return longest * PARTS;
}

static void survey_patch(patch_survey *of, double spacing, cw_measures *found)
{
    const int stations = (int)cw_clamp(ceil(length_of(of->patch) / spacing), 8, MOST_STATIONS);
    of->step = 1.0 / stations;
    worst_readings worst[MEASURES] = {0};
    for (measure what = 0; what < MEASURES; what++)
        worst[what].of_patch.values[what] = -INFINITY;
    reading readings[CW_LONGEST_ROW][ROWS];
    for (int station = 0; station <= stations; station++) {
        const int left = stations + 1 - station;
        if (cw_sweep_is_spent(of->survey->sweep))
            return;
        if (station % CW_LONGEST_ROW == 0)
            read_stations(of, station, left < CW_LONGEST_ROW ? left : CW_LONGEST_ROW, readings);
        for (measure what = 0; what < MEASURES; what++)
            take_station(of, what, readings[station % CW_LONGEST_ROW], station == stations,
                         &worst[what]);
    }
    close_patch(of, worst, found);
}

static double spacing_of(const cw_survey *survey)
{
    const cw_track *track = survey->ideal->track;
    double length = 0, table_step = INFINITY; /* at r-max, of the most detailed table */
    CW_EACH_PIECE (piece, track) {
        const cw_section *section = &track->development.sections.items[piece.section];
        length += length_of((cw_patch){track, CW_LOWER_FACE, piece}) * cw_face_count(track);
        if (section->kind == CW_TABLE)
            table_step = fmin(table_step, track->cam->blank.outer * (section->to - section->from) /
                                              cw_section_samples(section));
    }
    const double fine = sqrt(8 * track->cutter.diameter / 2 * MOST_HIDDEN);
    return fmax(survey->exact ? cw_clamp(table_step, fine, 12 * fine) : fine,
                length / MOST_STATIONS);
}

cw_measures cw_run_survey(const cw_survey *survey)
{
    const cw_track *track = survey->ideal->track;
    const long in_lobe = (long)track->development.sections.count / track->development.lobes;
    const double spacing = spacing_of(survey);
    patch_survey of = {.survey = survey};
    cw_measures found = {0};
    for (cw_face_name face = 0; face < cw_face_count(track); face++)
        CW_EACH_PIECE (piece, track) {
            of.patch = (cw_patch){track, face, piece};
            if (!survey->exact || piece.section < in_lobe)
                survey_patch(&of, spacing, &found);
        }
    found.form_limit =
        isnan(survey->spare_stock) ? track->cut.form_tolerance : of.most_due + survey->spare_stock;
    return found;
}
