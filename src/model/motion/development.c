#include "model/motion/development.h"

#include "geom/solve.h"
#include "model/motion/layout.h"

#include <stdlib.h>

static cw_section turned(cw_section section, double angle)
{
    section.from += angle;
    section.to += angle;
    section.angle += angle;
    section.drawn_middle += angle;
    return section;
}

/* Radii that meet each other leave nothing of the straight between them. */
static bool is_used_up(const cw_section *section)
{
    return section->kind != CW_STEP && section->to - section->from < 1e-9;
}

/* Repeats the lobe round the turn, from the section that starts nearest after angle 0. */
static void repeat_lobe(const cw_section *lobe, size_t count, int repeat,
                        cw_development *development)
{
    const double period = CW_TURN / repeat, just_before_zero = -1e-9;
    const long first_copy = lround(floor(-lobe[0].from / period)) - 1;
    size_t taken = 0;
    for (long copy = first_copy; taken < count * (size_t)repeat; copy++) {
        for (size_t i = 0; i < count && taken < count * (size_t)repeat; i++) {
            const cw_section section = turned(lobe[i], (double)copy * period);
            if (taken == 0 && section.from < just_before_zero)
                continue;
            taken++;
            if (!is_used_up(&section))
                CW_PUSH(&development->sections, section);
        }
    }
}

typedef struct peak_search {
    const cw_section *section;
    cw_motion_measure *measure;
    const void *context;
} peak_search;

static double measured_at(const void *context, double angle)
{
    const peak_search *search = context;
    return search->measure(search->context, cw_section_state(search->section, angle));
}

cw_peak cw_peak_of(const cw_development *development, cw_motion_measure *measure,
                   const void *context)
{
    cw_peak peak = {.value = -INFINITY};
    for (size_t i = 0; i < development->sections.count; i++) {
        const cw_section *section = &development->sections.items[i];
        if (section->kind == CW_STEP)
            continue;
        const cw_function f = {measured_at, &(peak_search){section, measure, context}};
        const cw_extreme own =
            cw_maximum(f, section->from, section->to, cw_section_samples(section));
        if (own.value * (1 - copysign(1e-9, own.value)) > peak.value)
            peak = (cw_peak){own.value, own.at, section};
        peak.value = fmax(peak.value, own.value);
    }
    return peak;
}

static double signed_height(const void *sign, cw_state motion)
{
    return *(const double *)sign * motion.value;
}

cw_status cw_develop(const cw_drawing *drawing, cw_development *development, cw_log *log)
{
    const size_t count = drawing->elements.count;
    *development = (cw_development){.lobes = drawing->repeat};
    if (count == 0)
        return cw_error(
            log, drawing->where,
            "the development is empty; list its sections, such as <helicoid> and <dwell>");
    if (count * (size_t)drawing->repeat > CW_MOST_SECTIONS)
        return cw_error(log, drawing->where,
                        "the development has %zu sections in a turn; the limit is %d",
                        count * (size_t)drawing->repeat, CW_MOST_SECTIONS);
    cw_section *lobe = calloc(count, sizeof *lobe);
    development->splines = calloc(count, sizeof *development->splines);
    if (!lobe || !development->splines) {
        free(lobe);
        return cw_no_memory(log);
    }
    development->spline_count = count;
    cw_status status = cw_lay_out(drawing, lobe, log);
    if (status == CW_OK)
        status = cw_fit_tables(drawing, lobe, development->splines, log);
    if (status == CW_OK)
        status = cw_round_corners(drawing, lobe, log);
    if (status == CW_OK)
        repeat_lobe(lobe, count, drawing->repeat, development);
    for (size_t i = count; i-- > 0;)
        if (lobe[i].kind == CW_HELICOID && fabs(lobe[i].slope) > 1e-9)
            development->first_slope = lobe[i].slope;
    free(lobe);
    development->heights = (cw_range){-cw_peak_of(development, signed_height, &(double){-1}).value,
                                      cw_peak_of(development, signed_height, &(double){1}).value};
    if (development->sections.failed)
        return cw_no_memory(log);
    return status;
}

void cw_development_free(cw_development *development)
{
    for (size_t i = 0; i < development->spline_count; i++)
        free(development->splines[i].nodes);
    free(development->splines);
    free(development->sections.items);
    *development = (cw_development){0};
}

cw_section cw_section_at(const cw_development *development, long index)
{
    const long count = (long)development->sections.count;
    if (index >= 0 && index < count)
        return development->sections.items[index];
    const long within = (index % count + count) % count, turns = (index - within) / count;
    return turned(development->sections.items[within], (double)turns * CW_TURN);
}

long cw_section_index(const cw_development *development, double angle)
{
    const cw_section *sections = development->sections.items;
    const long count = (long)development->sections.count;
    const double turns = floor((angle - sections[0].from) / CW_TURN);
    const double within = angle - turns * CW_TURN;
    long low = 0, high = count;
    while (high - low > 1) {
        const long middle = (low + high) / 2;
        *(sections[middle].from <= within ? &low : &high) = middle;
    }
    return lround(turns) * count + low + (sections[low].kind == CW_STEP);
}

long cw_first_section(const cw_development *development)
{
    long first = 0;
    while (cw_section_at(development, first - 1).from > -1e-12 * CW_TURN)
        first--;
    return first;
}

cw_state cw_development_state(const cw_development *development, double angle)
{
    const cw_section section = cw_section_at(development, cw_section_index(development, angle));
    return cw_section_state(&section, cw_clamp(angle, section.from, section.to));
}

cw_corner cw_corner_before(const cw_development *development, long index)
{
    const cw_section before = cw_section_at(development, index - 1);
    const cw_section after = cw_section_at(development, index);
    const double in = cw_section_state_along(&before, 1).slope;
    const double out = cw_section_state_along(&after, 0).slope;
    /* A hundredth of a micron in a radian: far below any drawing, far above any rounding. */
    if (fabs(out - in) < 1e-5 * fmax(1, fmin(fabs(in), fabs(out))))
        return CW_SMOOTH;
    return out > in ? CW_INSIDE_CORNER : CW_OUTSIDE_CORNER;
}

bool cw_join_before(const cw_development *development, long index, cw_join *join)
{
    const cw_section before = cw_section_at(development, index - 1);
    const cw_section after = cw_section_at(development, index);
    const cw_section *round = cw_is_round(after.kind) ? &after : &before;
    if (!cw_is_round(round->kind))
        return false;
    const cw_state in = cw_section_state_along(&before, 1), out = cw_section_state_along(&after, 0);
    *join = (cw_join){cw_wrap_angle(after.from), out.value,
                      CW_PI / 2 + fabs(after.from - round->angle), out.bend - in.bend};
    return true;
}
