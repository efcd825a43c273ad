/* The crank from the stroke, or the stroke from the crank, for a four-bar or a slider-crank.
 *
 * One number, the size, settles the linkage: the crank if the coupler is given, and otherwise half
 * the rocker's swing, from which both follow. The stroke grows with it until the linkage jams or
 * the pin loses the surface. */
#include "lens/steps.h"

/* What a search reads where the machine cannot run, so that it ends on the side that can. */
static const double TOO_FAR = 1e30;

typedef struct link_search {
    cw_side *side; /* each trial is left in it */
    double
        middle_swing; /* the swing at which the stroke's middle has the offset that was asked for */
    double wanted;
} link_search;

static void place(const link_search *on, cw_range travel)
{
    cw_side *side = on->side;
    const double middle = cw_middle_of(travel);
    if (side->setup.arm.kind == CW_ARM_PLANAR) {
        const cw_pair pin = cw_planar_pin(side, (cw_state){middle, 1, 0});
        const double speed = hypot(pin.x.slope, pin.y.slope);
        cw_place_spindle(side, cw_pair_place(pin),
                         (cw_vector){pin.x.slope / speed, pin.y.slope / speed, 0});
        return;
    }
    if (side->arm_angle_solved)
        side->setup.linkage.arm_angle = middle - on->middle_swing;
    side->offset = cw_seat_at_output(side, cw_still(middle)).centre.y.value;
}

/* Measures the stroke, and is false if the pin loses the surface on the way. */
static bool measure(cw_side *side, cw_range travel)
{
    enum { STEPS = 4 };
    for (int i = 0; i <= STEPS; i++) {
        const double output = travel.least + (travel.most - travel.least) * i / STEPS;
        const cw_seat seat = cw_seat_at_output(side, (cw_state){output, 1, 0});
        if (!cw_is_seated(&seat))
            return false;
        side->ends[i > 0] = cw_mover_place(seat.centre);
    }
    side->stroke = cw_vector_distance(side->ends[1], side->ends[0]);
    return true;
}

/* Gives the links this size, and is false if the crank cannot then turn fully. */
static bool set_size(const link_search *on, double size)
{
    cw_linkage_setup *linkage = &on->side->setup.linkage;
    if (on->side->coupler_solved) {
        const double middle = linkage->arm_angle + on->middle_swing;
        if (!(middle - size > 0 && middle + size < CW_PI))
            return false;
        cw_four_bar_fit(linkage, (cw_range){middle - size, middle + size});
    } else {
        linkage->crank = size;
    }
    return linkage->crank < cw_longest_crank(linkage);
}

static bool runs(const link_search *on, double size)
{
    if (!set_size(on, size))
        return false;
    const cw_range travel = cw_linkage_travel(&on->side->setup.linkage);
    place(on, travel);
    return measure(on->side, travel);
}

static double stroke_excess(const void *context, double size)
{
    const link_search *on = context;
    return runs(on, size) ? on->side->stroke - on->wanted : TOO_FAR;
}

static double crank_excess(const void *context, double size)
{
    const link_search *on = context;
    return runs(on, size) ? on->side->setup.linkage.crank - on->wanted : TOO_FAR;
}

static double offset_excess(const void *context, double swing)
{
    const link_search *on = context;
    const double output = on->side->setup.linkage.arm_angle + swing;
    const cw_seat seat = cw_seat_at_output(on->side, cw_still(output));
    return cw_is_seated(&seat) ? fabs(seat.centre.y.value) - on->wanted : TOO_FAR;
}

static bool is_met(double excess, double wanted)
{
    return fabs(excess) <= 1e-9 * (1 + wanted);
}

static cw_status find_middle_swing(link_search *on, cw_log *log)
{
    cw_side *side = on->side;
    const double offset = side->setup.stroke.offset;
    if (side->setup.arm.kind == CW_ARM_PLANAR || isnan(offset))
        return CW_OK;
    side->arm_angle_solved = !side->coupler_solved;
    on->wanted = fabs(offset);
    if (offset_excess(on, 0) == TOO_FAR)
        return cw_refuse_unseated(side, log);
    if (offset == 0)
        return CW_OK;
    const double way = side->setup.arm.kind == CW_ARM_HINGED ? offset * cw_pin_scale(side) : offset;
    on->middle_swing = cw_root((cw_function){offset_excess, on}, 0, copysign(CW_PI / 2, way));
    const double excess = offset_excess(on, on->middle_swing);
    if (is_met(excess, on->wanted))
        return CW_OK;
    return cw_error(log, cw_side_line(side, side->setup.stroke.line),
                    "an offset of %s is out of reach; the arm leaves the surface %s from the axis, "
                    "so keep the whole stroke within that",
                    cw_say_length(offset, side->units).text,
                    cw_say_size(on->wanted + excess, side->units).text);
}

