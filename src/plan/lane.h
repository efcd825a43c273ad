/* The cutter's place beside a roller's path. One that stays within the roller's own circle cannot
 * gouge, whichever way it is shifted: the direction decides only where it touches. */
#ifndef CW_PLAN_LANE_H
#define CW_PLAN_LANE_H

#include "model/part/bar.h"
#include "plan/contour.h"

/* A way round the cam at a fixed distance from the roller's path. */
typedef struct cw_lane {
    cw_flank flank;
    double shift; /* towards that flank; below zero for a cutter larger than the roller */
    /* Where it touches the flank: 0 at the roller's end and 1 at the rim, in even steps of the
     * pressure angle. CW_ALONG_X leaves Y at 0. */
    double aim;
} cw_lane;

#define CW_ALONG_X (-1.0)
#define CW_MIDDLE_LANE ((cw_lane){CW_LOWER_FLANK, 0, CW_ALONG_X})

/* The aim of one of several passes that share a flank's depth, as the cam's strategy allows. */
double cw_band_aim(const cw_track *track, int band, int bands);

/* One of `count` lanes that are evenly spread to `shift` on both sides, with an aim of 0. They are
 * numbered from the middle outwards, and the sides take turns. */
cw_lane cw_nth_lane(int number, int count, double shift);

/* With M3, whether a cutter climbs along this flank as the development's angle rises. */
bool cw_flank_climbs_rising(const cw_track *track, cw_flank flank);

/* A whole section of a lane, with s from 0 to 1. The tip is at `tip` + s * `lift`. */
cw_span cw_lane_span(const cw_track *track, cw_lane lane, long section, double tip, double lift);
cw_lane cw_lane_of(const cw_span *span);

cw_pose cw_lane_pose(const cw_track *track, cw_lane lane, double angle, double tip);

/* What a barrel cam's, or a follower face cam's, cw_kind_planner needs. */
cw_status cw_groove_contour(const cw_track *track, cw_contour *contour, cw_log *log);

/* Refuses a cutter that does not fit or whose flutes are too short; of a barrel, the roughing one
 * too. */
cw_status cw_check_groove_cutters(const cw_track *track, cw_log *log);

/* The Z of the finishing cutter's tip. */
double cw_groove_tip(const cw_track *track);

#endif
