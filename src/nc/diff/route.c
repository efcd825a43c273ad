/* Divides blocks into chords. */
#include "nc/diff/trace.h"

#include <stdlib.h>

/* How many even chords keep within `sag` of the course. The sag falls with their number squared. */
static double count_chords(cw_block_path path, const cw_chord *ends, double sag)
{
    double count = path.bends > 0 ? path.bends : 1, worst = 0;
    for (int axis = CW_A; axis < CW_AXES; axis++)
        count =
            cw_greater(count, ceil(fabs(ends->to.at[axis] - ends->from.at[axis]) / CW_WIDEST_TURN));
    if (path.bends == 0 || !(count <= CW_MOST_LEGS))
        return count;
    const cw_axis_scale scale = {{1, 1, 1, path.radius, path.radius, path.radius}};
    const double least = count;
    cw_chord chord = {.to = ends->from};
    for (int i = 0; i < (int)count; i++) {
        chord = (cw_chord){chord.to, path.at(path.context, (i + 1) / count)};
        const cw_position middle = path.at(path.context, (i + 0.5) / count);
        const cw_position straight = cw_chord_at(&chord, 0.5);
        worst = cw_greater(worst, cw_separation(&scale, &middle, &straight));
    }
    return cw_greater(least > path.bends ? least : 1, ceil(count * sqrt(worst / sag)));
}

cw_status cw_route_add(cw_route *route, cw_block_path path, cw_leg model, double tolerance,
                       const char *file, cw_log *log)
{
    const cw_chord ends = {path.at(path.context, 0), path.at(path.context, 1)};
    const double count = count_chords(path, &ends, cw_greater(tolerance / 10, 1e-5));
    if (!(count + (double)route->legs.count <= CW_MOST_LEGS))
        return cw_error(log, ((cw_where){file, model.line}),
                        "the path takes more than %d chords to compare; split the program, or "
                        "give a wider tolerance",
                        CW_MOST_LEGS);
    model.starts |= route->legs.count == 0;
    if (model.starts)
        CW_PUSH(&route->corners, ends.from);
    model.seconds /= (float)count;
    const bool ends_block = model.ends;
    for (int i = 1; i <= (int)count; i++) {
        model.corner = (uint32_t)route->corners.count - 1;
        model.ends = ends_block && i == (int)count;
        CW_PUSH(&route->corners, i == (int)count ? ends.to : path.at(path.context, i / count));
        CW_PUSH(&route->legs, model);
        model.starts = false;
    }
    return route->corners.failed || route->legs.failed ? cw_no_memory(log) : CW_OK;
}

static cw_position on_table(const void *chord, double p)
{
    return cw_onto_table(cw_chord_at(chord, p), CW_C);
}

cw_status cw_route_onto_table(cw_route *route, double tolerance, const char *file, cw_log *log)
{
    cw_route turned = {0};
    cw_status status = CW_OK;
    for (size_t i = 0; i < route->legs.count && status == CW_OK; i++) {
        const cw_chord chord = cw_leg_chord(route, i);
        const bool turns = chord.from.at[CW_C] != chord.to.at[CW_C];
        cw_leg model = route->legs.items[i];
        model.unsteady |= turns;
        status = cw_route_add(&turned, (cw_block_path){on_table, &chord, turns ? 4 : 0, 0}, model,
                              tolerance, file, log);
    }
    cw_route_free(route);
    *route = turned;
    return status;
}

double cw_route_measure(cw_route *route, const cw_axis_scale *scale)
{
    double along = 0;
    for (size_t i = 0; i < route->legs.count; i++) {
        const cw_chord chord = cw_leg_chord(route, i);
        const double length = sqrt(cw_chord_dot(scale, &chord, &chord));
        route->legs.items[i].along = along;
        route->legs.items[i].length = (float)length;
        along += length;
    }
    return along;
}

void cw_route_free(cw_route *route)
{
    free(route->corners.items);
    free(route->legs.items);
}
