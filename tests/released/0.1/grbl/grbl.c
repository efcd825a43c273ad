/* A plug-in for grbl with a rotary axis, such as grbl-Mega-5X. See docs/plug-ins.md.
 *
 * grbl has no tool changer and no table of lengths: put the cutter in, and set Z0 with its tip. */
#include <camwright/plug_in.h>

static void open_program(cw_writer *writer, const cw_post_job *job)
{
    (void)writer; /* a program has no name and no number */
    (void)job;
}

static void retract(cw_writer *writer, const cw_post_job *job)
{
    cw_block(writer, "G53 G0 Z%s", cw_spell(writer, CW_LENGTH, job->retract).text);
}

static void start(cw_writer *writer, const cw_post_job *job)
{
    cw_word(writer, "G17 %s G40 G90", job->inches ? "G20" : "G21");
    cw_feed_mode_word(writer, false);
    cw_end_block(writer);
    retract(writer, job);
}

static void load_tool(cw_writer *writer, const cw_post_job *job, const cw_post_tool *tool)
{
    cw_block(writer, "G%d", job->work_offset);
    cw_start_spindle(writer, tool);
    cw_block(writer, "G4 P3"); /* grbl does not wait for the spindle to reach its speed */
}

static void rapid(cw_writer *writer, const cw_post_job *job, const cw_post_tool *tool,
                  const cw_post_move *move)
{
    (void)job;
    (void)tool;
    cw_modal(writer, CW_GROUP_MOTION, "G0");
    cw_axis_words(writer, move);
    cw_end_block(writer);
}

static void cut(cw_writer *writer, const cw_post_job *job, const cw_post_move *move)
{
    (void)job;
    const cw_post_feed feed = cw_timed_if_turning(move);
    cw_feed_mode_word(writer, feed.inverse_time);
    cw_modal(writer, CW_GROUP_MOTION, "%s", cw_cut_code(move));
    cw_axis_words(writer, move);
    cw_centre_words(writer, move);
    cw_feed_word(writer, &feed);
    cw_end_block(writer);
}

static void unload_tool(cw_writer *writer, const cw_post_job *job, const cw_post_tool *tool)
{
    cw_stop_spindle(writer, tool);
    retract(writer, job);
}

static void finish(cw_writer *writer, const cw_post_job *job)
{
    (void)job;
    cw_block(writer, "M30");
}

static const cw_dialect grbl = {
    .name = "grbl",
    .language = "linuxcnc", /* of which these programs use a small part */
    .modes = CW_BIT(CW_MODE_INVERSE_TIME),
    .angle_forms = CW_BIT(CW_ANGLE_ABSOLUTE),
    .most_feed = {99999, 3999},
    .most_per_block = 6000, /* a hundred blocks a second, which a serial line can keep up with */
    .comment_open = "(",
    .comment_close = ")",
    .comment_marks = ".:-+=/_", /* grbl obeys !, ? and ~ even within a comment */
    .three_axes = true,
    .arcs = true,
    .one_tool = true,
    .open = open_program,
    .start = start,
    .load_tool = load_tool,
    .rapid = rapid,
    .cut = cut,
    .unload_tool = unload_tool,
    .finish = finish,
};

CW_PLUG_IN(grbl);
