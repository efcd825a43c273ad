/* The forces on a running cam. Its parts are rigid, its speed steady, and it has no friction.
 * Forces are in newtons, stresses in N/mm2, torques in N mm, and so masses in tonnes. */
#ifndef CW_MODEL_PART_DYNAMICS_H
#define CW_MODEL_PART_DYNAMICS_H

#include "model/part/mechanics.h"

typedef enum cw_dimension { CW_FORCE, CW_STRESS, CW_TORQUE, CW_MASS, CW_ROTARY_SPEED } cw_dimension;

/* The unit in which a file of these units gives the quantity, and is answered. */
typedef struct cw_unit {
    double size;
    const char *name;
} cw_unit;

cw_unit cw_unit_of(cw_dimension quantity, cw_units units);
cw_figure cw_say_quantity(double value, cw_dimension quantity, cw_units units); /* "12.5 N" */

/* Not by its line: a <service> that --set has added has none. */
static inline bool cw_has_service(const cw_track *track)
{
    return track->service.speed > 0;
}

/* A cam's <service>, in the library's units. It points to the cam. */
typedef struct cw_running_cam {
    const cw_track *track;
    double speed, mass, spring_rate;
    double lowest, rest_force; /* the follower's least height, and the preload plus the load */
    double width;              /* that bears; NaN if the file gives no follower's width */
    double modulus;            /* of the pair: 1 / E* = sum of (1 - nu^2) / E */
    double allowable;          /* NaN if not given */
} cw_running_cam;

/* Only for a cam that has a <service>. */
cw_running_cam cw_running_cam_of(const cw_track *track);

typedef struct cw_loads {
    /* Along the normal. Below 0 it is on a groove's upper flank, or else the follower has left. */
    double force;
    cw_worst stress; /* Hertz's peak pressure; NaN without a width */
    double torque;   /* that drives the cam */
} cw_loads;

cw_loads cw_loads_at(const cw_running_cam *duty, const cw_contact *at);

typedef struct cw_dynamics {
    cw_spot most_force, least_force;
    cw_spot stress; /* the largest; NaN without a width */
    cw_spot torque; /* the largest either way */
    double rms_torque;
    cw_spot lift_off;       /* the speed above which the follower leaves; infinite in a groove */
    double lacking_preload; /* that would keep it on at the running speed; below 0, to spare */
} cw_dynamics;

cw_dynamics cw_dynamics_of(const cw_running_cam *duty);

typedef struct cw_crossing {
    double angle;    /* first, for cw_by_number */
    bool to_lifting; /* else to the returning flank */
} cw_crossing;

typedef CW_ARRAY(cw_crossing) cw_crossings;

/* Appends, in rising angle, where the roller goes over to a groove's other flank. */
void cw_find_crossings(const cw_running_cam *duty, cw_crossings *crossings);

/* Warns of blows, of lift-off below the running speed, and of stress over the allowable. */
void cw_check_service(const cw_track *track, cw_log *log);

#endif
