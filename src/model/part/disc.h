/* A disc cam's outline, in closed form from its development.
 *
 * With of="surface" the outline's radius is base-radius + height. With of="follower" the height is
 * the follower's travel from where it rests on the base circle: along its line if it slides, and
 * along the arc of radius `arm` if it swings. A positive offset or pivot lies on the side of the
 * follower towards which the angle rises. docs/disc-cams.md has the conventions in full.
 *
 * Once cw_check_disc has passed it, every ray from the axis meets the outline just once. So does
 * any outward offset of it, once the loops at its inside corners are cut off. */
#ifndef CW_MODEL_PART_DISC_H
#define CW_MODEL_PART_DISC_H

#include "model/part/cam.h"

/* Places and directions are in the part's frame, with the sense applied and z at 0. */
typedef struct cw_disc_point {
    double angle, height; /* in the development */
    cw_vector point;
    cw_vector normal; /* outward, of unit length */
    cw_vector pitch;  /* the roller's centre; `point` if there is no roller */
    /* One over the radius: above 0 where convex. Where the follower undercuts, the outline's has no
     * meaning; `undercut`, a ratio, is above 0 there and nowhere else. */
    double curvature, pitch_curvature, undercut;
    double pressure_angle; /* above 0 on an in-line follower's rise; 0 for a flat one */
} cw_disc_point;

/* `share` runs from 0 at the section's start to 1 at its end. A step is a radial wall. */
cw_disc_point cw_disc_at(const cw_track *track, const cw_section *section, double share);
cw_disc_point cw_disc_at_angle(const cw_track *track, double angle); /* never on a step */

/* From the end of section `index` - 1 to the start of section `index`. With of="surface" the point
 * stays and the normal swings. With of="follower" an inside corner is a seat: an arc of the roller,
 * or a straight piece for a flat follower. */
cw_disc_point cw_disc_in_corner(const cw_track *track, long index, double share);

/* The angle round the axis of the point that is `reach` out along the normal. It rises with the
 * development's angle in either sense, and counts on past a turn as that does. */
double cw_disc_bearing(const cw_track *track, const cw_disc_point *at, double reach);

/* Where the ray from the axis through `towards` meets the outline. */
cw_disc_point cw_disc_towards(const cw_track *track, cw_vector towards);

typedef struct cw_disc_extreme {
    double value;
    int line; /* of the section */
    cw_disc_point at;
} cw_disc_extreme;

/* The largest value of a measure over all sections. Corners are left out. */
cw_disc_extreme cw_disc_most(const cw_track *track, double (*measure)(const cw_disc_point *at));

/* Refuses a follower that cannot reach, an undercut, and an outline outside the blank. */
cw_status cw_check_disc(const cw_track *track, cw_log *log);

/* Whether cw_check_disc would pass the cam in a blank that is large enough. */
bool cw_disc_can_be_made(const cw_track *track);

#endif
