/* The part is a stack of rings, each with a vertex for every station, and each joined to the next.
 * They run from the rim through the bands of the cut surface; the blank's faces close both ends. */
#include "present/export/export.h"

#include "present/export/bands.h"

#include <stdlib.h>

typedef struct mesh_builder {
    const cw_track *track;
    cw_mesh *mesh;
    size_t count;     /* of stations */
    double least_gap; /* see cw_least_gap */
    bool reversed;    /* whether triangles are to be turned over */
} mesh_builder;

/* Where a ring meets a face of the blank. Stations at the two ends of a step share a foot. */
typedef struct footing {
    CW_ARRAY(uint32_t) feet; /* vertices */
    CW_ARRAY(size_t) under;  /* for each station, and for the first one again, its foot's index */
} footing;

static uint32_t add_vertex(const mesh_builder *of, cw_vector at)
{
    CW_PUSH(&of->mesh->vertices, at);
    return (uint32_t)of->mesh->vertices.count - 1;
}

static cw_vector vertex(const mesh_builder *of, uint32_t index)
{
    return of->mesh->vertices.items[index];
}

/* Where a wall runs out to nothing, two corners are one vertex and there is no triangle. */
static void add_triangle(const mesh_builder *of, uint32_t a, uint32_t b, uint32_t c, bool cut)
{
    if (a != b && b != c && c != a)
        CW_PUSH(&of->mesh->triangles,
                (cw_triangle){{a, of->reversed ? c : b, of->reversed ? b : c}, cut});
}

/* A ring is named by its first vertex. */
static uint32_t on_ring(const mesh_builder *of, uint32_t ring, size_t station)
{
    return ring + (uint32_t)(station % of->count);
}

static uint32_t add_ring(const mesh_builder *of, const cw_mesh_stations *stations, int band,
                         double across)
{
    const uint32_t ring = (uint32_t)of->mesh->vertices.count;
    for (size_t i = 0; i < stations->count; i++)
        add_vertex(of, cw_band_point(of->track, band, stations->items[i], across));
    return ring;
}

static void join_rings(const mesh_builder *of, uint32_t from, uint32_t to)
{
    for (size_t i = 0; i < of->count; i++) {
        add_triangle(of, on_ring(of, from, i), on_ring(of, from, i + 1), on_ring(of, to, i + 1),
                     true);
        add_triangle(of, on_ring(of, from, i), on_ring(of, to, i + 1), on_ring(of, to, i), true);
    }
}

/* Straight along the axis to `level`; on a disc, straight in to a circle of that radius. */
static cw_vector foot_of(const mesh_builder *of, cw_vector at, double level)
{
    if (!of->track->cam->blank.plate)
        return (cw_vector){level, at.y, at.z};
    const double share = level / hypot(at.x, at.y);
    return (cw_vector){share * at.x, share * at.y, at.z};
}

static void place_feet(const mesh_builder *of, uint32_t ring, double level, footing *base)
{
    const cw_vector first = foot_of(of, vertex(of, ring), level);
    cw_vector last = first;
    for (size_t i = 0; i <= of->count && !base->feet.failed; i++) {
        const cw_vector top = vertex(of, on_ring(of, ring, i)), foot = foot_of(of, top, level);
        const bool home =
            base->feet.count > 2 && cw_vector_distance(foot, first) < of->least_gap / 4;
        if (!home && (i == 0 || cw_vector_distance(foot, last) >= of->least_gap / 4)) {
            CW_PUSH(&base->feet, add_vertex(of, foot));
            last = foot;
        }
        const size_t under = base->feet.count - !home;
        if (cw_vector_distance(top, foot) < of->least_gap && !base->feet.failed)
            base->feet.items[under % base->feet.count] = on_ring(of, ring, i);
        CW_PUSH(&base->under, under);
    }
}

/* The foot that makes a triangle with the ring's edge after a station, counted from a turn back.
 * A step is in line with its own foot, so it takes the next one on the side that has the metal. */
static size_t apex_for(const mesh_builder *of, uint32_t ring, double level, const footing *base,
                       size_t station)
{
    const size_t own = base->under.items[station] + base->feet.count;
    if (base->under.items[station] != base->under.items[station + 1])
        return own;
    const cw_vector from = vertex(of, on_ring(of, ring, station));
    const cw_vector to = vertex(of, on_ring(of, ring, station + 1)),
                    foot = foot_of(of, from, level);
    return cw_vector_distance(to, foot) > cw_vector_distance(from, foot) ? own + 1 : own - 1;
}

static void build_wall(const mesh_builder *of, uint32_t ring, double level, const footing *base)
{
    const uint32_t *feet = base->feet.items;
    const size_t turn = base->feet.count;
    size_t apex = apex_for(of, ring, level, base, of->count - 1) - turn;
    const size_t end = apex + turn;
    for (size_t i = 0; i < of->count; i++) {
        const uint32_t top = on_ring(of, ring, i);
        for (const size_t next = apex_for(of, ring, level, base, i); apex < next && apex < end;
             apex++)
            add_triangle(of, top, feet[(apex + 1) % turn], feet[apex % turn], false);
        add_triangle(of, top, on_ring(of, ring, i + 1), feet[apex % turn], false);
    }
}

