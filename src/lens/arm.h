/* From the linkage to the tool: how each kind of arm carries it over the surface. */
#ifndef CW_LENS_ARM_H
#define CW_LENS_ARM_H

#include "lens/linkage.h"
#include "lens/side.h"

/* The tool on the surface, in the work frame. NaN where the pin cannot hold it there. */
typedef struct cw_seat {
    cw_mover centre, axis;
} cw_seat;

/* `output` is from cw_linkage_output. */
cw_seat cw_seat_at_output(const cw_side *side, cw_state output);
cw_seat cw_seat_at(const cw_side *side, cw_cranks cranks);
bool cw_is_seated(const cw_seat *seat);
cw_mover cw_seat_pin(const cw_side *side, const cw_seat *seat);

/* Of a planar four-bar or a slider-crank, in the linkage's coordinates. */
cw_pair cw_planar_pin(const cw_side *side, cw_state output);

/* Puts a planar machine's spindle in place, given the middle of the pin's path and the stroke's
 * unit direction in the linkage's coordinates, and sets the side's offset and sideways miss. */
void cw_place_spindle(cw_side *side, cw_vector middle, cw_vector direction);

/* How far the pin moves for each unit that the tool's centre does, by its shank alone. */
double cw_pin_scale(const cw_side *side);

/* Of a hinged arm: l_AB, the hinge's z, and the hinge itself. */
double cw_hinge_to_pin(const cw_arm_setup *arm);
double cw_hinge_level(const cw_side *side);
cw_mover cw_hinge_at(const cw_side *side, cw_state swing);

#endif
