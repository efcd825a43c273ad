/* Scatters trials over the ranges, then walks downhill from the best few. Refused settings leave
 * holes in the ranges, so the walk takes no derivatives. Each trial is rounded before it is run. */
#include "lens/suggest.h"

#include <string.h>

enum { SCATTER_PER_DIAL = 24, WALKS = 3, LONGEST_WALK = 120 };

static const struct {
    double increment[2]; /* what a setter can dial in, for a file in millimetres and in inches */
    int base;            /* of its Halton sequence */
} dials[CW_DIALS] = {
    [CW_DIAL_STROKE] = {{0.5, 0.02 * CW_INCH}, 2},
    [CW_DIAL_OFFSET] = {{0.5, 0.02 * CW_INCH}, 3},
    [CW_DIAL_TOOL] = {{0.1 * CW_RPM, 0.1 * CW_RPM}, 5},
    [CW_DIAL_CRANK] = {{0.1 * CW_RPM, 0.1 * CW_RPM}, 7},
    [CW_DIAL_SPINDLE] = {{0.1 * CW_RPM, 0.1 * CW_RPM}, 11},
};

typedef struct dial_trial {
    double value[CW_DIALS]; /* NaN where the setting stays */
    double miss;            /* infinite if refused */
} dial_trial;

double cw_goal_miss(cw_goal goal, const cw_wear_profile *work)
{
    if (goal == CW_GOAL_EVEN)
        return work->unevenness;
    return goal == CW_GOAL_CENTRE ? -work->lean : work->lean;
}

static double increment_of(const cw_side_search *search, cw_dial dial)
{
    return dials[dial].increment[search->setup->units == CW_INCHES];
}

/* The ends of a range are the user's own figures, so they need no rounding. */
static double dialled(const cw_side_search *search, cw_dial dial, double value)
{
    const cw_range range = search->ranges[dial];
    const double increment = increment_of(search, dial);
    if (isnan(range.least) || value <= range.least)
        return range.least;
    return value >= range.most
               ? range.most
               : cw_clamp(increment * round(value / increment), range.least, range.most);
}

static cw_status solve(const cw_side_search *search, const dial_trial *t, cw_side *side,
                       cw_log *log)
{
    cw_setup setup = *search->setup;
    cw_side_setup *edited = &setup.sides[search->index];
    double *const settings[CW_DIALS] = {[CW_DIAL_STROKE] = &edited->stroke.length,
                                        [CW_DIAL_OFFSET] = &edited->stroke.offset,
                                        [CW_DIAL_TOOL] = &edited->tool.rate,
                                        [CW_DIAL_CRANK] = &edited->linkage.rate,
                                        [CW_DIAL_SPINDLE] = &setup.spindle.rate};
    for (cw_dial dial = 0; dial < CW_DIALS; dial++)
        if (!isnan(t->value[dial]))
            *settings[dial] = t->value[dial];
    if (!isnan(t->value[CW_DIAL_STROKE]))
        edited->linkage.crank = NAN;
    if (edited->linkage.kind == CW_FIVE_BAR) {
        /* The middle of its path moves with the ratio of its cranks; the spindle must not. */
        setup.spindle.x = search->current.axis_x;
        setup.spindle.y = search->current.axis_y;
        edited->stroke.offset = t->value[CW_DIAL_OFFSET];
    }
    if (edited->stroke.line == 0)
        edited->stroke.line = edited->suggest.line;
    return edited->linkage.rate == 0 ? CW_ERROR : cw_side_solve(&setup, search->index, side, log);
}

static bool holds(const cw_log *log, const char *text)
{
    for (size_t i = 0; i < cw_log_count(log); i++)
        if (strcmp(cw_log_message(log, i).text, text) == 0)
            return true;
    return false;
}

static dial_trial current_values(const cw_side *side)
{
    return (dial_trial){.value = {[CW_DIAL_STROKE] = side->stroke,
                                  [CW_DIAL_OFFSET] = side->offset,
                                  [CW_DIAL_TOOL] = side->setup.tool.rate,
                                  [CW_DIAL_CRANK] = side->setup.linkage.rate,
                                  [CW_DIAL_SPINDLE] = side->spindle.rate}};
}

/* A warning gives its figures, so one whose words outlast a turn of every free dial depends on none
 * of them. The turns are unrelated, to alter every ratio of speeds. */
cw_status cw_find_fixed_warnings(const cw_side_search *search, cw_log *fixed_warnings)
{
    dial_trial shifted = current_values(&search->current);
    for (cw_dial dial = 0; dial < CW_DIALS; dial++)
        shifted.value[dial] =
            isnan(search->ranges[dial].least)
                ? NAN
                : shifted.value[dial] - increment_of(search, dial) * sqrt(dials[dial].base);
    cw_side side;
    cw_log *before = cw_log_new(), *after = cw_log_new();
    const bool ready = before && after;
    if (ready && cw_side_solve(search->setup, search->index, &side, before) == CW_OK &&
        solve(search, &shifted, &side, after) == CW_OK)
        for (size_t i = 0; i < cw_log_count(before); i++)
            if (holds(after, cw_log_message(before, i).text))
                cw_warn(fixed_warnings, CW_NOWHERE, "%s", cw_log_message(before, i).text);
    const bool out_of_memory = cw_out_of_memory(before) || cw_out_of_memory(after);
    cw_log_free(before);
    cw_log_free(after);
    return out_of_memory ? cw_no_memory(fixed_warnings) : CW_OK;
}

