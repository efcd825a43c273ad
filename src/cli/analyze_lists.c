/* analyze: the tables, of the sections and of the whole turn. */
#include "cli/analyze.h"

#include <stdlib.h>

/* Each of these four writes the row, if it has one, for the section with this index. */

static void put_section(const analysis *of, const cw_table_writer *table, long index)
{
    const cw_section section = cw_section_at(&of->track->development, index);
    const double from = cw_wrap_angle(section.from);
    const bool round = cw_is_round(section.kind);
    cw_add_row(table, (cw_cell[]){
                          {.words = cw_section_name(section.kind)},
                          {in_degrees(from)},
                          {in_degrees(from + (section.to - section.from))},
                          {cw_section_state_along(&section, 0).value / of->unit},
                          {cw_section_state_along(&section, 1).value / of->unit},
                          {cw_is_straight(section.kind) ? section.slope * CW_TURN / of->unit : NAN},
                          {round ? section.radius / of->unit : NAN},
                          {round ? in_degrees(cw_wrap_angle(section.angle)) : NAN},
                          {round ? section.height / of->unit : NAN},
                          {section.line},
                          {.words = section.kind == CW_MOVE ? section.law->name : ""}});
}

static void put_join(const analysis *of, const cw_table_writer *table, long index)
{
    cw_join join;
    if (!cw_join_before(&of->track->development, index, &join))
        return;
    const cw_section after = cw_section_at(&of->track->development, index);
    /* The slope is the same on both sides, so the curvature jumps as the bend does. */
    const cw_state jump = {.slope = cw_section_state_along(&after, 0).slope,
                           .bend = of->track->cam->blank.plate ? NAN : join.bend_jump};
    cw_add_row(table, (cw_cell[]){{in_degrees(join.angle)},
                                  {join.height / of->unit},
                                  {in_degrees(join.u0)},
                                  {cw_curvature(jump, of->track->cam->blank.outer) * of->unit},
                                  {cw_curvature(jump, of->track->cam->blank.inner) * of->unit}});
}

static void put_corner(const analysis *of, const cw_table_writer *table, long index)
{
    const cw_corner corner = cw_corner_before(&of->track->development, index);
    if (corner == CW_SMOOTH)
        return;
    const cw_section after = cw_section_at(&of->track->development, index);
    cw_add_row(table, (cw_cell[]){{in_degrees(cw_wrap_angle(after.from))},
                                  {cw_section_state_along(&after, 0).value / of->unit},
                                  {.words = corner == CW_INSIDE_CORNER ? "inside" : "outside"}});
}

static void put_jump(const analysis *of, const cw_table_writer *table, long index)
{
    cw_jump jump;
    if (!cw_jump_before(of->track, index, &jump))
        return;
    const double speed = of->duty ? of->duty->speed : NAN;
    cw_add_row(table, (cw_cell[]){{in_degrees(jump.angle)},
                                  {jump.by.value / of->unit},
                                  {jump.by.slope / of->unit},
                                  {jump.by.bend / of->unit},
                                  {jump.by.slope * speed / of->unit},
                                  {jump.by.bend * speed * speed / of->unit}});
}

typedef struct listing {
    const char *key, *title;
    void (*put_row)(const analysis *of, const cw_table_writer *table, long index);
    cw_column columns[12];
} listing;

static const listing listings[] = {
    {"sections",
     "Sections (at, height: a crest or low point)",
     put_section,
     {{"kind", 8, CW_WORDS},
      {"from", 7, 3},
      {"to", 7, 3},
      {"from_height", 0, 4},
      {"to_height", 0, 4},
      {"pitch", 9, 4},
      {"r", 8, 4},
      {"at", 7, 3},
      {"height", 8, 4},
      {"line", 0, 0},
      {"law", 0, CW_WORDS}}},
    {"joins",
     "Smooth joins (the slope is continuous, the curvature is not)",
     put_join,
     {{"angle", 7, 3},
      {"height", 9, 4},
      {"u0", 10, 6},
      {"curvature_jump_r_max", 0, 5},
      {"curvature_jump_r_min", 0, 5}}},
    {"corners",
     "Sharp corners",
     put_corner,
     {{"angle", 7, 3}, {"height", 9, 4}, {"kind", 0, CW_WORDS}}},
    {"jumps",
     "Jumps in the follower's motion (per radian; with <service>, also per second)",
     put_jump,
     {{"angle", 7, 3},
      {"height", 9, 4},
      {"velocity_per_rad", 0, 4},
      {"acceleration_per_rad2", 0, 4},
      {"velocity", 9, 2},
      {"acceleration", 0, 1}}},
};

