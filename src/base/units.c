#include "base/units.h"

static cw_figure with_unit(cw_figure number, cw_units units)
{
    return cw_say("%.40s %s", number.text, cw_unit_name(units));
}

cw_figure cw_say_length(double length, cw_units units)
{
    return with_unit(cw_trimmed(length / cw_unit_size(units), units == CW_INCHES ? 5 : 4), units);
}

cw_figure cw_say_size(double length, cw_units units)
{
    return with_unit(cw_fixed(length / cw_unit_size(units), units == CW_INCHES ? 3 : 2), units);
}

cw_figure cw_say_error(double length, cw_units units)
{
    return with_unit(cw_fixed(length / cw_unit_size(units), units == CW_INCHES ? 5 : 4), units);
}

cw_figure cw_say_angle(double angle)
{
    return cw_trimmed(angle / CW_DEGREE, 3);
}

cw_figure cw_say_time(double seconds)
{
    const double whole = round(seconds), minutes = floor(whole / 60), hours = floor(minutes / 60);
    if (hours > 0)
        return cw_say("%.0f h %.0f min", hours, fmod(minutes, 60));
    return minutes > 0 ? cw_say("%.0f min %.0f s", minutes, fmod(whole, 60))
                       : cw_say("%.0f s", whole);
}

static double tidy_size(double length, cw_units units, double side)
{
    const double size = length / cw_unit_size(units);
    if (!(size > 0))
        return 0;
    const double step = pow(10, floor(log10(size)) - 2);
    return side * ceil(side * size / step - 1e-6) * step * cw_unit_size(units);
}

double cw_tidy_size_below(double length, cw_units units)
{
    return tidy_size(length, units, -1);
}

double cw_tidy_size_above(double length, cw_units units)
{
    return tidy_size(length, units, 1);
}

cw_figure cw_say_at_most(double length, cw_units units)
{
    return cw_say_length(cw_tidy_size_below(length, units), units);
}

cw_figure cw_say_at_least(double length, cw_units units)
{
    return cw_say_length(cw_tidy_size_above(length, units), units);
}
