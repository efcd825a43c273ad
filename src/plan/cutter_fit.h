/* What a cutter cannot do on a face cam, and how the user is told. */
#ifndef CW_PLAN_CUTTER_FIT_H
#define CW_PLAN_CUTTER_FIT_H

#include "plan/contour.h"

/* The Z of the lowest point of the inner edge that the cutter's side can touch. */
double cw_face_depth_needed(const cw_track *track);

/* The Z at which the tip runs, to cut the inner edge down to the Z that is `needed`. */
double cw_face_tip(const cw_track *track, double needed);

/* Refuses a cutter too large for a hollow or for the bore, and flutes that are too short. */
cw_status cw_face_check_cutter(const cw_track *track, cw_log *log);

/* `place` says where the cutter does not fit, and `largest` is the one that would. */
cw_status cw_face_refuse(const cw_track *track, int line, const char *place, double largest,
                         cw_log *log);

void cw_face_warn_of_fillet(const cw_span *fillet, cw_log *log);

#endif
