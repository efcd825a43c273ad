/* Reads a program into a list of moves. */
#ifndef TESTS_SUPPORT_MOVES_H
#define TESTS_SUPPORT_MOVES_H

#include "nc/read/gcode.h"

/* What it points to lives until the test program ends. The program's name is "p.nc". */
typedef struct move_list {
    cw_status status;
    const cw_move *moves;
    size_t count;
    cw_gcode_summary summary;
    const char *messages;
} move_list;

/* A metric machine whose rapids are 6000 mm and 3600 degrees a minute. */
cw_control test_control(cw_language language, cw_table table);

move_list try_moves(cw_control control, const char *text, size_t size);

/* These fail the test unless the program is read without any message. */
move_list read_moves(cw_control control, const char *text);
move_list fanuc_moves(const char *text);
move_list linuxcnc_moves(const char *text);
move_list sinumerik_moves(const char *text);

cw_move last_move(move_list list);

#endif
