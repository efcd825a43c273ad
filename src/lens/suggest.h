/* Searches the ranges of <suggest> for the settings that best meet its goal. See docs/wear.md. */
#ifndef CW_LENS_SUGGEST_H
#define CW_LENS_SUGGEST_H

#include "lens/wear.h"

/* A plain value with nothing to free. It borrows the setup's strings. */
typedef struct cw_suggestion {
    cw_goal goal;
    bool searched; /* the side gives a range */
    bool changed;  /* if not, nothing better was found, and `side` and `wear` are today's */
    /* The settings are side.stroke, side.offset, side.setup.linkage.rate, side.setup.tool.rate and
     * side.spindle.rate; side.setup.linkage has the crank and coupler that go with them. */
    cw_side side;
    cw_wear wear; /* at CW_WEAR_USUAL, of the settings as rounded */
} cw_suggestion;

/* Fills one suggestion for each of the setup's sides. They are searched together because they
 * share the spindle: all get the same speed for it, and none meets its goal worse than today.
 * A setup without any range is an error. Today's warnings are not logged again. */
cw_status cw_suggest_settings(const cw_setup *setup, cw_suggestion suggestions[CW_MOST_SIDES],
                              cw_log *log);

/* ---- The search for one side's settings. */

typedef enum cw_dial {
    CW_DIAL_STROKE,
    CW_DIAL_OFFSET,
    CW_DIAL_TOOL,
    CW_DIAL_CRANK,
    CW_DIAL_SPINDLE,
    CW_DIALS
} cw_dial;

typedef struct cw_side_search {
    const cw_setup *setup;
    size_t index;
    cw_side current;
    cw_log *fixed_warnings;    /* warnings that do not rule a trial out */
    cw_range ranges[CW_DIALS]; /* NaN where the setting is to stay as it is */
} cw_side_search;

/* Gains below this are within the error of a profile, and not worth resetting a machine for. */
#define CW_LEAST_GAIN 1e-4

/* How far a profile is from a goal: less is better. */
double cw_goal_miss(cw_goal goal, const cw_wear_profile *work);

/* Logs today's warnings that no range can remove, such as the copier's. Fails only for memory. */
cw_status cw_find_fixed_warnings(const cw_side_search *search, cw_log *fixed_warnings);

/* The best side found whose settings can be dialled in and draw no warning; false if none is. */
bool cw_search_side(const cw_side_search *search, cw_side *best);

/* If no trial can be used, a note gives one's own error or warning. */
void cw_note_if_all_dropped(const cw_side_search *search, cw_where where, cw_log *log);

#endif
