#include "support/brute_force.h"

#include "nc/read/control.h"
#include "support/cams.h"

enum { DEGREES = 360 };

/* Poses this far apart miss the nearest approach of a 10 mm cutter by 0.00004 mm at most. */
#define SPACING 0.04
#define RIM 50.0

typedef struct stance {
    double x, y, z, cosine, sine;
} stance;

typedef CW_ARRAY(stance) stances;

static int degree_of(double angle)
{
    return (int)(cw_wrap_angle(angle) / CW_DEGREE) % DEGREES;
}

static cw_status take(void *context, const cw_move *move)
{
    stances *by_degree = context;
    if (move->kind == CW_MOVE_RAPID || move->kind == CW_MOVE_HOME)
        return CW_OK;
    const double *from = move->from, *to = move->to;
    const double length =
        hypot(hypot(to[CW_X] - from[CW_X], to[CW_Y] - from[CW_Y]), RIM * (to[CW_A] - from[CW_A]));
    const int steps = (int)ceil(length / SPACING) + 1;
    for (int step = 0; step <= steps; step++) {
        double at[CW_AXES];
        cw_move_position(move, (double)step / steps, at);
        require(CW_PUSH(&by_degree[degree_of(at[CW_A])],
                        (stance){at[CW_X], at[CW_Y], at[CW_Z], cos(at[CW_A]), sin(at[CW_A])}));
    }
    return CW_OK;
}

static double nearest(const stances *by_degree, cw_vector point, double cutter_radius)
{
    const int middle = degree_of(atan2(-point.y, point.z));
    const int reach = 2 + (int)(asin(fmin(cutter_radius / hypot(point.y, point.z), 1)) / CW_DEGREE);
    double least = INFINITY;
    for (int degree = middle - reach; degree <= middle + reach; degree++) {
        const stances *near = &by_degree[(degree + DEGREES) % DEGREES];
        for (size_t i = 0; i < near->count; i++) {
            const stance at = near->items[i];
            const double x = point.x - at.x, y = point.y * at.cosine + point.z * at.sine - at.y;
            if (x * x + y * y < least && point.z * at.cosine - point.y * at.sine >= at.z)
                least = x * x + y * y;
        }
    }
    return sqrt(least) - cutter_radius;
}

typedef struct extremes {
    double least, least_at, most, most_at;
} extremes;

static void scan(const stances *by_degree, const brute_grid *grid, double from, double to,
                 int steps, extremes *found)
{
    for (int i = 0; i <= steps; i++) {
        const double along = from + (to - from) * i / steps;
        for (int j = 0; j <= grid->across; j++) {
            const cw_vector point = grid->point(grid->context, along, (double)j / grid->across);
            const double distance = nearest(by_degree, point, grid->cutter_radius);
            if (distance < found->least)
                *found = (extremes){distance, along, found->most, found->most_at};
            if (distance > found->most)
                *found = (extremes){found->least, found->least_at, distance, along};
        }
    }
}

brute_result brute_force(const char *program, const char *machine, brute_grid grid)
{
    stances by_degree[DEGREES] = {0};
    const cw_control control = cw_control_of(machine_of(machine), CW_MILLIMETRES);
    cw_gcode_summary summary;
    assert_int_equal(cw_gcode_read_text("program", program, strlen(program), &control,
                                        (cw_move_sink){take, by_degree}, &summary, NULL),
                     CW_OK);
    /* Stock ends in sharp cusps, so the grid is made finer round the worst points. */
    extremes found = {.least = INFINITY, .most = -INFINITY};
    scan(by_degree, &grid, 0, 1, grid.along, &found);
    const double cell = 1.0 / grid.along, least_at = found.least_at, most_at = found.most_at;
    scan(by_degree, &grid, fmax(least_at - cell, 0), fmin(least_at + cell, 1), 100, &found);
    scan(by_degree, &grid, fmax(most_at - cell, 0), fmin(most_at + cell, 1), 100, &found);
    for (int degree = 0; degree < DEGREES; degree++)
        free(by_degree[degree].items);
    return (brute_result){fmax(-found.least, 0), fmax(found.most, 0)};
}
