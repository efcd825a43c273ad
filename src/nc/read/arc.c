/* An arc's centre and sweep, from I, J and K or from a radius. */
#include "nc/read/run.h"

/* Millimetres: far below any control's resolution, and far above the error in a sum of steps. */
#define SAME_PLACE 1e-7

enum { MOST_TURNS = 9999 };

/* An arc in its plane. */
typedef struct circle {
    double from[2], to[2], centre[2];
    double sense;         /* 1 for G3, -1 for G2 */
    double misfit, slack; /* by how much its words disagree, and may */
} circle;

static double distance(const double a[2], const double b[2])
{
    return hypot(a[0] - b[0], a[1] - b[1]);
}

static char centre_letter(const cw_block_run *run, int which)
{
    return "IJK"[cw_plane_axis(&run->state, which)];
}

static bool centre_is_absolute(const cw_block_run *run, int which)
{
    const unsigned bit = CW_LETTER_BIT(centre_letter(run, which));
    return run->block->has.absolute_centre & bit || run->state.settings[CW_SET_ABSOLUTE_CENTRE];
}

static void centre_from_words(const cw_block_run *run, circle *arc)
{
    const cw_motion_rules *rules = &run->reader->rules->motion;
    for (int i = 0; i < 2; i++)
        arc->centre[i] =
            cw_gcode_length_word(run, centre_letter(run, i)) +
            (centre_is_absolute(run, i) ? cw_gcode_shift(run, (int)cw_plane_axis(&run->state, i))
                                        : arc->from[i]);
    const double radius = distance(arc->from, arc->centre);
    arc->misfit = fabs(distance(arc->to, arc->centre) - radius);
    arc->slack = fmax(rules->radius_slack, rules->radius_slack_ratio * radius);
    /* LinuxCNC allows 0.00283 in an inch program, against 0.0283 in a metric one. */
    if (run->reader->control->language == CW_LANGUAGE_LINUXCNC)
        arc->slack = fmax(arc->slack, rules->radius_slack * cw_gcode_length_unit(&run->state) / 10);
}

/* A negative radius asks for the longer way round. */
static void centre_from_radius(const cw_block_run *run, circle *arc)
{
    const double radius = cw_gcode_length_word(run, 'R'), chord = distance(arc->from, arc->to);
    const double rise = sqrt(fmax(0, radius * radius - chord * chord / 4));
    const double left = arc->sense * copysign(rise, radius) / chord;
    arc->centre[0] = (arc->from[0] + arc->to[0]) / 2 - left * (arc->to[1] - arc->from[1]);
    arc->centre[1] = (arc->from[1] + arc->to[1]) / 2 + left * (arc->to[0] - arc->from[0]);
    arc->misfit = chord / 2 - fabs(radius);
    arc->slack = run->reader->rules->motion.reach_slack;
}

/* Ends that lie in one direction from the centre make a full circle. */
static double sweep_of(const circle *arc, double turns)
{
    const double a[2] = {arc->from[0] - arc->centre[0], arc->from[1] - arc->centre[1]};
    const double b[2] = {arc->to[0] - arc->centre[0], arc->to[1] - arc->centre[1]};
    double angle = arc->sense * atan2(a[0] * b[1] - a[1] * b[0], a[0] * b[0] + a[1] * b[1]);
    if (angle * hypot(a[0], a[1]) < SAME_PLACE)
        angle += CW_TURN;
    return arc->sense * (angle + turns * CW_TURN);
}

/* The whole turns beside the arc itself. */
static cw_status read_turns(const cw_block_run *run, double *turns)
{
    const cw_gcode_block *block = run->block;
    const bool by_p = run->reader->rules->motion.p_counts_turns && cw_block_has(block, 'P');
    *turns = by_p ? cw_block_value(block, 'P') - 1 : block->has.turns ? block->turns : 0;
    if (*turns >= 0 && *turns < MOST_TURNS && *turns == floor(*turns))
        return CW_OK;
    return cw_gcode_refuse(run->reader,
                           "%s is no count of turns; give a whole number from %d to %d",
                           by_p ? "P" : "TURN", by_p, MOST_TURNS - 1 + by_p);
}

