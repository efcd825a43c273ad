/* The strokes that drill one hole. */
#include "nc/read/drilling.h"

#define SAME_LEVEL 1e-9

/* In one program. A cycle makes many moves from one block, so blocks alone do not bound the time.
 */
enum { MOST_STROKES = 2000000 };

cw_status cw_gcode_check_holes(cw_block_run *run, const cw_hole *hole, double count)
{
    cw_gcode_reader *reader = run->reader;
    if (run->state.settings[CW_SET_FEED_MODE] == CW_INVERSE_TIME)
        return cw_gcode_refuse(reader,
                               "a drilling cycle does not work under G93; write G94 and an F");
    CW_TRY(cw_gcode_check_feed(run));
    const double pecks =
        hole->first_peck > 0 ? fabs(hole->top - hole->bottom) / hole->least_peck : 0;
    const double strokes = reader->memory.strokes + count * (1 + pecks);
    if (!(strokes <= MOST_STROKES))
        return cw_gcode_refuse(
            reader,
            "the drilling cycles make more than %d strokes; use deeper pecks or fewer holes",
            MOST_STROKES);
    reader->memory.strokes = strokes;
    return CW_OK;
}

typedef enum stroke_kind { RAPID, FEED, RAPID_OUT } stroke_kind;

static cw_status stroke(cw_block_run *run, const cw_hole *hole, stroke_kind kind, double level)
{
    cw_gcode_state *state = &run->state;
    const unsigned bit = CW_AXIS_BIT(hole->axis);
    cw_gcode_path path = {0};
    if (hole->by_steps || state->known & bit) {
        path.step[hole->axis] = level - state->position[hole->axis];
        if (fabs(path.step[hole->axis]) < SAME_LEVEL)
            return CW_OK;
    }
    cw_move move;
    cw_gcode_begin_move(run, kind == FEED ? CW_MOVE_LINE : CW_MOVE_RAPID, &move);
    move.state.tapping = hole->taps && kind == FEED;
    move.state.leaving_hole = kind == RAPID_OUT;
    move.named = bit;
    state->position[hole->axis] = level;
    state->known |= hole->by_steps ? 0 : bit;
    cw_gcode_end_move(run, &move);
    if (kind != FEED)
        cw_gcode_time_rapid(run->reader->control, &path, &move);
    else
        CW_TRY(cw_gcode_time_cut(run, &path, &move));
    return cw_gcode_send(run, &move);
}

cw_status cw_gcode_rapid_to_level(cw_block_run *run, const cw_hole *hole, double level)
{
    return stroke(run, hole, RAPID, level);
}

/* All but the last, which ends at the bottom. */
static cw_status peck(cw_block_run *run, const cw_hole *hole)
{
    const double down = hole->bottom < hole->top ? -1 : 1, feed = run->state.feed;
    double depth = hole->first_peck, next = hole->peck;
    run->state.feed *= hole->first_feed > 0 ? hole->first_feed : 1;
    while (depth < fabs(hole->bottom - hole->top) - SAME_LEVEL) {
        CW_TRY(stroke(run, hole, FEED, hole->top + down * depth));
        run->state.feed = feed;
        run->reader->summary.seconds += hole->peck_dwell;
        if (hole->clears_chips)
            CW_TRY(stroke(run, hole, RAPID, hole->top));
        CW_TRY(stroke(run, hole, RAPID, hole->top + down * (depth - hole->peck_gap)));
        depth += fmax(next, hole->least_peck);
        next -= hole->peck_loss;
    }
    run->state.feed = feed;
    return CW_OK;
}

cw_status cw_gcode_drill(cw_block_run *run, const cw_hole *hole)
{
    int *spindle = &run->state.settings[CW_SET_SPINDLE];
    const int sense = *spindle;
    CW_TRY(stroke(run, hole, RAPID, hole->top));
    if (hole->first_peck > 0)
        CW_TRY(peck(run, hole));
    CW_TRY(stroke(run, hole, FEED, hole->bottom));
    run->reader->summary.seconds += hole->dwell;
    *spindle = hole->taps ? -sense : sense;
    if (!isnan(hole->feed_out))
        CW_TRY(stroke(run, hole, FEED, hole->feed_out));
    *spindle = hole->stops ? 0 : sense;
    CW_TRY(stroke(run, hole, RAPID_OUT, hole->clear));
    *spindle = sense;
    return CW_OK;
}
