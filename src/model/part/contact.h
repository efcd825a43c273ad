/* The follower on the cam at one angle, in the same terms for every kind of cam. */
#ifndef CW_MODEL_PART_CONTACT_H
#define CW_MODEL_PART_CONTACT_H

#include "model/part/cam.h"

/* A figure that varies across the cam's width, and the radius at which it is largest. */
typedef struct cw_worst {
    double value, radius;
} cw_worst;

/* A groove's flanks: the lower one lifts the follower, and the upper one brings it down. */
enum { CW_LIFTING, CW_RETURNING, CW_FLANKS };

typedef struct cw_contact {
    double angle; /* in the development */
    /* The follower's travel, and its rates per radian that the cam turns. Where the surface itself
     * is drawn, a roller leads or lags its contact, and the cam turns by `turn_rate` per unit of
     * `angle`. The acceleration is infinite in a hollow that the follower bridges. */
    cw_state follower;
    double turn_rate;
    double pressure_angle; /* above 0 on an in-line follower's rise */
    double leverage;       /* the force along the travel, per unit of force along the normal */
    double radius;         /* at which those hold: r-min, where they are worst; NaN on a plate */
    /* Curvatures, each above 0 where the name fits. A groove gives the worse of its flanks. */
    cw_worst crest, hollow;
    cw_worst pitch_crest;         /* of the path of the roller's centre */
    cw_worst relative[CW_FLANKS]; /* the follower's plus the surface's, which sets the stress */
} cw_contact;

/* Of a curve in the development at one radius; above zero where it is hollow. */
double cw_curvature(cw_state state, double radius);

static inline bool cw_follower_swings(const cw_track *track)
{
    return track->follower.arm > 0;
}

#endif
