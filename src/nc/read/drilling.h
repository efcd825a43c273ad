/* Drilling cycles: each language describes a hole, and drilling.c makes its strokes. */
#ifndef CW_NC_READ_DRILLING_H
#define CW_NC_READ_DRILLING_H

#include "nc/read/run.h"

/* Levels along the drilling axis, in millimetres from the work offset's zero. */
typedef struct cw_hole {
    cw_axis axis;
    bool by_steps; /* the levels were measured from the drill, and make its place no better known */
    double top, bottom;                 /* where the feed starts and ends */
    double feed_out;                    /* the level to feed back to; NaN for none */
    double clear;                       /* where the drill is left */
    double first_peck;                  /* its depth below `top`; 0 for a single stroke */
    double peck, peck_loss, least_peck; /* the second peck, and how each later one shrinks */
    double peck_gap;                    /* how far above its last depth the next peck starts */
    double first_feed;                  /* a factor on F for the first peck; 0 for none */
    bool clears_chips;                  /* goes back to `top` after each peck */
    bool taps;                          /* the spindle turns the other way on the way out */
    bool stops;                         /* the spindle stands on the way out */
    double dwell, peck_dwell;           /* seconds */
} cw_hole;

/* ---- drilling.c */

/* Refuses the holes if there is no feed for them, or if they take the program past its limit. */
cw_status cw_gcode_check_holes(cw_block_run *run, const cw_hole *hole, double count);
cw_status cw_gcode_rapid_to_level(cw_block_run *run, const cw_hole *hole, double level);
cw_status cw_gcode_drill(cw_block_run *run, const cw_hole *hole);

/* ---- canned.c: G73 to G89 */

cw_status cw_gcode_canned_cycle(cw_block_run *run);

/* ---- cycles.c: a Sinumerik's */

/* Makes the block's move, if it `travels`, and then its own call or the modal one. */
cw_status cw_gcode_call_cycle(cw_block_run *run, bool travels);

#endif
