/* A disc's outline by brute force: what is left of each ray from the axis once a roller, a flat
 * face or a cutter has been everywhere. It uses no normal and no derivative. */
#ifndef TESTS_SUPPORT_ENVELOPE_H
#define TESTS_SUPPORT_ENVELOPE_H

#include "model/part/cam.h"

enum { RAYS = 360 };

typedef struct envelope {
    double radii[RAYS];
} envelope;

double ray_angle(int ray);

/* Of the cam it takes the follower, the base radius and the sense; `lift` gives the motion. */
envelope follower_envelope(const cw_cam *cam, double (*lift)(double angle));

/* Of a LinuxCNC program in X, Y and C, wherever the cutter's tip is below `depth`. */
envelope program_envelope(const char *program, double cutter_radius, double depth);

double furthest_apart(const envelope *a, const envelope *b);

/* The motion of samples/disc-cam.xml. */
double sample_lift(double angle);

#endif
