/* Carries out one block after another. */
#include "nc/read/drilling.h"

cw_gcode_reader cw_gcode_start(const char *name, const cw_control *control, cw_move_sink sink,
                               cw_log *log)
{
    cw_gcode_reader reader = {.control = control,
                              .rules = cw_gcode_rules_of(control->language),
                              .sink = sink,
                              .log = log,
                              .where = {name, 0},
                              .state = {.feed_unit = 1, .feed_group = CW_LINEAR_AXES}};
    reader.state.settings[CW_SET_MOTION] = reader.rules->first_motion;
    reader.state.settings[CW_SET_RETURN_TO_R] = reader.rules->motion.returns_to_r;
    reader.state.settings[CW_SET_UNITS] = control->inches ? CW_ALL_INCH : CW_ALL_MM;
    reader.state.settings[CW_SET_LENGTH_OFFSET] = !reader.rules->length_needs_code;
    for (int axis = CW_A; axis < CW_AXES; axis++)
        reader.state.degree_length[axis - CW_A] = 1;
    return reader;
}

void cw_gcode_unmodelled(cw_gcode_reader *reader, const char *word, const char *what)
{
    cw_gcode_warn(reader,
                  "%s (%s) is not modelled; from here on, the machine may move otherwise "
                  "than is read",
                  word, what);
    if (reader->summary.unmodelled_line == 0)
        reader->summary.unmodelled_line = reader->where.line;
}

cw_status cw_gcode_send_event(cw_gcode_reader *reader, cw_event event)
{
    const cw_event_sink *sink = &reader->control->events;
    event.line = reader->where.line;
    return sink->take ? sink->take(sink->context, &event) : CW_OK;
}

#define CENTRE_LETTERS                                                                             \
    (CW_LETTER_BIT('I') | CW_LETTER_BIT('J') | CW_LETTER_BIT('K') | CW_LETTER_BIT('R'))

static bool in_arc_mode(const cw_gcode_state *state)
{
    const int motion = state->settings[CW_SET_MOTION];
    return motion == CW_MOTION_CLOCKWISE || motion == CW_MOTION_ANTICLOCKWISE;
}

/* The word along the plane's normal is no part of the centre: some controls take it for a pitch. */
static unsigned centre_letters(const cw_block_run *run)
{
    const char normal = "IJK"[cw_plane_axis(&run->state, 2)];
    return CENTRE_LETTERS & ~(cw_block_value(run->block, normal) != 0 ? CW_LETTER_BIT(normal) : 0);
}

static void warn_of_strange_letters(const cw_block_run *run)
{
    const cw_gcode_rules *rules = run->reader->rules;
    unsigned strange = run->block->has.letters & rules->unmodelled_letters;
    if (!strange)
        return;
    if (run->state.settings[CW_SET_CYCLE])
        strange &= ~(CW_LETTER_BIT('R') | CW_LETTER_BIT('L') |
                     (rules->motion.repeats_by_k ? CW_LETTER_BIT('K') : 0));
    else if (in_arc_mode(&run->state))
        strange &= ~centre_letters(run);
    if (cw_block_sets(run->block, CW_SET_ACCURACY))
        strange &= ~CW_LETTER_BIT('E');
    for (char letter = 'A'; strange && letter <= 'Z'; letter++)
        if (strange & CW_LETTER_BIT(letter))
            cw_gcode_unmodelled(run->reader, (char[]){letter, 0},
                                "a further axis, a corner or a call");
}

static cw_status do_move(cw_block_run *run)
{
    const cw_gcode_block *block = run->block;
    const int motion = run->state.settings[CW_SET_MOTION];
    if (motion == CW_MOTION_UNMODELLED && !run->state.settings[CW_SET_CYCLE]) {
        run->state.known &= ~block->has.axes;
        return CW_OK;
    }
    warn_of_strange_letters(run);
    if (run->state.settings[CW_SET_CYCLE])
        return cw_gcode_canned_cycle(run);
    if (block->has.axes || (in_arc_mode(&run->state) && block->has.letters & CENTRE_LETTERS))
        return block->has.call || run->reader->memory.modal_call.name[0]
                   ? cw_gcode_call_cycle(run, true)
                   : cw_gcode_travel(run, motion);
    return block->has.call ? cw_gcode_call_cycle(run, false) : CW_OK;
}