static void put_listing(analysis *of, const listing *list)
{
    cw_buffer *out = of->json.out;
    const size_t start = out->size;
    if (of->notation == CW_AS_TEXT)
        cw_buffer_printf(out, "\n%s\n", list->title);
    const cw_table_writer table = cw_start_table(&of->json, list->key, of->notation, list->columns);
    const size_t headed = out->size;
    const long first = cw_first_section(&of->track->development);
    for (size_t i = 0; i < of->track->development.sections.count; i++)
        list->put_row(of, &table, first + (long)i);
    cw_end_table(&table);
    if (of->notation == CW_AS_TEXT && out->size == headed)
        cw_buffer_truncate(out, start); /* no heading without rows */
}

static void put_crossings(analysis *of)
{
    static const cw_column columns[] = {{"angle", 7, 3}, {"to_flank", 0, CW_WORDS}, {0}};
    cw_crossings crossings = {0};
    cw_find_crossings(of->duty, &crossings);
    if (of->notation == CW_AS_TEXT)
        cw_buffer_puts(of->json.out, crossings.count ? "\nThe roller crosses the groove\n"
                                                     : "\nThe roller stays on one flank\n");
    if (of->notation != CW_AS_TEXT || crossings.count) {
        const cw_table_writer table = cw_start_table(&of->json, "crossings", of->notation, columns);
        for (size_t i = 0; i < crossings.count; i++)
            cw_add_row(&table,
                       (cw_cell[]){{in_degrees(crossings.items[i].angle)},
                                   {.words = crossings.items[i].to_lifting ? "lower" : "upper"}});
        cw_end_table(&table);
    }
    of->json.out->failed |= crossings.failed;
    free(crossings.items);
}

void put_listings(analysis *of)
{
    for (size_t i = 0; i < CW_COUNT(listings); i++)
        put_listing(of, &listings[i]);
    if (of->duty && of->track->groove)
        put_crossings(of);
}

void put_sections_alone(analysis *of)
{
    put_listing(of, &listings[0]);
}

static void put_contact(const analysis *of, const cw_table_writer *table, double degrees)
{
    const cw_contact at = cw_contact_at(of->track, degrees * CW_DEGREE);
    const cw_loads loads = of->duty ? cw_loads_at(of->duty, &at) : (cw_loads){NAN, {NAN, NAN}, NAN};
    const double speed = of->duty ? of->duty->speed : NAN;
    const double sharpest = at.crest.value >= at.hollow.value ? at.crest.value : -at.hollow.value;
    cw_add_row(table, (cw_cell[]){{degrees},
                                  {at.follower.value / of->unit},
                                  {at.follower.slope / of->unit},
                                  {at.follower.bend / of->unit},
                                  {in_degrees(at.pressure_angle)},
                                  {sharpest * of->unit},
                                  {at.pitch_crest.value * of->unit},
                                  {at.follower.slope * speed / of->unit},
                                  {at.follower.bend * speed * speed / of->unit},
                                  {in_unit(of, loads.force, CW_FORCE)},
                                  {in_unit(of, loads.stress.value, CW_STRESS)},
                                  {in_unit(of, loads.torque, CW_TORQUE)}});
}

void put_turn(analysis *of, double step_degrees)
{
    enum { WITHOUT_SERVICE = 7 };
    cw_column columns[] = {
        {"angle", 7, 3},
        {"height", 9, 4},
        {"velocity_per_rad", 0, 4},
        {"acceleration_per_rad2", 0, 4},
        {"pressure_angle", 0, 3},
        {"curvature", 0, 5},
        {"pitch_curvature", 0, 5},
        {"velocity", 9, 2},
        {"acceleration", 0, 1},
        {"force", 9, 2},
        {"stress", 8, 1},
        {"torque", 9, 3},
        {0},
    };
    if (!of->duty)
        columns[WITHOUT_SERVICE].name = NULL;
    const cw_table_writer table = cw_start_table(&of->json, NULL, of->notation, columns);
    for (long i = 0; angle_of_row(i, step_degrees) < 360; i++)
        put_contact(of, &table, angle_of_row(i, step_degrees));
    cw_end_table(&table);
}
