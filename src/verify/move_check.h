/* One move under the eye of a cw_conduct, and how to speak of it. */
#ifndef CW_VERIFY_MOVE_CHECK_H
#define CW_VERIFY_MOVE_CHECK_H

#include "verify/moves.h"

typedef struct cw_watch {
    cw_conduct *conduct;
    const cw_move *move;
    unsigned faults_before; /* in the move before */
} cw_watch;

static inline const cw_cutter *cw_cutter_in_use(const cw_watch *at)
{
    return cw_cutter_numbered(at->conduct->cam, at->move->state.tool);
}

/* The text does not tell which operation a move is of. A cutter that does both may be at either. */
static inline bool cw_may_be_roughing(const cw_watch *at)
{
    const cw_cam *cam = at->conduct->cam;
    return cam->rough.line && cw_cutter_in_use(at)->number == cam->rough.cutter.number;
}

static inline bool cw_may_be_finishing(const cw_watch *at)
{
    return cw_cutter_in_use(at)->number == at->conduct->cam->cutter.number;
}

/* No point of the part passes the cutter by a longer way than this, but for a polynomial's bulge.
 */
static inline double cw_longest_way(const cw_watch *at)
{
    const cw_axis rotary = cw_rotary_axis(at->conduct->machine);
    return cw_move_length(at->move) +
           at->conduct->cam->blank.outer * fabs(at->move->to[rotary] - at->move->from[rotary]);
}

/* Up is the one way out that is free wherever the cutter stands. */
static inline bool cw_only_rises(const cw_move *move)
{
    for (int axis = CW_X; axis < CW_AXES; axis++)
        if (axis == CW_Z ? move->to[axis] < move->from[axis] : move->to[axis] != move->from[axis])
            return false;
    return true;
}

typedef enum cw_doubt {
    CW_DOUBT_START,
    CW_DOUBT_LENGTH,
    CW_DOUBT_TOOL,
    CW_DOUBT_DOGLEG,
    CW_DOUBT_UNITS,
    CW_DOUBT_ZERO,
    CW_DOUBT_SPINDLE,
    CW_DOUBT_STOP,
    CW_DOUBT_DEPTH,
    CW_DOUBT_FEED
} cw_doubt;

/* A finding at the move's line. Of a fault that goes on for many moves, only the first gets one. */
#define cw_object(at, fault, ...)                                                                  \
    ((at)->conduct->faults |= CW_BIT(fault),                                                       \
     (at)->faults_before & CW_BIT(fault)                                                           \
         ? (void)0                                                                                 \
         : cw_find((at)->conduct->findings, fault, (at)->move->line, __VA_ARGS__))

/* A warning at the move's line, once in a program. */
#define cw_wonder(at, doubt, ...)                                                                  \
    ((at)->conduct->doubts & CW_BIT(doubt)                                                         \
         ? (void)0                                                                                 \
         : ((at)->conduct->doubts |= CW_BIT(doubt),                                                \
            cw_warn((at)->conduct->log, ((cw_where){(at)->conduct->file, (at)->move->line}),       \
                    __VA_ARGS__)))

#endif
