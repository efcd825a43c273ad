/* Lines, arcs, ellipses and polylines. The coordinates of a LINE, an ELLIPSE and a 3D polyline are
 * the block's own; the others lie in the plane of their extrusion. */
#include "base/units.h"
#include "formats/dxf/pen.h"

enum { CLOSED = 1, IN_SPACE = 8, MESH = 16, POLYFACE = 64 }; /* a polyline's flags */
enum { SPLINE_FRAME = 16 };                                  /* a vertex's: it is off the curve */

/* Writers leave such bulges on straight pieces as noise. */
#define LEAST_BULGE 1e-7

cw_status cw_dxf_draw_line(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    CW_TRY(cw_dxf_draw_to(pen, cw_dxf_point_in(frame, cw_dxf_vector_of(values, 10))));
    CW_TRY(cw_dxf_draw_to(pen, cw_dxf_point_in(frame, cw_dxf_vector_of(values, 11))));
    return cw_dxf_end_run(pen, 0);
}

/* Counter-clockwise. A whole turn may have been rounded, as to 6.2832. */
static double sweep_between(double start, double end)
{
    return fabs(fabs(end - start) - CW_TURN) < 2e-5 ? CW_TURN
                                                    : cw_wrap_angle(fmod(end - start, CW_TURN));
}

static cw_status draw_with_ends(cw_dxf_pen *pen, cw_dxf_conic conic)
{
    conic.from = cw_conic_point(&conic, conic.start);
    conic.to =
        conic.sweep == CW_TURN ? conic.from : cw_conic_point(&conic, conic.start + conic.sweep);
    return cw_dxf_draw_conic(pen, &conic);
}

static cw_dxf_conic circle_in(const cw_dxf_frame *plane, cw_vector centre, double radius)
{
    return (cw_dxf_conic){.centre = cw_dxf_point_in(plane, centre),
                          .u = cw_dxf_direction_in(plane, (cw_vector){radius, 0, 0}),
                          .v = cw_dxf_direction_in(plane, (cw_vector){0, radius, 0}),
                          .sweep = CW_TURN};
}

static cw_dxf_conic circle_of(const cw_dxf_frame *frame, cw_dxf_values values)
{
    const cw_dxf_frame plane = cw_dxf_object_frame(frame, values);
    return circle_in(&plane, cw_dxf_vector_of(values, 10), fabs(cw_dxf_value_of(values, 40, 0)));
}

cw_status cw_dxf_draw_circle(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    return draw_with_ends(pen, circle_of(frame, values));
}

cw_status cw_dxf_draw_arc(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    cw_dxf_conic arc = circle_of(frame, values);
    arc.start = cw_dxf_value_of(values, 50, 0) * CW_DEGREE;
    arc.sweep = sweep_between(arc.start, cw_dxf_value_of(values, 51, 360) * CW_DEGREE);
    return draw_with_ends(pen, arc);
}

cw_status cw_dxf_draw_ellipse(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    const cw_vector major = cw_dxf_vector_of(values, 11);
    const cw_vector minor = cw_vector_plus((cw_vector){0, 0, 0}, cw_dxf_value_of(values, 40, 1),
                                           cw_vector_cross(cw_dxf_extrusion(values), major));
    const double start = cw_dxf_value_of(values, 41, 0), end = cw_dxf_value_of(values, 42, CW_TURN);
    return draw_with_ends(
        pen, (cw_dxf_conic){.centre = cw_dxf_point_in(frame, cw_dxf_vector_of(values, 10)),
                            .u = cw_dxf_direction_in(frame, major),
                            .v = cw_dxf_direction_in(frame, minor),
                            .start = start,
                            .sweep = start == end ? CW_TURN : sweep_between(start, end)});
}

typedef struct vertex {
    cw_vector point;
    double bulge; /* of the piece that starts here: the tangent of a quarter of its sweep */
} vertex;

static cw_status draw_piece(cw_dxf_pen *pen, const cw_dxf_frame *plane, vertex from, cw_vector to)
{
    const cw_vector chord = cw_vector_minus(to, from.point);
    if (fabs(from.bulge) < LEAST_BULGE || (chord.x == 0 && chord.y == 0))
        return cw_dxf_draw_to(pen, cw_dxf_point_in(plane, to));
    const cw_vector centre =
        cw_vector_plus(cw_vector_plus(from.point, 0.5, chord), (1 / from.bulge - from.bulge) / 4,
                       (cw_vector){-chord.y, chord.x, 0});
    const cw_vector spoke = cw_vector_minus(from.point, centre);
    cw_dxf_conic arc = circle_in(plane, centre, cw_vector_length(spoke));
    arc.start = atan2(spoke.y, spoke.x);
    arc.sweep = 4 * atan(from.bulge);
    arc.from = cw_dxf_point_in(plane, from.point);
    arc.to = cw_dxf_point_in(plane, to);
    CW_TRY(cw_dxf_end_run(pen, 0));
    CW_TRY(cw_dxf_draw_conic(pen, &arc));
    return cw_dxf_draw_to(pen, arc.to);
}

typedef struct polyline {
    cw_dxf_values values; /* those not yet read */
    int opener;           /* the code that starts each vertex */
    unsigned flags;
    double elevation;
} polyline;

static bool next_vertex(polyline *line, vertex *found)
{
    cw_dxf_values *rest = &line->values;
    while (rest->count) {
        size_t count = 1;
        while (count < rest->count && rest->items[count].code != line->opener)
            count++;
        const bool is_vertex = rest->items[0].code == line->opener, marked = line->opener == 0;
        const cw_dxf_values own = {rest->items + marked, count - marked};
        *rest = (cw_dxf_values){rest->items + count, rest->count - count};
        if (!is_vertex || (marked && cw_dxf_bits(cw_dxf_value_of(own, 70, 0)) & SPLINE_FRAME))
            continue;
        *found = (vertex){cw_dxf_vector_of(own, 10), 0};
        if (!(line->flags & IN_SPACE)) {
            found->point.z = line->elevation;
            found->bulge = cw_dxf_value_of(own, 42, 0);
        }
        return true;
    }
    return false;
}

static cw_status draw_vertices(cw_dxf_pen *pen, const cw_dxf_frame *frame, polyline line)
{
    const cw_dxf_frame plane =
        line.flags & IN_SPACE ? *frame : cw_dxf_object_frame(frame, line.values);
    vertex first;
    if (!next_vertex(&line, &first))
        return CW_OK;
    CW_TRY(cw_dxf_draw_to(pen, cw_dxf_point_in(&plane, first.point)));
    vertex last = first;
    for (vertex next; next_vertex(&line, &next); last = next)
        CW_TRY(draw_piece(pen, &plane, last, next.point));
    if (line.flags & CLOSED)
        CW_TRY(draw_piece(pen, &plane, last, first.point));
    return cw_dxf_end_run(pen, 0);
}

cw_status cw_dxf_draw_lwpolyline(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    const unsigned flags = cw_dxf_bits(cw_dxf_value_of(values, 70, 0)) & CLOSED;
    return draw_vertices(pen, frame, (polyline){values, 10, flags, cw_dxf_value_of(values, 38, 0)});
}

cw_status cw_dxf_draw_polyline(cw_dxf_pen *pen, const cw_dxf_frame *frame, cw_dxf_values values)
{
    const unsigned flags = cw_dxf_bits(cw_dxf_value_of(values, 70, 0));
    if (flags & (MESH | POLYFACE)) {
        pen->drawing->ignored++;
        return CW_OK;
    }
    return draw_vertices(pen, frame, (polyline){values, 0, flags, cw_dxf_value_of(values, 30, 0)});
}