/* A trial's first error or new warning, or NULL. The text is the log's. */
static const char *problem_in(const cw_side_search *search, const cw_log *log)
{
    for (size_t i = 0; i < cw_log_count(log); i++) {
        const cw_message message = cw_log_message(log, i);
        if (message.severity != CW_SEVERITY_NOTE && !holds(search->fixed_warnings, message.text))
            return message.text;
    }
    return NULL;
}

static double miss_of(const cw_side_search *search, const dial_trial *t)
{
    cw_side side;
    cw_log *log = cw_log_new();
    const bool allowed = log && solve(search, t, &side, log) == CW_OK && !problem_in(search, log);
    if (cw_out_of_memory(log))
        cw_log_no_memory(search->fixed_warnings); /* where the search's owner looks for it */
    cw_log_free(log);
    if (!allowed)
        return INFINITY;
    const cw_wear_profile work = cw_wear_of_work(&side, CW_WEAR_DRAFT);
    return work.mean_speed > 0 ? cw_goal_miss(side.setup.suggest.goal, &work) : INFINITY;
}

static double halton(int index, int base)
{
    double share = 0, digit = 1;
    for (; index > 0; index /= base) {
        digit /= base;
        share += digit * (index % base);
    }
    return share;
}

/* Trial 0 is today's, brought within the ranges. */
static dial_trial scattered(const cw_side_search *search, int index)
{
    dial_trial t = current_values(&search->current);
    for (cw_dial dial = 0; dial < CW_DIALS; dial++) {
        const cw_range range = search->ranges[dial];
        const double spread = (range.most - range.least) * halton(index, dials[dial].base);
        t.value[dial] = dialled(search, dial, index == 0 ? t.value[dial] : range.least + spread);
    }
    t.miss = miss_of(search, &t);
    return t;
}

/* Tries one dial up and down by a share of its range, or by one increment, and keeps a gain. */
static bool turn_dial(const cw_side_search *search, dial_trial *best, cw_dial dial, double share,
                      int *left)
{
    const cw_range range = search->ranges[dial];
    if (!(range.most > range.least))
        return false;
    const double stride = fmax(share * (range.most - range.least), increment_of(search, dial));
    for (int way = -1; way <= 1; way += 2) {
        dial_trial t = *best;
        t.value[dial] = dialled(search, dial, best->value[dial] + way * stride);
        if (t.value[dial] == best->value[dial])
            continue;
        --*left;
        t.miss = miss_of(search, &t);
        if (t.miss < best->miss - CW_LEAST_GAIN) {
            *best = t;
            return true;
        }
    }
    return false;
}

static void walk(const cw_side_search *search, dial_trial *best)
{
    int left = LONGEST_WALK;
    for (int parts = 4; parts <= 256 && left > 0;) {
        bool gained = false;
        for (cw_dial dial = 0; dial < CW_DIALS; dial++)
            gained |= turn_dial(search, best, dial, 1.0 / parts, &left);
        if (!gained)
            parts *= 2;
    }
}

/* Puts a trial in its place among the best, which are in order. */
static void rank(dial_trial best[WALKS], dial_trial t)
{
    for (int i = 0; i < WALKS && t.miss != best[i].miss; i++)
        if (t.miss < best[i].miss) {
            const dial_trial displaced = best[i];
            best[i] = t;
            t = displaced;
        }
}

/* A five-bar takes some thirty times as long to solve, so it gets fewer trials. */
static int trial_divisor(const cw_side_search *search)
{
    return search->current.setup.linkage.kind == CW_FIVE_BAR ? WALKS : 1;
}

static int scatter_count(const cw_side_search *search)
{
    int count = 1;
    for (cw_dial dial = 0; dial < CW_DIALS; dial++)
        if (search->ranges[dial].most > search->ranges[dial].least)
            count += SCATTER_PER_DIAL / trial_divisor(search);
    return count;
}

void cw_note_if_all_dropped(const cw_side_search *search, cw_where where, cw_log *log)
{
    for (int i = 0; i < scatter_count(search); i++)
        if (isfinite(scattered(search, i).miss))
            return;
    const dial_trial nearest = scattered(search, 0);
    cw_side side;
    cw_log *said = cw_log_new();
    (void)solve(search, &nearest, &side, said); /* only its messages are wanted */
    const char *problem = problem_in(search, said);
    if (cw_out_of_memory(said))
        cw_log_no_memory(search->fixed_warnings);
    else
        cw_note(log, where, "every trial was dropped; in the one nearest to today's settings, %s",
                problem ? problem : "nothing slides");
    cw_log_free(said);
}

bool cw_search_side(const cw_side_search *search, cw_side *best)
{
    const int divisor = trial_divisor(search), count = scatter_count(search);
    dial_trial starts[WALKS];
    for (int i = 0; i < WALKS; i++)
        starts[i] = (dial_trial){.miss = INFINITY};
    for (int i = 0; i < count; i++)
        rank(starts, scattered(search, i));

    const dial_trial *winner = starts;
    for (int i = 0; i < WALKS / divisor && isfinite(starts[i].miss); i++) {
        walk(search, &starts[i]);
        if (starts[i].miss < winner->miss - CW_LEAST_GAIN)
            winner = &starts[i];
    }
    return isfinite(winner->miss) && solve(search, winner, best, NULL) == CW_OK;
}
