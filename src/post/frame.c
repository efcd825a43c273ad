#include "post/frame.h"

/* Each is the work frame turned about Z. The table's angle is right-handed about the machine's
 * axis (ISO 841), so it changes sign where the cam's axis points against that one. */
static const struct {
    int along;
    double along_sign, across_sign;
} facings[] = {
    [CW_PLUS_X] = {CW_X, 1, 1},   [CW_MINUS_X] = {CW_X, -1, -1}, [CW_PLUS_Y] = {CW_Y, 1, -1},
    [CW_MINUS_Y] = {CW_Y, -1, 1}, [CW_PLUS_Z] = {CW_X, 1, 1},
};

cw_frame cw_frame_of(const cw_machine *machine, const cw_cam *cam)
{
    const bool still = cw_table_axis_of(cam) == CW_NO_AXIS;
    const cw_facing facing = still ? CW_PLUS_Z : machine->rotary.facing;
    return (cw_frame){
        .machine = machine,
        .units = cam->units,
        .along = facings[facing].along,
        .across = facings[facing].along == CW_X ? CW_Y : CW_X,
        .along_sign = facings[facing].along_sign,
        .across_sign = facings[facing].across_sign,
        .sense = facings[facing].along_sign * (machine->rotary.reversed ? -1 : 1),
        .letters = {'X', 'Y', 'Z', (char)(still ? 0 : CW_AXIS_LETTERS[cw_rotary_axis(machine)])}};
}

cw_coordinates cw_frame_vector(const cw_frame *frame, cw_pose vector)
{
    const double unit = cw_unit_size(frame->units);
    cw_coordinates mapped = {{0}};
    mapped.axis[frame->along] = frame->along_sign * vector.x / unit;
    mapped.axis[frame->across] = frame->across_sign * vector.y / unit;
    mapped.axis[CW_Z] = vector.z / unit;
    mapped.axis[CW_FRAME_ROTARY] = frame->sense * vector.a / CW_DEGREE;
    return mapped;
}

cw_pose cw_frame_speeds(const cw_frame *frame)
{
    const cw_speeds *linear = frame->machine->linear;
    return (cw_pose){linear[frame->along].feed, linear[frame->across].feed, linear[CW_Z].feed,
                     frame->machine->rotary.speeds.feed};
}

static double rounded(const cw_frame *frame, int axis, double value)
{
    const double scale =
        pow(10, axis == CW_FRAME_ROTARY ? frame->machine->format.angle_decimals
                                        : cw_length_decimals(frame->machine, frame->units));
    return round(value * scale) / scale;
}

static double position(const cw_frame *frame, cw_pose pose, int axis)
{
    return rounded(frame, axis, cw_frame_vector(frame, pose).axis[axis]);
}

static double whole_turns(double degrees)
{
    return 360 * floor(degrees / 360);
}

void cw_frame_start_at(cw_frame *frame, cw_pose pose)
{
    frame->turns = whole_turns(position(frame, pose, CW_FRAME_ROTARY));
}

static cw_post_axis axis_at(const cw_frame *frame, cw_pose pose, int axis)
{
    const bool rotary = axis == CW_FRAME_ROTARY;
    double to = position(frame, pose, axis);
    if (rotary)
        to -= frame->machine->rotary.table == CW_TABLE_PLAIN ? frame->turns : whole_turns(to);
    return (cw_post_axis){.letter = frame->letters[axis],
                          .rotary = rotary,
                          .form = CW_ANGLE_ABSOLUTE,
                          .to = rounded(frame, axis, to)};
}

/* Only a part that stands still has arcs, and its frame is the machine's own. */
static cw_post_arc arc_of(const cw_frame *frame, const cw_path *path)
{
    if (path->arc.sweep == 0)
        return (cw_post_arc){0};
    const cw_pose spoke = {.x = path->arc.x - path->from.x, .y = path->arc.y - path->from.y};
    return (cw_post_arc){path->arc.sweep > 0 ? 1 : -1, position(frame, spoke, CW_X),
                         position(frame, spoke, CW_Y)};
}

cw_post_move cw_frame_move(const cw_frame *frame, const cw_path *path)
{
    const cw_coordinates square = cw_frame_vector(frame, path->square);
    const cw_coordinates cube = cw_frame_vector(frame, path->cube);
    cw_post_move move = {.arc = arc_of(frame, path)};
    for (int axis = 0; axis < CW_FRAME_AXES && frame->letters[axis]; axis++) {
        cw_post_axis word = axis_at(frame, path->to, axis);
        word.form = word.rotary ? frame->machine->rotary.form : CW_ANGLE_ABSOLUTE;
        word.step = rounded(frame, axis,
                            position(frame, path->to, axis) - position(frame, path->from, axis));
        word.square = square.axis[axis];
        word.cube = cube.axis[axis];
        const bool bends = word.square != 0 || word.cube != 0;
        move.curved |= bends;
        if (bends || word.step != 0 || (move.arc.sense != 0 && axis < CW_Z))
            move.axes[move.count++] = word;
    }
    return move;
}

cw_post_move cw_frame_place(const cw_frame *frame, cw_pose pose, int first, int last)
{
    cw_post_move move = {0};
    for (int axis = first; axis <= last && frame->letters[axis]; axis++)
        move.axes[move.count++] = axis_at(frame, pose, axis);
    return move;
}
