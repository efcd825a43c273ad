/* Where a disc's axis is: at --centre, its bore, its shaft slot, the origin or its centroid. */
#include "import/outline_steps.h"

enum { MOST_BORES = 64, MOST_SEAT_EDGES = 8, MOST_KEYWAY_EDGES = 7, FEW_SIDES = 8 };

static const cw_dxf_point ORIGIN = {0, 0};

typedef struct bore {
    const cw_dxf_curve *arc;
    cw_slot slot; /* if it is the seat at the end of one */
    int score;
} bore;

typedef struct bores {
    bore items[MOST_BORES];
    size_t count;
} bores;

static const cw_dxf_curve *longest_arc(const cw_chain *chain)
{
    const cw_edge *best = NULL;
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++)
        if (edge->sweep > 0 && (!best || cw_edge_length(edge) > cw_edge_length(best)))
            best = edge;
    return best ? best->curve : NULL;
}

static bool lies_on(const cw_edge *edge, const cw_dxf_curve *arc)
{
    return edge->sweep > 0 && cw_distance(edge->curve->centre, arc->centre) < 1e-4 * arc->radius &&
           fabs(edge->curve->radius - arc->radius) < 1e-4 * arc->radius;
}

bool cw_is_circle(const cw_chain *chain)
{
    for (size_t i = 0; i < chain->count; i++)
        if (!lies_on(&chain->edges[i], chain->edges[0].curve))
            return false;
    return chain->closed;
}

const cw_dxf_curve *cw_bore_arc(const cw_chain *chain)
{
    const cw_dxf_curve *arc = chain->closed ? longest_arc(chain) : NULL;
    if (!arc)
        return NULL;
    double sweep = 0;
    size_t others = 0;
    for (const cw_edge *edge = chain->edges; edge < chain->edges + chain->count; edge++) {
        if (lies_on(edge, arc))
            sweep += edge->sweep;
        else if (++others > MOST_KEYWAY_EDGES ||
                 (edge->sweep != 0 && cw_edge_length(edge) > arc->radius / 4))
            return NULL;
    }
    return sweep > 230 * CW_DEGREE && cw_chain_size(chain) < 2.8 * arc->radius ? arc : NULL;
}

/* Whether two edges are a slot's walls: straight, opposed, and longer than the seat is round. */
static bool are_walls(const cw_edge *in, const cw_edge *out, const cw_dxf_curve *seat)
{
    return cw_is_line(in) && cw_is_line(out) &&
           cos(cw_edge_heading(in, 0) - cw_edge_heading(out, 0)) < -cos(10 * CW_DEGREE) &&
           cw_distance(in->to, out->from) < 2.1 * seat->radius &&
           cw_distance(in->from, seat->centre) > 1.5 * seat->radius &&
           cw_distance(out->to, seat->centre) > 1.5 * seat->radius;
}

/* A fillet or a chamfer between a slot's wall and the rim. */
static bool is_lip(const cw_edge *edge, const cw_edge *wall, const cw_dxf_curve *seat)
{
    const double off = fabs(sin(cw_edge_heading(edge, 0.5) - cw_edge_heading(wall, 0)));
    return !cw_is_flattened(edge) && cw_edge_length(edge) < 2 * seat->radius && off < 0.85;
}

/* The slot, if any, whose seat is the hollow arc at `index`. */
static cw_slot slot_around(const cw_chain *outline, size_t index)
{
    const cw_dxf_curve *seat = outline->edges[index].curve;
    index += outline->count * (MOST_SEAT_EDGES + 1);
    for (size_t span = 2; span <= MOST_SEAT_EDGES && span + 1 < outline->count; span++)
        for (size_t first = index - 1; first + span > index; first--) {
            const cw_edge *in = cw_edge_at(outline, first),
                          *out = cw_edge_at(outline, first + span);
            if (!are_walls(in, out, seat))
                continue;
            const bool room = span + 3 < outline->count;
            const size_t before = room && is_lip(cw_edge_at(outline, first - 1), in, seat);
            const size_t after = room && is_lip(cw_edge_at(outline, first + span + 1), out, seat);
            return (cw_slot){(first - before) % outline->count, span + 1 + before + after};
        }
    return (cw_slot){0};
}

static void list_bores(const cw_drawn_curves *sheet, const cw_chain *outline, bores *found)
{
    for (size_t i = 0; i < outline->count && found->count < MOST_BORES / 2; i++) {
        const cw_slot slot = outline->edges[i].sweep < 0 ? slot_around(outline, i) : (cw_slot){0};
        if (slot.count > 0)
            found->items[found->count++] = (bore){outline->edges[i].curve, slot, 0};
    }
    for (size_t i = 0, tried = 0; i < sheet->chains.count && found->count < MOST_BORES; i++) {
        const cw_chain *chain = &sheet->chains.items[i];
        const cw_dxf_curve *arc = cw_bore_arc(chain);
        if (!arc || chain->area > 0.999 * outline->area || arc->centre.x < outline->low.x ||
            arc->centre.x > outline->high.x || arc->centre.y < outline->low.y ||
            arc->centre.y > outline->high.y || ++tried > (size_t)2 * MOST_BORES)
            continue;
        if (cw_chain_holds(outline, arc->centre))
            found->items[found->count++] = (bore){arc, {0}, cw_is_circle(chain) ? 0 : 4};
    }
}

/* A keyway speaks for a bore, and so does lying at the origin or at the centre of a dwell. One of
 * several of a size is more likely a bolt hole. */
