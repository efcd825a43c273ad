/* The last step in reading a cam: its size, and whether it will work. */
#ifndef CW_MODEL_PART_SIZING_H
#define CW_MODEL_PART_SIZING_H

#include "model/part/mechanics.h"

/* Solves base-radius="auto", refuses a cam that cannot be made, and warns of one that will run
 * badly. */
cw_status cw_check_track(cw_track *track, cw_log *log);

/* max-pressure-angle, or else the usual 30 degrees; 35 for a swinging follower. */
double cw_pressure_angle_limit(const cw_track *track);

#endif