/* A fan from the axis. */
static void close_end(const mesh_builder *of, const footing *base, cw_vector centre)
{
    const uint32_t hub = add_vertex(of, centre), *feet = base->feet.items;
    for (size_t i = 0; i < base->feet.count; i++)
        add_triangle(of, feet[i], feet[(i + 1) % base->feet.count], hub, false);
}

/* A tube's two walls have the same stations, but a flank's two edges are at different angles. */
static void close_tube(const mesh_builder *of, const footing *bore, const footing *rim)
{
    const size_t inner = bore->feet.count, outer = rim->feet.count;
    for (size_t i = 0; i < of->count; i++) {
        const size_t *in = &bore->under.items[i], *out = &rim->under.items[i];
        const uint32_t from = bore->feet.items[in[0] % inner], to = rim->feet.items[out[1] % outer];
        add_triangle(of, from, bore->feet.items[in[1] % inner], to, false);
        add_triangle(of, from, to, rim->feet.items[out[0] % outer], false);
    }
}

static double least_radius(const mesh_builder *of, uint32_t ring)
{
    double least = INFINITY;
    for (size_t i = 0; i < of->count; i++) {
        const cw_vector at = vertex(of, on_ring(of, ring, i));
        least = fmin(least, hypot(at.x, at.y));
    }
    return least;
}

static bool close_body(const mesh_builder *of, const uint32_t rings[2], footing bases[2])
{
    const cw_track *track = of->track;
    const cw_range span = cw_body_span(track);
    const bool plate = track->cam->blank.plate;
    const bool tube = !plate && track->cam->blank.core == CW_HOLLOW;
    for (int end = 0; end < 2; end++) {
        mesh_builder side = *of;
        side.reversed ^= end == 0;
        const double level = plate          ? least_radius(of, rings[end]) / 2
                             : end && !tube ? span.most
                                            : span.least;
        footing *base = &bases[end];
        place_feet(&side, rings[end], level, base);
        if (base->feet.failed || base->under.failed || of->mesh->vertices.failed)
            return false;
        build_wall(&side, rings[end], level, base);
        if (!tube)
            close_end(&side, base,
                      plate ? (cw_vector){0, 0, vertex(of, rings[end]).z}
                            : (cw_vector){level, 0, 0});
    }
    if (tube)
        close_tube(of, &bases[1], &bases[0]);
    return !of->mesh->vertices.failed && !of->mesh->triangles.failed;
}

static cw_status build(const cw_track *track, const cw_mesh_stations *stations, double accuracy,
                       cw_mesh *mesh, cw_log *log)
{
    const mesh_builder of = {track, mesh, stations->count, cw_least_gap(track),
                             (track->sense == CW_CLOCKWISE) != (track->cam->blank.plate)};
    const uint32_t rim = add_ring(&of, stations, 0, 0);
    uint32_t last = rim;
    for (int band = 0; band < cw_band_count(track); band++) {
        const int strips = cw_strips_across(track, band, stations, accuracy);
        /* The walls and ends take as many as three strips do. */
        if (mesh->triangles.count + 2 * of.count * (size_t)(strips + 3) > CW_MOST_TRIANGLES)
            return cw_error(log, cw_where_in(track->cam, track->cut.line),
                            "a mesh of this cam would have over %d triangles; give <cut> a larger "
                            "tolerance",
                            CW_MOST_TRIANGLES);
        for (int strip = 1; strip <= strips; strip++) {
            const uint32_t next = add_ring(&of, stations, band, (double)strip / strips);
            join_rings(&of, last, next);
            last = next;
        }
    }
    footing bases[2] = {0};
    const bool closed = !mesh->vertices.failed && close_body(&of, (uint32_t[]){rim, last}, bases);
    for (size_t i = 0; i < CW_COUNT(bases); i++) {
        free(bases[i].feet.items);
        free(bases[i].under.items);
    }
    return closed ? CW_OK : cw_no_memory(log);
}

cw_status cw_mesh_cam(const cw_track *track, double accuracy, cw_mesh *mesh, cw_log *log)
{
    *mesh = (cw_mesh){0};
    cw_mesh_stations stations = {0};
    /* Half of the accuracy goes to the chords, and half to the twist between them. */
    cw_place_stations(track, accuracy / 2, &stations);
    cw_status status;
    if (stations.failed)
        status = cw_no_memory(log);
    else if (stations.count < 8)
        status = cw_error(log, cw_where_in(track->cam, track->cam->blank.line),
                          "the cam is too small beside its blank or its height for a mesh to hold "
                          "it; bring r-min, r-max and start-height nearer together");
    else
        status = build(track, &stations, accuracy / 2, mesh, log);
    free(stations.items);
    return status;
}

void cw_mesh_free(cw_mesh *mesh)
{
    free(mesh->vertices.items);
    free(mesh->triangles.items);
    *mesh = (cw_mesh){0};
}