static cw_status do_dwell(cw_block_run *run)
{
    cw_gcode_reader *reader = run->reader;
    const cw_gcode_block *block = run->block;
    const char letter = reader->rules->dwell_letter;
    if (block->has.axes & ~CW_AXIS_BIT(cw_axis_of(letter)))
        return cw_gcode_refuse(reader,
                               "G4 cannot move an axis; give it a block of its own, with "
                               "its seconds in %c",
                               letter);
    double seconds = 0;
    if (letter != 'P' && cw_block_has(block, letter))
        seconds = cw_gcode_word_value(reader, block, letter, 0.001);
    else if (letter != 'F')
        seconds = cw_gcode_dwell_word(run);
    else if (run->state.rpm > 0) /* S counts the spindle's turns */
        seconds = cw_block_value(block, 'S') * CW_MINUTE / run->state.rpm;
    if (seconds < 0)
        return cw_gcode_refuse(reader, "a dwell cannot be negative; drop the minus sign");
    reader->summary.seconds += seconds;
    return cw_gcode_send_event(reader, (cw_event){.kind = CW_EVENT_DWELL, .number = seconds});
}

static cw_status do_machine_move(cw_block_run *run)
{
    CW_TRY(cw_gcode_machine_move(run));
    cw_event target = {.kind = CW_EVENT_MACHINE_PLACE, .axes = run->block->has.axes};
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (target.axes & CW_AXIS_BIT(axis))
            target.values[axis] = cw_gcode_axis_word(run, axis) * cw_axis_unit(axis);
    return target.axes ? cw_gcode_send_event(run->reader, target) : CW_OK;
}

static cw_status do_look_ahead(cw_block_run *run)
{
    cw_gcode_reader *reader = run->reader;
    const double q = cw_block_value(run->block, 'Q');
    if (!cw_block_has(run->block, 'Q') || (q <= 1 && run->block->has.axes))
        return cw_gcode_refuse(reader, "G05.1 takes Q and no axis; write G05.1 Q1 or G05.1 Q0 in a "
                                       "block of its own");
    if (q != 0 && q != 1)
        cw_gcode_unmodelled(reader, "G05.1", "smoothing the path");
    else if (q == 1 && run->state.settings[CW_SET_LENGTH_OFFSET])
        cw_gcode_warn(reader, "G05.1 Q1 comes while G43 is in force, which a control may refuse; "
                              "put it between G49 and G43");
    return CW_OK;
}

static cw_status do_frame(cw_block_run *run)
{
    if (run->block->has.letters & ~CW_LETTER_BIT('N'))
        cw_gcode_unmodelled(run->reader, "TRANS, ROT, SCALE or MIRROR", "a programmed frame");
    return CW_OK;
}

static cw_status do_nothing(cw_block_run *run)
{
    (void)run;
    return CW_OK;
}

static cw_status do_unmodelled(cw_block_run *run)
{
    run->state.known = 0;
    return CW_OK;
}

cw_status cw_gcode_run_block(cw_gcode_reader *reader, const cw_gcode_block *block)
{
    static cw_status (*const actions[])(cw_block_run *) = {
        [CW_ACTION_MOVE] = do_move,
        [CW_ACTION_DWELL] = do_dwell,
        [CW_ACTION_HOME] = cw_gcode_go_home,
        [CW_ACTION_MACHINE_MOVE] = do_machine_move,
        [CW_ACTION_LOOK_AHEAD] = do_look_ahead,
        [CW_ACTION_SET_POSITION] = cw_gcode_set_position,
        [CW_ACTION_CLEAR_SHIFT] = cw_gcode_clear_shift,
        [CW_ACTION_LOCAL_ZERO] = cw_gcode_set_local_zero,
        [CW_ACTION_SET_OFFSET] = cw_gcode_set_offset,
        [CW_ACTION_FRAME] = do_frame,
        [CW_ACTION_NO_MOVE] = do_nothing,
        [CW_ACTION_UNMODELLED] = do_unmodelled,
    };
    cw_block_run run = {reader, block, reader->state};
    CW_TRY(cw_gcode_set_modes(reader, block, &run.state));
    CW_TRY(actions[cw_block_setting(block, CW_SET_ACTION)](&run));
    if (cw_block_sets(block, CW_SET_STOP))
        CW_TRY(cw_gcode_send_event(
            reader, (cw_event){.kind = CW_EVENT_STOP, .number = block->settings[CW_SET_STOP]}));

    reader->state = run.state;
    reader->summary.blocks++;
    reader->summary.last_line = reader->where.line;
    reader->summary.change_line = run.state.change_line;
    reader->finished = reader->summary.ended = cw_block_sets(block, CW_SET_END);
    return CW_OK;
}
