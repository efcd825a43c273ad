#include "verify/replay.h"

#include "model/part/surface.h"
#include "nc/read/work_frame.h"

typedef struct replay {
    const cw_track *track;
    cw_machine machine;
    cw_cutter_move_sink sink;
    cw_move move;
} replay;

static cw_pose pose_of_move(const void *context, double p)
{
    const replay *of = context;
    return cw_work_pose_along(&of->machine, &of->move, p);
}

static cw_status take_move(void *context, const cw_move *move)
{
    replay *of = context;
    const unsigned height = CW_AXIS_BIT(CW_Z);
    unsigned place = CW_AXIS_BIT(CW_X) | CW_AXIS_BIT(CW_Y);
    if (cw_table_axis_of(of->track->cam) != CW_NO_AXIS)
        place |= CW_AXIS_BIT(cw_rotary_axis(&of->machine));
    if (move->kind == CW_MOVE_HOME || ((place | height) & ~move->known_after) ||
        (place & ~move->known_before))
        return CW_OK;
    of->move = *move;
    if (!(move->known_before & height)) /* it comes down from above the blank */
        of->move.from[CW_Z] = fmax(cw_surface_of(of->track)->ceiling(of->track), move->to[CW_Z]);
    const bool curved = move->kind != CW_MOVE_LINE && move->kind != CW_MOVE_RAPID;
    const double radius = cw_cutter_numbered(of->track->cam, move->state.tool)->diameter / 2;
    of->sink.take(of->sink.context, &of->move,
                  (cw_cutter_move){pose_of_move, of, curved, move->line, radius});
    return CW_OK;
}

cw_status cw_replay(const cw_track *track, const cw_machine *machine, const char *text, size_t size,
                    cw_cutter_move_sink sink, cw_log *log)
{
    replay of = {.track = track, .machine = cw_machine_under(track->cam, machine), .sink = sink};
    const cw_control control = cw_control_of(&of.machine, track->cam->units);
    cw_gcode_summary summary;
    return cw_gcode_read_text("(program)", text, size, &control, (cw_move_sink){take_move, &of},
                              &summary, log);
}
