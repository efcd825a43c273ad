/* Work offsets, and the codes that shift their zero: G10, G52 and G92. */
#include "nc/read/run.h"

/* Until a program chooses, we take it to run in the first. */
static cw_work_offset *offset_numbered(cw_gcode_reader *reader, int number)
{
    cw_work_offset *offsets = reader->memory.offsets;
    if (number > CW_OFFSET_ADDITIONAL)
        return &offsets[CW_NAMED_OFFSETS + number - CW_OFFSET_ADDITIONAL - 1];
    if (number > CW_OFFSET_G59_POINT)
        return &offsets[59 - 54 + number - CW_OFFSET_G59_POINT];
    return &offsets[number ? number - 54 : 0];
}

cw_work_offset *cw_gcode_offset(cw_gcode_reader *reader, const cw_gcode_state *state)
{
    return offset_numbered(reader, state->settings[CW_SET_WORK_OFFSET]);
}

double cw_gcode_shift(const cw_block_run *run, int axis)
{
    const cw_gcode_memory *memory = &run->reader->memory;
    return cw_gcode_offset(run->reader, &run->state)->moved[axis] + memory->shift[axis] +
           memory->local_zero[axis];
}

static cw_status read_p(cw_gcode_reader *reader, const cw_gcode_block *block, int least, int most,
                        int *number)
{
    const double p = cw_block_value(block, 'P');
    if (!cw_block_has(block, 'P') || p < least || p > most || p != floor(p))
        return cw_gcode_refuse(
            reader, "P names no work offset; give it a whole number from %d to %d", least, most);
    *number = (int)p;
    return CW_OK;
}

/* A Fanuc takes G54 P2 for G54.1 P2, where nothing else in the block has a use for P. */
static bool is_additional(const cw_gcode_reader *reader, const cw_gcode_block *block,
                          const cw_gcode_state *state)
{
    const int number = state->settings[CW_SET_WORK_OFFSET];
    return number == CW_OFFSET_ADDITIONAL ||
           (number == 54 && reader->control->language == CW_LANGUAGE_FANUC &&
            cw_block_has(block, 'P') && !state->settings[CW_SET_CYCLE] &&
            !cw_block_sets(block, CW_SET_ACTION));
}

cw_status cw_gcode_choose_offset(cw_gcode_reader *reader, const cw_gcode_block *block,
                                 cw_gcode_state *state)
{
    if (is_additional(reader, block, state)) {
        int p = 0;
        CW_TRY(read_p(reader, block, 1, CW_ADDITIONAL_OFFSETS, &p));
        state->settings[CW_SET_WORK_OFFSET] = CW_OFFSET_ADDITIONAL + p;
    }
    const cw_work_offset *old = cw_gcode_offset(reader, &reader->state),
                         *new = cw_gcode_offset(reader, state);
    if (old == new)
        return CW_OK;
    state->known &= old->stated & new->stated;
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (state->known & CW_AXIS_BIT(axis))
            state->position[axis] +=
                (old->zero[axis] - old->moved[axis]) - (new->zero[axis] - new->moved[axis]);
    return CW_OK;
}

/* How far the zero must move for the axis to stand where the block says. */
static double shift_to_word(cw_block_run *run, int axis)
{
    const double wanted = cw_gcode_axis_word(run, axis) + cw_gcode_shift(run, axis);
    if (!(run->state.known & CW_AXIS_BIT(axis)))
        run->state.position[axis] = wanted;
    run->state.known |= CW_AXIS_BIT(axis);
    return run->state.position[axis] - wanted;
}

static void warn_of_unknown_place(const cw_block_run *run, const char *code)
{
    if (run->block->has.axes & ~run->state.known)
        cw_gcode_unmodelled(run->reader, code, "setting the zero from wherever an axis stands");
}

cw_status cw_gcode_set_position(cw_block_run *run)
{
    cw_gcode_memory *memory = &run->reader->memory;
    if (!run->block->has.axes)
        return cw_gcode_refuse(run->reader, "G92 names no axis; write it as in G92 X0");
    warn_of_unknown_place(run, "G92");
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        if (run->block->has.axes & CW_AXIS_BIT(axis)) {
            memory->local_zero[axis] = 0;
            const double further = shift_to_word(run, axis);
            memory->shift[axis] += further;
        }
    }
    return CW_OK;
}

cw_status cw_gcode_clear_shift(cw_block_run *run)
{
    cw_gcode_memory *memory = &run->reader->memory;
    const bool all = run->reader->rules->motion.one_shift;
    if (all && run->block->has.axes)
        return cw_gcode_refuse(run->reader,
                               "G92.1 and G92.2 take no axis; give the move a block of its own");
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (all || run->block->has.axes & CW_AXIS_BIT(axis))
            memory->shift[axis] = memory->local_zero[axis] = 0;
    return CW_OK;
}

