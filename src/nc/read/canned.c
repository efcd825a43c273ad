/* The drilling cycles of a Fanuc, a Haas and LinuxCNC. */
#include "nc/read/drilling.h"

enum {
    PECKS = 1,
    CLEARS_CHIPS = 2,
    DWELLS = 4,
    FEEDS_OUT = 8,
    TAPS = 16,
    UPWARDS = 32,
    STOPS = 64
};
enum { MOST_REPEATS = 9999 };

/* By G number. */
static const unsigned char cycle_flags[90] = {[73] = PECKS,
                                              [74] = DWELLS | FEEDS_OUT | TAPS,
                                              [76] = DWELLS | STOPS,
                                              [82] = DWELLS,
                                              [83] = PECKS | CLEARS_CHIPS,
                                              [84] = DWELLS | FEEDS_OUT | TAPS,
                                              [85] = FEEDS_OUT,
                                              [86] = DWELLS | STOPS,
                                              [87] = UPWARDS,
                                              [88] = DWELLS | STOPS,
                                              [89] = DWELLS | FEEDS_OUT};

static void keep_words(cw_block_run *run, cw_axis axis)
{
    const cw_gcode_block *block = run->block;
    cw_cycle_words *words = &run->state.cycle;
    if (!words->begun) {
        words->begun = true;
        words->start_level = run->state.position[axis];
        words->start_known = run->state.known & CW_AXIS_BIT(axis);
    }
    if (cw_block_has(block, 'R')) {
        words->r = cw_gcode_length_word(run, 'R');
        words->has_r = true;
    }
    if (block->has.axes & CW_AXIS_BIT(axis)) {
        words->depth = cw_gcode_axis_word(run, (int)axis);
        words->has_depth = true;
    }
    if (cw_block_has(block, 'Q'))
        words->peck = fabs(cw_gcode_length_word(run, 'Q'));
    if (cw_block_has(block, 'P'))
        words->dwell = cw_gcode_dwell_word(run);
}

static cw_hole describe_hole(const cw_block_run *run, cw_axis axis)
{
    const cw_cycle_words *words = &run->state.cycle;
    const int *settings = run->state.settings;
    const unsigned flags = cycle_flags[settings[CW_SET_CYCLE]];
    const bool by_steps = settings[CW_SET_INCREMENTAL];
    const double shift = cw_gcode_shift(run, (int)axis), peck = flags & PECKS ? words->peck : 0;
    cw_hole hole = {.axis = axis,
                    .by_steps = by_steps,
                    .top = words->r + (by_steps ? words->start_level : shift),
                    .first_peck = peck,
                    .peck = peck,
                    .least_peck = peck,
                    .peck_gap = run->reader->rules->motion.peck_gap,
                    .clears_chips = flags & CLEARS_CHIPS,
                    .taps = flags & TAPS,
                    .stops = flags & STOPS,
                    .dwell = flags & DWELLS ? words->dwell : 0};
    hole.bottom = words->depth + (by_steps ? hole.top : shift);
    hole.clear = hole.top;
    if (!settings[CW_SET_RETURN_TO_R] && (words->start_known || by_steps))
        hole.clear = fmax(words->start_level, hole.top);
    hole.feed_out = flags & FEEDS_OUT ? hole.top : NAN;
    /* LinuxCNC's G74, G84 and G89 feed all the way out. */
    if (flags & FEEDS_OUT && flags & DWELLS &&
        run->reader->control->language == CW_LANGUAGE_LINUXCNC)
        hole.feed_out = hole.clear;
    return hole;
}

static cw_status check_cycle(cw_block_run *run, const cw_hole *hole, double repeats)
{
    cw_gcode_reader *reader = run->reader;
    const cw_cycle_words *words = &run->state.cycle;
    const int code = run->state.settings[CW_SET_CYCLE];
    const char letter = CW_AXIS_LETTERS[hole->axis];
    if (!words->has_r || !words->has_depth)
        return cw_gcode_refuse(reader, "G%d has no %c; give the cycle's first block both R and %c",
                               code, words->has_r ? letter : 'R', letter);
    if (hole->bottom > hole->top && !(cycle_flags[code] & UPWARDS))
        return cw_gcode_refuse(reader, "the hole's bottom lies above R; put %c below R", letter);
    /* A Haas can give its pecks by I, J and K, which are reported as not modelled. */
    if (cycle_flags[code] & PECKS && words->peck == 0 && !reader->summary.unmodelled_line)
        return cw_gcode_refuse(reader, "G%d has no depth of peck; give a Q above 0", code);
    if (words->dwell < 0)
        return cw_gcode_refuse(reader, "a dwell cannot be negative; drop the minus sign");
    if (repeats < 0 || repeats > MOST_REPEATS || repeats != floor(repeats))
        return cw_gcode_refuse(reader, "%s is no count of holes; give a whole number up to %d",
                               cw_trimmed(repeats, 3).text, MOST_REPEATS);
    return repeats > 0 ? cw_gcode_check_holes(run, hole, repeats) : CW_OK;
}

/* LinuxCNC first rises to R, and from R it climbs to the clear level on its way to the hole. */
static cw_status go_to_hole(cw_block_run *run, const cw_hole *hole)
{
    const unsigned bit = CW_AXIS_BIT(hole->axis), axes = run->block->has.axes & ~bit;
    double *level = &run->state.position[hole->axis];
    const bool rises =
        run->reader->rules->motion.rises_to_r && (run->state.known & bit || hole->by_steps);
    cw_block_run trial = *run;
    cw_gcode_path path;
    CW_TRY(cw_gcode_find_target(&trial, axes, &path));
    if (rises && run->state.cycle.start_level < hole->top)
        CW_TRY(cw_gcode_rapid_to_level(run, hole, hole->top));
    cw_move move;
    cw_gcode_begin_move(run, CW_MOVE_RAPID, &move);
    CW_TRY(cw_gcode_find_target(run, axes, &path));
    if (rises && *level <= hole->top) {
        path.step[hole->axis] = hole->clear - *level;
        *level = hole->clear;
    }
    if (!axes && path.step[hole->axis] == 0)
        return CW_OK;
    move.named = axes;
    cw_gcode_end_move(run, &move);
    cw_gcode_time_rapid(run->reader->control, &path, &move);
    return cw_gcode_send(run, &move);
}

cw_status cw_gcode_canned_cycle(cw_block_run *run)
{
    const cw_gcode_block *block = run->block;
    const cw_axis axis = cw_plane_axis(&run->state, 2);
    keep_words(run, axis);
    if (!block->has.axes && !cw_block_has(block, 'R'))
        return CW_OK;
    const char counter =
        run->reader->rules->motion.repeats_by_k && cw_block_has(block, 'K') ? 'K' : 'L';
    const double repeats = cw_block_has(block, counter) ? cw_block_value(block, counter) : 1;
    const cw_hole hole = describe_hole(run, axis);
    CW_TRY(check_cycle(run, &hole, repeats));
    for (int i = 0; i < (int)repeats; i++) {
        CW_TRY(go_to_hole(run, &hole));
        CW_TRY(cw_gcode_drill(run, &hole));
        /* G98 goes back to a level that the program has not told. */
        if (!run->state.settings[CW_SET_RETURN_TO_R] && !run->state.cycle.start_known)
            run->state.known &= ~CW_AXIS_BIT(axis);
    }
    return CW_OK;
}
