#include "plan/rough_profile.h"

static long floor_quotient(long index, long count)
{
    return index / count - (index % count < 0);
}

cw_station cw_station_at(const cw_rough_profile *profile, long index)
{
    const long count = (long)profile->count - 1, turns = floor_quotient(index, count);
    const cw_station station = profile->items[index - turns * count];
    return (cw_station){station.round + CW_TURN * (double)turns, station.out};
}

long cw_station_before(const cw_rough_profile *profile, double round)
{
    const long count = (long)profile->count - 1, turns = (long)floor(round / CW_TURN);
    long low = (turns - 1) * count, high = (turns + 2) * count;
    while (high - low > 1) {
        const long middle = low + (high - low) / 2;
        *(cw_station_at(profile, middle).round <= round ? &low : &high) = middle;
    }
    return low;
}

double cw_profile_at(const cw_rough_profile *profile, double round)
{
    const long index = cw_station_before(profile, round);
    const cw_station from = cw_station_at(profile, index), to = cw_station_at(profile, index + 1);
    return from.out + (to.out - from.out) * (round - from.round) / (to.round - from.round);
}

cw_range cw_profile_range(const cw_rough_profile *profile, double from, double to)
{
    const double first = cw_profile_at(profile, from), last = cw_profile_at(profile, to);
    cw_range range = {fmin(first, last), fmax(first, last)};
    for (long i = cw_station_before(profile, from) + 1; cw_station_at(profile, i).round < to; i++)
        range = cw_widened(range, cw_station_at(profile, i).out);
    return range;
}

double cw_station_distance(cw_station station, cw_station from, cw_station to, double radius)
{
    const double run = (to.round - from.round) * radius, rise = to.out - from.out;
    const double along = (station.round - from.round) * radius, above = station.out - from.out;
    const double share =
        cw_clamp((along * run + above * rise) / (run * run + rise * rise + 1e-30), 0, 1);
    const double x = along - share * run, y = above - share * rise;
    return sqrt(x * x + y * y);
}
