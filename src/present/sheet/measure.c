#include "present/sheet/parts.h"

#include <float.h>

cw_measure cw_measure_of(cw_sheet_quantity quantity, cw_units units)
{
    static const cw_measure measures[] = {
        [CW_IN_LENGTH] = {"mm", 1, CW_SET_MM_DECIMALS},
        [CW_IN_AREA] = {"mm2", 1, 1},
        [CW_IN_SPEED] = {"mm/s", 1, 1},
        [CW_IN_ACCELERATION] = {"mm/s2", 1, 1},
        [CW_IN_DEGREES] = {"deg", CW_DEGREE, 2},
        [CW_IN_DEGREE_RATE] = {"deg/s", CW_DEGREE, 2},
        [CW_IN_RPM] = {"rpm", CW_RPM, 2},
        [CW_IN_SECONDS] = {"s", 1, 3},
        [CW_IN_NEWTONS] = {"N", 1, 1},
        [CW_IN_PERCENT] = {"%", 0.01, 1},
        [CW_IN_RATIO] = {"", 1, 2},
        [CW_IN_TURNS] = {"turns", 1, 0},
    };
    if (units == CW_INCHES && quantity == CW_IN_LENGTH)
        return (cw_measure){"in", CW_INCH, CW_SET_INCH_DECIMALS};
    if (units == CW_INCHES && quantity == CW_IN_AREA)
        return (cw_measure){"in2", CW_INCH * CW_INCH, 3};
    return measures[quantity];
}

double cw_measured(cw_measure measure, double value)
{
    /* 30 degrees must not come back from radians as 29.999999999999996. */
    const double raw = value / measure.size, round_value = round(raw * 1e6) / 1e6;
    return fabs(raw - round_value) <= 4 * DBL_EPSILON * fabs(raw) ? round_value : raw;
}

void cw_list(cw_listing list, const char *key, const char *label, cw_sheet_quantity quantity,
             double value, const char *remark)
{
    if (isnan(value))
        return;
    const cw_measure measure = cw_measure_of(quantity, list.units);
    cw_entry entry = {
        .key = key, .label = label, .value = cw_measured(measure, value), .unit = measure.unit};
    entry.text = cw_fixed(entry.value, measure.decimals);
    cw_snprintf(entry.remark, sizeof entry.remark, "%s", remark);
    CW_PUSH(list.entries, entry);
}
