/* One side of a lens machine, solved: its settings, and where everything is at any moment.
 *
 * Every place is in the work frame. Its origin is where the spindle's axis meets the surface, and
 * z runs along that axis towards the tool, so a sphere's centre is at z = -1 / curvature. The
 * frame stands still while the spindle turns. A concentric or hinged arm strokes along y.
 *
 * A number is NaN only where its comment says that it may not apply. */
#ifndef CW_LENS_SIDE_H
#define CW_LENS_SIDE_H

#include "base/log.h"
#include "geom/vector.h"
#include "lens/setup.h"

/* The decimals to which a sheet gives a length, and so to which it is set. */
enum { CW_SET_MM_DECIMALS = 2, CW_SET_INCH_DECIMALS = 4 };

/* A plain value with nothing to free. It borrows the setup's strings. */
typedef struct cw_side {
    const char *file;
    cw_units units;
    cw_spindle_setup spindle;
    /* As written, with the defaults filled in and with what was solved: linkage.crank,
     * linkage.coupler, linkage.arm_angle and arm.axis_distance. These stay NaN if absent:
     * stroke.length, stroke.offset, tool.force, the cone's two, and what the kind does not use. */
    cw_side_setup setup;
    bool crank_solved, coupler_solved, arm_angle_solved;

    double curvature;      /* 1 / radius; below zero if concave, 0 if flat */
    double axis_x, axis_y; /* the spindle's, in the linkage's own coordinates; 0 if concentric */

    double stroke;     /* of the tool's centre; for a five-bar, the longest chord of its path */
    double pin_stroke; /* of the pin's ball, which a setter can measure */
    double offset;     /* of the stroke's middle from the axis, as <stroke offset> means it */
    double sideways;   /* how far the stroke passes to one side of the axis; not below zero */
    cw_vector ends[2]; /* of the stroke */
    cw_range distance; /* of the tool's centre from the vertex, along the surface */
    double overhang;   /* the most that the tool's rim passes the work's; below zero if never */

    double turn_time; /* of the (first) crank */
    double cycle;     /* after which the pin's path repeats: `turn_time` but for a five-bar. If that
                         never repeats, a time long enough to show its path */
    int crank_turns[2]; /* signed turns of each crank in a cycle through every position that occurs
                         */
    double max_speed, max_acceleration; /* of the tool's centre */
    cw_range transmission;              /* between coupler and follower; 90° is best */
    int repeats_after; /* crank turns, if a ratio of speeds is near a small fraction; else 0 */

    double reversals[2]; /* crank angles, rising; NaN for a five-bar */
    double
        crank_approximate; /* by the papers' formula; NaN if it gives none, as for a planar arm */
    double stroke_approximate; /* what that crank really gives; NaN if it cannot be run */
    double centring_coupler;   /* the coupler that centres this stroke; NaN if no four-bar's does */
    double centring_crank;     /* and the crank that goes with it */
    double centring_distance;  /* the axis-distance with no sideways miss; NaN if there is none */
    double reach;              /* l_OC; NaN but for a hinged arm over a flat */
    double arm_tilt;           /* theta5 at the stroke's middle; NaN but for a hinged arm */
    double copier_angle, copier_flat; /* NaN but for a concentric arm, tool within lens */
    double full_area;                 /* of contact, with the tool on the axis */
} cw_side;

/* Solves setup->sides[index]. With a NULL log it words no messages. */
cw_status cw_side_solve(const cw_setup *setup, size_t index, cw_side *side, cw_log *log);

/* One in the last of those decimals, in millimetres. */
double cw_setting_step(cw_units units);

/* The tool at one moment. Its point at p moves at velocity + spin x (p - centre), and the work's
 * point there at (0, 0, spindle.rate) x p. */
typedef struct cw_tool_state {
    double crank_angle;                       /* counts on past a turn */
    cw_vector centre, velocity, acceleration; /* of the middle of the working face, C */
    cw_vector axis;                           /* the surface's unit normal at the centre */
    cw_vector spin;                           /* the whole angular velocity */
} cw_tool_state;

cw_tool_state cw_side_tool(const cw_side *side, double time);

/* When the crank is at an angle, counted on past a turn: time 0 is at angle 0, or a five-bar's
 * start1. It is negative for an angle that lies behind the start. */
double cw_side_time(const cw_side *side, double crank_angle);

typedef enum cw_joint {
    CW_JOINT_CRANK_PIVOT,
    CW_JOINT_CRANK_TIP,
    CW_JOINT_SECOND_PIVOT, /* of the rocker or the second crank; the middle of a slider's guide */
    CW_JOINT_SECOND_TIP,   /* of the same; the slider */
    CW_JOINT_HINGE,        /* A. Without a hinge, where the arm leaves the rocker or its shaft */
    CW_JOINT_ARM_END,      /* F, the top of the pin. Without a hinge, the same as the pin */
    CW_JOINT_PIN,          /* B */
    CW_JOINT_TOOL,         /* C */
    CW_JOINTS
} cw_joint;

typedef struct cw_bar {
    cw_joint from, to;
    const char *name; /* "frame", "crank", "coupler", "rocker", "shaft", "arm", "pin" or "shank" */
} cw_bar;

/* The bars to draw, ended by one whose name is NULL. A concentric machine's linkage lies in a
 * plane of y and z; every other's in one of x and y. */
const cw_bar *cw_side_bars(const cw_side *side);

/* Everything at one moment: a row of the table, or a frame of the drawing. */
typedef struct cw_instant {
    double time;
    double crank_angle; /* counts on past a turn */
    double crank_rate;
    cw_vector joints[CW_JOINTS];
    cw_vector pin_velocity, pin_acceleration;
    cw_tool_state tool;
    double speed;        /* of the tool's centre, v_C */
    double acceleration; /* the size of its whole acceleration */
    double distance;     /* of the tool's centre from the vertex, along the surface */
    double transmission;
    double contact_area;
    double force_share; /* contact_area / full_area */
    double force;       /* that holds the pressure steady; NaN without <tool force> */

    /* Angles whose `slope` and `bend` are by time. */
    cw_state swing;                           /* phi5; NaN but for a four-bar */
    cw_state theta5, theta_b, theta_c, psi_c; /* Filonov's; NaN but for a hinged arm */
} cw_instant;

cw_instant cw_side_at_time(const cw_side *side, double time);
cw_instant cw_side_at_angle(const cw_side *side, double crank_angle);

/* Row `k` of setup.stroke.positions, from 0: even steps of the crank, the way that it turns.
 * Its crank_angle is brought within a turn. */
cw_instant cw_side_row(const cw_side *side, int k);

/* A point of the tool as seen from the turning work, in axes that are the work frame's at time 0.
 */
typedef struct cw_trace_point {
    cw_vector position, velocity, acceleration;
    double sliding_speed; /* the size of `velocity`; at a cone, with the cone's own turning */
} cw_trace_point;

/* Any point of the working face: `radius` from the tool's axis, and at `angle` at time 0. */
cw_trace_point cw_side_trace(const cw_side *side, double radius, double angle, double time);

/* The point or cone of setup.point. */
cw_trace_point cw_side_point(const cw_side *side, double time);

/* The area shared by two discs on a surface, whose centres are `distance` apart along it. */
double cw_contact_area(double curvature, double diameter, double other_diameter, double distance);

/* From a disc's centre to its rim, along the surface. */
double cw_rim_distance(double curvature, double diameter);

/* The way along the surface to a place that is `chord` from the vertex in a straight line. */
double cw_vertex_distance(double curvature, double chord);

#endif
