/* The crank against time. A speed that follows 1 + e cos(angle) integrates in closed form, as the
 * anomalies of an orbit do, so the time and the angle are exact inverses. */
#include "lens/linkage.h"

#include "lens/side.h"

/* How far a steady crank has turned when one whose speed varies by `variation` is `angle` past
 * its fastest. The opposite variation gives the inverse. */
static double steady_angle(double angle, double variation)
{
    if (variation == 0)
        return angle;
    const double beta = variation / (1 + sqrt(1 - variation * variation));
    return angle - 2 * atan2(beta * sin(angle), 1 + beta * cos(angle));
}

cw_state cw_crank_at_angle(const cw_linkage_setup *linkage, double angle)
{
    const double variation = linkage->variation, past = angle - linkage->fastest_at;
    if (variation == 0)
        return (cw_state){angle, linkage->rate, 0};
    const double scale = linkage->rate / sqrt(1 - variation * variation);
    const double rate = scale * (1 + variation * cos(past));
    return (cw_state){angle, rate, -scale * variation * sin(past) * rate};
}

static double steady_start(const cw_linkage_setup *linkage)
{
    return steady_angle(linkage->start1 - linkage->fastest_at, linkage->variation);
}

cw_cranks cw_cranks_at_time(const cw_linkage_setup *linkage, double time)
{
    const double steady = steady_start(linkage) + linkage->rate * time;
    const double angle = linkage->fastest_at + steady_angle(steady, -linkage->variation);
    return (cw_cranks){cw_crank_at_angle(linkage, angle),
                       {linkage->start2 + linkage->rate2 * time, linkage->rate2, 0}};
}

double cw_side_time(const cw_side *side, double crank_angle)
{
    const cw_linkage_setup *linkage = &side->setup.linkage;
    const double steady = steady_angle(crank_angle - linkage->fastest_at, linkage->variation);
    return (steady - steady_start(linkage)) / linkage->rate + 0.0; /* never a minus zero */
}