static cw_status refuse_jammed(const cw_side *side, cw_log *log)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const cw_where where = cw_side_line(side, linkage->line);
    const cw_units units = side->units;
    if (side->coupler_solved)
        return cw_error(log, where,
                        "no coupler centres the stroke with an arm-angle of %s°; use one well "
                        "inside 0° to 180°, or a smaller offset",
                        cw_say_angle(linkage->arm_angle).text);
    if (linkage->kind == CW_SLIDER_CRANK)
        return cw_error(log, where,
                        "the linkage cannot turn fully: a coupler of %s does not span the offset; "
                        "use one longer than %s plus the crank",
                        cw_say_length(linkage->coupler, units).text,
                        cw_say_length(fabs(linkage->offset), units).text);
    return cw_error(log, where,
                    "the linkage cannot turn fully: a coupler of %s does not join this frame and "
                    "rocker; use one well between %s and %s, or leave it out to have it solved",
                    cw_say_length(linkage->coupler, units).text,
                    cw_say_length(fabs(linkage->frame - linkage->rocker), units).text,
                    cw_say_length(linkage->frame + linkage->rocker, units).text);
}

/* The side holds the largest size that runs. */
static cw_status refuse_too_large(const link_search *on, bool jams, cw_log *log)
{
    const cw_side *side = on->side;
    const cw_units units = side->units;
    const cw_figure wanted = cw_say_length(on->wanted, units);
    const char *cause = jams ? "the linkage cannot turn fully" : "the pin cannot reach the surface";
    const double largest = side->crank_solved ? side->stroke : side->setup.linkage.crank;
    const cw_figure offer = cw_say_at_most(largest * (1 - 1e-7), units);
    if (side->crank_solved)
        return cw_error(log, cw_side_line(side, side->setup.stroke.line),
                        "a stroke of %s is out of reach, as %s; the largest is %s", wanted.text,
                        cause, offer.text);
    return cw_error(log, cw_side_line(side, side->setup.linkage.line),
                    "%s with a crank of %s; use %s or less", cause, wanted.text, offer.text);
}

static cw_status find_size(link_search *on, cw_log *log)
{
    cw_side *side = on->side;
    const cw_linkage_setup *linkage = &side->setup.linkage;
    on->wanted = side->crank_solved ? side->setup.stroke.length : linkage->crank;
    if (!side->crank_solved && !side->coupler_solved && runs(on, on->wanted))
        return CW_OK;
    if (!set_size(on, 0))
        return refuse_jammed(side, log);
    if (!runs(on, 0))
        return cw_refuse_unseated(side, log);

    const cw_function excess = {side->crank_solved ? stroke_excess : crank_excess, on};
    const double limit = side->coupler_solved ? CW_PI / 2 : linkage->coupler;
    const double size = cw_root(excess, 0, limit);
    const bool jams = !set_size(on, size + 1e-9 * limit);
    return is_met(excess.at(on, size), on->wanted) ? CW_OK : refuse_too_large(on, jams, log);
}

/* Kozeruk (2020 and 2025), and Filonov (2014), step 4: half the stroke is laid off from where the
 * rocker stands with no crank at all. */
static void solve_approximately(cw_side *side)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double radius = side->curvature == 0 ? side->reach : side->setup.surface.radius;
    cw_side theirs = *side;
    cw_linkage_setup *links = &theirs.setup.linkage;
    links->crank = 0;
    const double rest = cw_linkage_travel(links).least;
    const double end = rest + asin(side->stroke / (2 * radius));
    if (!(end < CW_PI))
        return;
    cw_four_bar_fit(links, (cw_range){rest, end});
    links->crank *= 2;
    links->coupler = linkage->coupler;
    side->crank_approximate = links->crank;
    if (links->crank < cw_longest_crank(links) && measure(&theirs, cw_linkage_travel(links)))
        side->stroke_approximate = theirs.stroke;
}

static void find_centring_links(cw_side *side)
{
    cw_side centred = *side;
    centred.coupler_solved = centred.crank_solved = true;
    centred.arm_angle_solved = false;
    centred.setup.stroke.length = side->stroke;
    centred.setup.stroke.offset = NAN;
    if (find_size(&(link_search){.side = &centred}, NULL) != CW_OK)
        return;
    side->centring_coupler = centred.setup.linkage.coupler;
    side->centring_crank = centred.setup.linkage.crank;
}

cw_status cw_solve_stroke(cw_side *side, cw_log *log)
{
    link_search on = {.side = side};
    CW_TRY(find_middle_swing(&on, log));
    CW_TRY(find_size(&on, log));
    CW_TRY(cw_check_seated(side, log));
    cw_linkage_reversals(&side->setup.linkage, side->reversals);
    if (side->setup.linkage.kind == CW_FOUR_BAR)
        find_centring_links(side);
    if (side->setup.arm.kind != CW_ARM_PLANAR)
        solve_approximately(side);
    return CW_OK;
}
