/* A Sinumerik's drilling cycles, with their arguments' names from its Programming Manual. */
#include "base/array.h"
#include "nc/read/drilling.h"

#include <string.h>

enum { RTP, RFP, SDIS, DP, DPR, DTB };
enum { FDEP = DPR + 1, FDPR, DAM, DEEP_DTB, DTS, FRF, VARI, AXN, MDEP, VRT, DTD, DIS1 };

/* Newer controls add three arguments that change what the others mean. */
enum { GMODE, DMODE, AMODE, MODES };
enum { DEPTH_AS_GIVEN, DEPTH_RELATIVE, DEPTH_ABSOLUTE };

typedef struct cycle {
    const char *name;
    int modes; /* the place of GMODE */
    bool pecks;
} cycle;

static const cycle cycles[] = {
    {"CYCLE81", DTB + 1, false}, {"CYCLE82", DTB + 1, false}, {"CYCLE83", DIS1 + 1, true}};

static const cycle *find_cycle(const char *name)
{
    for (size_t i = 0; i < CW_COUNT(cycles); i++)
        if (strcmp(cycles[i].name, name) == 0)
            return &cycles[i];
    return NULL;
}

static bool is_given(const cw_cycle_call *call, int place)
{
    return place < call->count && !isnan(call->arguments[place]);
}

static double argument(const cw_cycle_call *call, int place)
{
    return is_given(call, place) ? call->arguments[place] : 0;
}

/* A negative dwell counts the spindle's turns. */
static double dwell_of(const cw_block_run *run, double given)
{
    return given >= 0 ? given : run->state.rpm > 0 ? -given * CW_MINUTE / run->state.rpm : 0;
}

static void describe_pecks(const cw_block_run *run, const cw_cycle_call *call, cw_hole *hole)
{
    const double unit = cw_gcode_length_unit(&run->state);
    const bool absolute = argument(call, FDPR) == 0 && is_given(call, FDEP);
    const double first =
        unit * fabs(absolute ? argument(call, RFP) - argument(call, FDEP) : argument(call, FDPR));
    hole->clears_chips = argument(call, VARI) == 1;
    const double gap = unit * argument(call, hole->clears_chips ? DIS1 : VRT);
    hole->first_peck = first > 0 ? first + unit * fabs(argument(call, SDIS)) : 0;
    hole->peck_loss = unit * fmax(0, argument(call, DAM));
    hole->peck = first - hole->peck_loss;
    hole->least_peck = hole->peck_loss > 0 ? hole->peck_loss : first;
    hole->peck_gap = gap > 0 ? gap : hole->clears_chips ? 0.6 : 1;
    hole->first_feed = argument(call, FRF);
    hole->peck_dwell = dwell_of(run, argument(call, DEEP_DTB)) +
                       (hole->clears_chips ? dwell_of(run, argument(call, DTS)) : 0);
    hole->dwell = dwell_of(run, argument(call, argument(call, DTD) != 0 ? DTD : DEEP_DTB));
}

/* The drill goes from the return plane towards the reference plane. */
static cw_hole describe_hole(const cw_block_run *run, const cycle *kind, const cw_cycle_call *call)
{
    const cw_axis axis = cw_plane_axis(&run->state, 2);
    const double unit = cw_gcode_length_unit(&run->state), face = argument(call, RFP);
    const double mode = fmod(argument(call, kind->modes + AMODE), 10);
    const bool relative =
        mode == DEPTH_AS_GIVEN ? argument(call, DPR) != 0 : mode == DEPTH_RELATIVE;
    const double up = (relative ? argument(call, RTP) < face : argument(call, DP) > face) ? -1 : 1;
    cw_hole hole = {
        .axis = axis,
        .top = unit * (face + up * fabs(argument(call, SDIS))),
        .bottom = unit * (relative ? face - up * fabs(argument(call, DPR)) : argument(call, DP)),
        .feed_out = NAN,
        .clear = unit * argument(call, RTP),
        .dwell = dwell_of(run, argument(call, DTB))};
    if (kind->pecks)
        describe_pecks(run, call, &hole);
    return hole;
}

static bool has_unmodelled_options(const cycle *kind, const cw_cycle_call *call)
{
    bool found = argument(call, kind->modes + GMODE) != 0 ||
                 fmod(argument(call, kind->modes + DMODE), 10) > 1;
    for (int place = kind->modes + MODES; place < call->count; place++)
        found |= argument(call, place) != 0;
    if (!kind->pecks)
        return found || argument(call, kind->modes + AMODE) >= 20;
    return found || argument(call, DAM) < 0 || argument(call, kind->modes + AMODE) >= 10 ||
           (argument(call, AXN) != 0 && argument(call, AXN) != 3);
}

/* CYCLE832 tunes the look-ahead, and an empty CYCLE800 ends swivelling. */
static bool moves_nothing(const cw_cycle_call *call)
{
    return !call->name[0] || strcmp(call->name, "CYCLE832") == 0 ||
           (strcmp(call->name, "CYCLE800") == 0 && call->count <= 1 && !is_given(call, 0));
}

static cw_status check_call(cw_block_run *run, const cw_cycle_call *call)
{
    const cycle *kind = find_cycle(call->name);
    if (!kind && !moves_nothing(call))
        cw_gcode_unmodelled(run->reader, call->name, "a cycle or a subprogram");
    if (kind && has_unmodelled_options(kind, call))
        cw_gcode_unmodelled(run->reader, call->name, "with these options");
    if (kind && !is_given(call, DP) && !is_given(call, DPR))
        return cw_gcode_refuse(
            run->reader, "%s has no depth; give its fourth or its fifth argument", call->name);
    for (int place = 0; kind && place < call->count; place++)
        if (fabs(argument(call, place)) >= 1e9)
            return cw_gcode_refuse(
                run->reader, "a number in %s is too large; keep it under 1000000000", call->name);
    return CW_OK;
}

cw_status cw_gcode_call_cycle(cw_block_run *run, bool travels)
{
    const cw_gcode_block *block = run->block;
    cw_cycle_call *modal = &run->reader->memory.modal_call;
    const cw_cycle_call *call = block->has.call ? &block->call : modal;
    const bool runs = travels || !call->modal;
    if (block->has.call)
        CW_TRY(check_call(run, call));
    const cycle *kind = runs ? find_cycle(call->name) : NULL;
    cw_hole hole = {0};
    if (kind) {
        hole = describe_hole(run, kind, call);
        CW_TRY(cw_gcode_check_holes(run, &hole, 1));
    }
    if (travels)
        CW_TRY(cw_gcode_travel(run, run->state.settings[CW_SET_MOTION]));
    if (block->has.call && call->modal)
        *modal = *call;
    if (runs && !kind && !moves_nothing(call))
        run->state.known = 0;
    return kind ? cw_gcode_drill(run, &hole) : CW_OK;
}
