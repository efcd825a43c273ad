/* Which cutter would meet a form-tolerance that the cam file's own does not. */
#ifndef CW_VERIFY_CUTTER_SIZE_H
#define CW_VERIFY_CUTTER_SIZE_H

#include "model/part/cam.h"

/* The tidy size nearest to the file's whose ideal pass leaves little enough; 0 if there is none.
 * It lies towards the roller's size, which leaves nothing, and so may be larger. */
double cw_cutter_for_form_tolerance(const cw_track *track);

#endif