static cw_status check_words(const cw_block_run *run)
{
    const cw_gcode_block *block = run->block;
    const char first = centre_letter(run, 0), second = centre_letter(run, 1);
    const bool has_first = cw_block_has(block, first), has_second = cw_block_has(block, second);
    if (cw_block_has(block, 'R'))
        return CW_OK;
    if (!has_first && !has_second)
        return cw_gcode_refuse(
            run->reader, "this arc has no centre in the plane of G%d; give %c and %c, or a radius",
            17 + run->state.settings[CW_SET_PLANE], first, second);
    if (run->state.settings[CW_SET_ABSOLUTE_CENTRE] && !(has_first && has_second))
        return cw_gcode_refuse(run->reader,
                               "under G90.1 a centre needs both its words; give %c and %c", first,
                               second);
    return CW_OK;
}

static cw_status refuse_shape(const cw_block_run *run, const circle *arc)
{
    cw_gcode_reader *reader = run->reader;
    const cw_units units = cw_gcode_length_unit(&run->state) == 1 ? CW_MILLIMETRES : CW_INCHES;
    const double chord = distance(arc->from, arc->to), radius = distance(arc->from, arc->centre);
    if (cw_block_has(run->block, 'R') && chord < SAME_PLACE)
        return cw_gcode_refuse(
            reader,
            "a radius cannot fix an arc that ends where it starts; give a full circle its centre");
    if (cw_block_has(run->block, 'R'))
        return cw_gcode_refuse(reader,
                               "the radius is too small to reach the arc's end; give at least %s",
                               cw_say_error(chord / 2, units).text);
    if (arc->misfit <= arc->slack)
        return cw_gcode_refuse(reader, "this arc has no radius; put its centre away from its ends");
    return cw_gcode_refuse(
        reader,
        "this arc starts %s from its centre and ends %s from it; make the two agree within %s",
        cw_say_error(radius, units).text, cw_say_error(distance(arc->to, arc->centre), units).text,
        cw_say_error(arc->slack, units).text);
}

/* An arc that is given wholly by steps has its shape wherever it starts. */
static bool start_is_lacking(const cw_block_run *run, const cw_move *move)
{
    for (int i = 0; i < 2; i++) {
        const unsigned bit = CW_AXIS_BIT(cw_plane_axis(&run->state, i));
        if (!(move->known_before & bit) && (move->known_after & bit || centre_is_absolute(run, i)))
            return true;
    }
    return false;
}

cw_status cw_gcode_find_arc(cw_block_run *run, cw_move *move)
{
    const cw_axis first = cw_plane_axis(&run->state, 0), second = cw_plane_axis(&run->state, 1);
    circle arc = {.from = {move->from[first], move->from[second]},
                  .to = {move->to[first], move->to[second]},
                  .sense = run->state.settings[CW_SET_MOTION] == CW_MOTION_CLOCKWISE ? -1 : 1};
    double turns;
    CW_TRY(check_words(run));
    CW_TRY(read_turns(run, &turns));
    if (!cw_block_has(run->block, 'R'))
        centre_from_words(run, &arc);
    else if (distance(arc.from, arc.to) >= SAME_PLACE)
        centre_from_radius(run, &arc);
    else if (run->reader->control->language == CW_LANGUAGE_FANUC)
        return CW_OK; /* it makes an arc of no degrees */
    else
        arc.misfit = INFINITY;
    const bool fits = arc.misfit <= arc.slack && distance(arc.from, arc.centre) >= SAME_PLACE &&
                      distance(arc.to, arc.centre) >= SAME_PLACE;
    if (start_is_lacking(run, move))
        cw_gcode_unmodelled(run->reader, arc.sense < 0 ? "G2" : "G3",
                            "an arc from an unknown place");
    else if (!fits)
        return refuse_shape(run, &arc);
    if (fits) {
        move->kind = CW_MOVE_ARC;
        move->arc =
            (cw_move_arc){{first, second}, {arc.centre[0], arc.centre[1]}, sweep_of(&arc, turns)};
    }
    return CW_OK;
}
