/* Reads a program's text into the cutter's way over the part. It judges nothing. */
#ifndef CW_VERIFY_REPLAY_H
#define CW_VERIFY_REPLAY_H

#include "model/part/operation.h"
#include "nc/read/gcode.h"
#include "verify/sweep.h"

/* Takes each move with its path, which lasts only for the call. */
typedef struct cw_cutter_move_sink {
    void (*take)(void *context, const cw_move *move, cw_cutter_move path);
    void *context;
} cw_cutter_move_sink;

/* A move whose place on the part the text does not tell, such as one to the machine's home, is
 * left out. */
cw_status cw_replay(const cw_track *track, const cw_machine *machine, const char *text, size_t size,
                    cw_cutter_move_sink sink, cw_log *log);

#endif
