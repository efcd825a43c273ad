/* A five-bar: which pairs of crank angles occur, whether it holds together, and its pin's path. */
#include "lens/steps.h"

enum {
    MOST_TURNS = 60, /* of either crank, in a path that counts as closed */
    OPEN_TURNS = 24, /* of the faster crank, to show a path that does not close */
    DIRECTIONS = 32,
    SAMPLES_A_TURN = 32
};

/* True if the path closes. Otherwise every pair of angles occurs, and the cycle passes close to
 * them all. */
static bool find_crank_turns(cw_side *side)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double ratio = linkage->rate2 / linkage->rate;
    for (int turns = 1; turns <= MOST_TURNS && fabs(turns * ratio) < MOST_TURNS + 0.5; turns++) {
        if (fabs(turns * ratio - round(turns * ratio)) <= 1e-9 * fabs(ratio)) {
            side->crank_turns[0] = turns;
            side->crank_turns[1] = (int)round(turns * ratio);
            side->cycle = turns * side->turn_time;
            return true;
        }
    }
    side->crank_turns[0] = MOST_TURNS;
    side->crank_turns[1] = MOST_TURNS + 1;
    side->cycle = OPEN_TURNS * side->turn_time / fmax(1, fabs(ratio));
    return false;
}

static double read_gap(const cw_side *side, cw_cranks cranks, cw_vector given)
{
    (void)given;
    return cw_five_bar_gap(&side->setup.linkage, cranks);
}

static cw_range gap_of_all_pairs(const cw_linkage_setup *linkage)
{
    const double frame = hypot(linkage->x2 - linkage->x1, linkage->y2 - linkage->y1);
    const double sum = frame + linkage->crank + linkage->crank2;
    const double longest = fmax(frame, fmax(linkage->crank, linkage->crank2));
    return (cw_range){fmax(0, 2 * longest - sum), sum};
}

static cw_status check_holds(const cw_side *side, cw_range gap, cw_log *log)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const cw_where where = cw_side_line(side, linkage->line);
    const double stretched = linkage->coupler + linkage->coupler2, margin = 1e-7 * stretched;
    const double folded = fabs(linkage->coupler - linkage->coupler2);
    const cw_units units = side->units;
    if (gap.most > stretched - margin)
        return cw_error(log, where,
                        "the five-bar cannot turn fully: it %s when the cranks' tips are %s apart, "
                        "as its couplers span %s; make them add up to more than %s",
                        gap.most > stretched + margin ? "comes apart" : "passes a dead point",
                        cw_say_size(gap.most, units).text, cw_say_size(stretched, units).text,
                        cw_say_size(gap.most, units).text);
    if (gap.least < 1e-5 * stretched)
        return cw_error(log, where,
                        "the five-bar cannot turn fully: it passes a dead point where the cranks' "
                        "tips meet; set the pivots more than %s apart",
                        cw_say_size(linkage->crank + linkage->crank2, units).text);
    if (gap.least < folded + margin)
        return cw_error(log, where,
                        "the five-bar cannot turn fully: it folds to a dead point, as its couplers "
                        "differ by %s; make them differ by less than %s, the nearest that the "
                        "cranks' tips come",
                        cw_say_size(folded, units).text, cw_say_size(gap.least, units).text);
    return CW_OK;
}

static double read_pin_along(const cw_side *side, cw_cranks cranks, cw_vector direction)
{
    const cw_pair pin = cw_five_bar_pin(&side->setup.linkage, cranks);
    return pin.x.value * direction.x + pin.y.value * direction.y;
}

static double middle_along(const cw_side *side, cw_vector direction)
{
    return cw_middle_of(cw_cycle_range(side, (cw_crank_function){read_pin_along, direction}));
}

static cw_vector centre_at(const cw_side *side, double share)
{
    return cw_mover_place(cw_seat_at(side, cw_cycle_at(side, share)).centre);
}

static double read_distance(const cw_side *side, cw_cranks cranks, cw_vector from)
{
    return cw_vector_distance(cw_mover_place(cw_seat_at(side, cranks).centre), from);
}

/* An end of the longest chord among the path's outermost samples in each direction. */
static cw_vector rough_end(const cw_side *side)
{
    cw_vector directions[DIRECTIONS], outermost[DIRECTIONS];
    const cw_vector start = centre_at(side, 0);
    for (int d = 0; d < DIRECTIONS; d++) {
        const double angle = CW_TURN * d / DIRECTIONS;
        directions[d] = (cw_vector){cos(angle), sin(angle), 0};
        outermost[d] = start;
    }
    const int samples = SAMPLES_A_TURN * cw_cycle_turns(side);
    for (int i = 1; i < samples; i++) {
        const cw_vector centre = centre_at(side, (double)i / samples);
        for (int d = 0; d < DIRECTIONS; d++)
            if (cw_vector_dot(cw_vector_minus(centre, outermost[d]), directions[d]) > 0)
                outermost[d] = centre;
    }
    cw_vector end = start;
    double longest = 0;
    for (int d = 0; d < DIRECTIONS / 2; d++) {
        const double chord = cw_vector_distance(outermost[d], outermost[d + DIRECTIONS / 2]);
        if (chord > longest) {
            longest = chord;
            end = outermost[d];
        }
    }
    return end;
}

/* Each end in turn moves to the place that is farthest from the other. */
static void find_longest_chord(cw_side *side)
{
    side->ends[1] = rough_end(side);
    for (int i = 0; i < 12; i++) {
        const cw_crank_function function = {read_distance, side->ends[1 - i % 2]};
        const cw_extreme far = cw_cycle_most(side, function);
        const double gain = far.value - side->stroke;
        side->ends[i % 2] = centre_at(side, far.at);
        side->stroke = far.value;
        if (gain < 1e-6 * far.value)
            break;
    }
}

cw_status cw_solve_five_bar(cw_side *side, cw_log *log)
{
    const cw_range gap = find_crank_turns(side)
                             ? cw_cycle_range(side, (cw_crank_function){.read = read_gap})
                             : gap_of_all_pairs(&side->setup.linkage);
    CW_TRY(check_holds(side, gap, log));
    const cw_vector x = {1, 0, 0}, y = {0, 1, 0};
    cw_place_spindle(side, (cw_vector){middle_along(side, x), middle_along(side, y), 0}, x);
    CW_TRY(cw_check_seated(side, log));
    find_longest_chord(side);
    return CW_OK;
}
