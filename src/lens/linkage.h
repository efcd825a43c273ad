/* The linkages, in their own plane and coordinates. Every default must be filled in. */
#ifndef CW_LENS_LINKAGE_H
#define CW_LENS_LINKAGE_H

#include "geom/chain.h"
#include "lens/setup.h"

/* The cranks' angles, with their rates by time. Only a five-bar has a second. */
typedef struct cw_cranks {
    cw_state first, second;
} cw_cranks;

cw_cranks cw_cranks_at_time(const cw_linkage_setup *linkage, double time);
/* The first crank's angle, with the rates that it has there. */
cw_state cw_crank_at_angle(const cw_linkage_setup *linkage, double angle);

/* Where a link of length `first` from the origin meets one of length `second` from `to`: on the
 * left of the line to `to` if `hand` is 1, on its right if -1. NaN if they do not meet. */
cw_pair cw_links_meet(cw_pair to, double first, cw_state second_squared, double hand);

/* A four-bar's rocker angle, or a slider's x, with its rates by whatever the crank's are. */
cw_state cw_linkage_output(const cw_linkage_setup *linkage, cw_state crank);
/* That motion's extremes, in closed form. */
cw_range cw_linkage_travel(const cw_linkage_setup *linkage);
/* The crank's angles at those extremes, rising. */
void cw_linkage_reversals(const cw_linkage_setup *linkage, double angles[2]);
/* Every shorter crank turns fully. Not above zero if none does. */
double cw_longest_crank(const cw_linkage_setup *linkage);
/* Sets the crank and the coupler with which a four-bar's rocker has this travel. */
void cw_four_bar_fit(cw_linkage_setup *linkage, cw_range travel);

cw_pair cw_five_bar_pin(const cw_linkage_setup *linkage, cw_cranks cranks);
/* Between the tips of its two cranks. */
double cw_five_bar_gap(const cw_linkage_setup *linkage, cw_cranks cranks);

/* The places of the first four of cw_joint, with z = 0. */
void cw_linkage_joints(const cw_linkage_setup *linkage, cw_cranks cranks, cw_vector joints[4]);
double cw_transmission_angle(const cw_linkage_setup *linkage, cw_cranks cranks);

#endif
