/* The design surface and the blank, in the work frame: all that the check knows of a cam. */
#ifndef CW_MODEL_PART_SURFACE_H
#define CW_MODEL_PART_SURFACE_H

#include "geom/pose.h"
#include "model/part/cam.h"

typedef struct cw_surface_point {
    cw_vector point;      /* with the table at 0 */
    double angle, radius; /* as the drawing has them */
    double cover;         /* the most stock that the blank can have here */
    bool floor;           /* it faces the spindle, and so is cut by the cutter's end */
} cw_surface_point;

/* Each kind of cam has one of these. Its surface is made of patches, which go through the
 * development's sections in order, once or more. */
typedef struct cw_surface {
    size_t (*patches)(const cw_track *track);
    /* `along` and `across` both run from 0 to 1. */
    cw_surface_point (*point)(const cw_track *track, size_t patch, double along, double across);
    /* The Z at and above which a cutter clears the blank, wherever the other axes are. */
    double (*ceiling)(const cw_track *track);
    /* How far up from its tip a cutter is inside the uncut blank; 0 where it is clear of it. */
    double (*immersion)(const cw_track *track, cw_pose pose, double cutter_radius);
    /* How deep a cutter is in the finished part where it need not touch the surface at all, as when
     * it drills into the side. Never more than the truth, and 0 for a slight gouge. */
    double (*burial)(const cw_track *track, cw_pose pose, double cutter_radius);
    /* How far a point of the part's frame is from the nearest face of the blank; above 0 inside it.
     */
    double (*in_blank)(const cw_track *track, cw_vector point);
    /* About how far a point of the blank is from the finished part: above 0 in what is to be cut
     * away, and never more than the truth there. */
    double (*in_waste)(const cw_track *track, cw_vector point);
} cw_surface;

const cw_surface *cw_surface_of(const cw_track *track);

/* `count` points, at even steps of `across` from 0 to 1. */
void cw_points_across(const cw_track *track, size_t patch, double along, int count,
                      cw_surface_point *points);

extern const cw_surface cw_face_surface, cw_disc_surface, cw_barrel_surface,
    cw_follower_face_surface;

#endif