cw_status cw_gcode_set_local_zero(cw_block_run *run)
{
    cw_gcode_memory *memory = &run->reader->memory;
    double *zero = run->reader->rules->motion.one_shift ? memory->shift : memory->local_zero;
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (run->block->has.axes & CW_AXIS_BIT(axis))
            zero[axis] = cw_gcode_axis_word(run, axis);
    return CW_OK;
}

/* G10 L20 on a LinuxCNC: as G92, but kept with the offset. */
static void touch_off(cw_block_run *run, cw_work_offset *offset)
{
    if (offset != cw_gcode_offset(run->reader, &run->state)) {
        cw_gcode_unmodelled(run->reader, "G10 L20", "touching off another work offset");
        offset->stated &= ~run->block->has.axes;
        return;
    }
    warn_of_unknown_place(run, "G10 L20");
    offset->stated &= run->state.known | ~run->block->has.axes;
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        if (run->block->has.axes & CW_AXIS_BIT(axis)) {
            const double further = shift_to_word(run, axis);
            offset->zero[axis] += further;
            offset->moved[axis] += further;
        }
    }
}

/* Once an offset has been used, its moves go on being measured from the zero that it had then. */
static void state_zero(cw_block_run *run, cw_work_offset *offset, bool by_steps)
{
    const unsigned lost =
        by_steps ? 0 : run->block->has.axes & ~(offset->used ? offset->stated : 0);
    if (lost && offset->used)
        cw_gcode_unmodelled(run->reader, "G10", "replacing a zero that only the control knows");
    if (offset == cw_gcode_offset(run->reader, &run->state))
        run->state.known &= ~lost;
    for (int axis = CW_X; axis < CW_AXES; axis++) {
        if (run->block->has.axes & CW_AXIS_BIT(axis)) {
            const double further =
                cw_gcode_axis_word(run, axis) - (by_steps ? 0 : offset->zero[axis]);
            offset->zero[axis] += further;
            offset->moved[axis] += lost & CW_AXIS_BIT(axis) ? 0 : further;
        }
    }
    offset->stated |= lost;
    if (lost && !offset->used)
        cw_gcode_warn(run->reader, "G10 overwrites a work offset; moves are measured from its new "
                                   "zero, wherever that lies on the part");
}

static cw_status send_zero(cw_block_run *run, const cw_work_offset *offset)
{
    const int index = (int)(offset - run->reader->memory.offsets);
    cw_event zero = {.kind = CW_EVENT_ZERO,
                     .number = 54 + index,
                     .axes = run->block->has.axes,
                     .relative = run->block->has.axes & ~offset->stated};
    if (index >= CW_NAMED_OFFSETS)
        zero.number = CW_OFFSET_ADDITIONAL + 1 + index - CW_NAMED_OFFSETS;
    else if (zero.number > 59)
        zero.number += CW_OFFSET_G59_POINT - 59;
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (zero.axes & CW_AXIS_BIT(axis))
            zero.values[axis] = offset->zero[axis] * cw_axis_unit(axis);
    return zero.axes ? cw_gcode_send_event(run->reader, zero) : CW_OK;
}

cw_status cw_gcode_set_offset(cw_block_run *run)
{
    cw_gcode_reader *reader = run->reader;
    const cw_gcode_block *block = run->block;
    const bool linuxcnc = reader->control->language == CW_LANGUAGE_LINUXCNC;
    const double l = cw_block_value(block, 'L');
    if (l != 2 && l != 20) {
        cw_gcode_unmodelled(reader, "G10", "setting tool data or a parameter");
        return CW_OK;
    }
    const bool additional = l == 20 && !linuxcnc;
    int p = 0;
    CW_TRY(read_p(reader, block, additional,
                  additional ? CW_ADDITIONAL_OFFSETS
                  : linuxcnc ? CW_NAMED_OFFSETS
                             : 6,
                  &p));
    if (cw_block_value(block, 'R') != 0 || (p == 0 && !linuxcnc)) {
        cw_gcode_unmodelled(reader, "G10", "turning a work offset, or moving them all");
        return CW_OK;
    }
    cw_work_offset *offset =
        p == 0 ? cw_gcode_offset(reader, &run->state)
               : &reader->memory.offsets[(additional ? CW_NAMED_OFFSETS : 0) + p - 1];
    offset->line = reader->where.line;
    if (l == 20 && linuxcnc)
        touch_off(run, offset);
    else
        state_zero(run, offset, !linuxcnc && run->state.settings[CW_SET_INCREMENTAL]);
    return send_zero(run, offset);
}

cw_figure cw_say_work_offset(int offset)
{
    if (offset > CW_OFFSET_ADDITIONAL)
        return cw_say("G54.1 P%d", offset - CW_OFFSET_ADDITIONAL);
    if (offset > CW_OFFSET_G59_POINT)
        return cw_say("G59.%d", offset - CW_OFFSET_G59_POINT);
    return offset > 0 ? cw_say("G%d", offset) : (cw_figure){"none chosen"};
}