static void weigh_bores(const cw_drawn_curves *sheet, const cw_chain *outline, bores *found)
{
    for (bore *hole = found->items; hole < found->items + found->count; hole++) {
        const cw_dxf_point centre = hole->arc->centre;
        bool dwell = false, alone = true;
        for (const cw_edge *edge = outline->edges; edge < outline->edges + outline->count; edge++)
            dwell |= edge->sweep > 0 && edge->sweep < 6 &&
                     edge->curve->radius > cw_chain_size(outline) / 5 &&
                     cw_distance(edge->curve->centre, centre) <= sheet->gap;
        for (const bore *other = found->items; other < found->items + found->count; other++)
            alone &= fabs(other->arc->radius - hole->arc->radius) > sheet->gap ||
                     cw_distance(other->arc->centre, centre) <= sheet->gap;
        hole->score += 3 * (cw_distance(centre, ORIGIN) <= sheet->gap) + 2 * dwell + alone;
        if (!alone && cw_distance(centre, outline->centroid) < hole->arc->radius / 2)
            hole->score++;
    }
}

/* The best that is not about the same point as `besides`, which may be NULL. */
static const bore *best_bore(const bores *found, const bore *besides, double gap)
{
    const bore *best = NULL;
    for (const bore *hole = found->items; hole < found->items + found->count; hole++) {
        if (hole->score == 0 ||
            (besides && cw_distance(hole->arc->centre, besides->arc->centre) <= gap))
            continue;
        if (!best || hole->score > best->score ||
            (hole->score == best->score && hole->arc->radius > best->arc->radius))
            best = hole;
    }
    return best;
}

static void say_bore(const cw_drawn_curves *sheet, const bores *found, const bore *best)
{
    cw_note(sheet->log, ((cw_where){sheet->file, best->arc->line}),
            "the centre is that of the %s of diameter %s at %s",
            best->slot.count > 0 ? "shaft's seat" : "bore",
            cw_trimmed(2 * best->arc->radius, 4).text, cw_say_point(best->arc->centre).text);
    const bore *second = best_bore(found, best, sheet->gap);
    if (second && second->score == best->score)
        cw_warn(sheet->log, ((cw_where){sheet->file, second->arc->line}),
                "the hole of diameter %s could be the bore too; if it is, give --centre %s",
                cw_trimmed(2 * second->arc->radius, 4).text,
                cw_say_point(second->arc->centre).text);
}

/* Why a shape without a bore is not to be taken for a cam, or NULL. */
static const char *unlike_a_cam(const cw_drawn_curves *sheet, const cw_chain *outline)
{
    bool polygon = outline->count <= FEW_SIDES;
    for (size_t i = 0; i < outline->count; i++) {
        polygon &= cw_is_line(&outline->edges[i]);
        if (outline->edges[i].joint && cw_distance(outline->edges[i].from, ORIGIN) <= sheet->gap &&
            cw_turn_before(outline, i) > 50 * CW_DEGREE)
            return "a sector with its point at the origin, not a whole outline";
    }
    if (polygon && !(sheet->disc && cw_chain_holds(outline, ORIGIN)))
        return "a polygon of a few straight sides";
    if (cw_chain_holds(outline, ORIGIN))
        return NULL;
    return outline->area < 0.3 * pow(cw_chain_size(outline), 2) ? "long and narrow, like a slot"
                                                                : NULL;
}

static cw_status axis_without_bore(const cw_drawn_curves *sheet, const cw_chain *outline,
                                   cw_dxf_point *axis)
{
    const cw_where where = cw_where_edge(sheet, outline->edges);
    const cw_point_text centroid = cw_say_point(outline->centroid);
    const char *unlike = unlike_a_cam(sheet, outline);
    if (unlike)
        return cw_error(sheet->log, where,
                        "the closed curve around %s has no bore and is %s; draw the whole cam, or "
                        "if this is it, give its axis with --centre X,Y",
                        centroid.text, unlike);
    const bool origin = cw_chain_holds(outline, ORIGIN);
    *axis = origin ? ORIGIN : outline->centroid;
    if (!origin)
        cw_warn(sheet->log, where,
                "no bore, and the origin is outside the outline, so its centroid %s is taken as "
                "the centre; a cam's axis is seldom there: give it with --centre X,Y",
                centroid.text);
    else if (sheet->centred || cw_distance(outline->centroid, ORIGIN) <= sheet->gap)
        cw_note(sheet->log, where, "no bore, so the origin is taken as the centre");
    else
        cw_warn(sheet->log, where,
                "no bore, so the origin is taken as the centre; for the outline's centroid give "
                "--centre %s",
                centroid.text);
    return CW_OK;
}

cw_status cw_find_axis(const cw_drawn_curves *sheet, const cw_chain *outline, cw_dxf_point *axis,
                       cw_slot *slot)
{
    bores found = {0};
    list_bores(sheet, outline, &found);
    weigh_bores(sheet, outline, &found);
    const bore *best = best_bore(&found, NULL, sheet->gap);
    if (sheet->options->has_centre) {
        *axis = (cw_dxf_point){sheet->options->centre_x, sheet->options->centre_y};
    } else if (best) {
        *axis = best->arc->centre;
        say_bore(sheet, &found, best);
    } else {
        CW_TRY(axis_without_bore(sheet, outline, axis));
    }
    for (const bore *hole = found.items; hole < found.items + found.count; hole++)
        if (hole->slot.count > slot->count &&
            cw_distance(hole->arc->centre, *axis) < hole->arc->radius)
            *slot = hole->slot;
    if (slot->count == 0 && !cw_chain_holds(outline, *axis))
        return cw_error(sheet->log, cw_where_edge(sheet, outline->edges),
                        "the centre %s is outside the outline around %s; give a point on the cam's "
                        "axis with --centre X,Y",
                        cw_say_point(*axis).text, cw_say_point(outline->centroid).text);
    return CW_OK;
}
