/* What the gaps between the stretches tell, beyond their distance. */
#include "nc/diff/match.h"

/* The legs of one route in a gap that no walk has taken. */
typedef struct leftover {
    size_t first, last, count;
    double length;
    bool apart;
} leftover;

static leftover find_leftover(const cw_match *match, const cw_stretch *gap, int side)
{
    leftover left = {.first = gap->first[side], .last = gap->first[side]};
    for (size_t i = gap->first[side]; i <= gap->last[side]; i++) {
        const cw_leg *leg = cw_match_leg(match, side, i);
        left.apart |= leg->apart;
        if (cw_leg_taken(match, leg))
            continue;
        left.first = left.count++ ? left.first : i;
        left.last = i;
        left.length += leg->length * cw_greater(1 - leg->walked, 0);
    }
    return left;
}

/* Blocks that have moved still have their settings compared: one to one if there are as many, and
 * otherwise the first with the first. */
static void compare_moved(cw_match *match, const leftover left[CW_SIDES])
{
    const size_t count = left[CW_OLD].last - left[CW_OLD].first + 1;
    const bool as_many = count == left[CW_NEW].last - left[CW_NEW].first + 1;
    for (size_t i = 0; i < (as_many ? count : 1); i++) {
        const cw_pairing pairing = {.leg = {left[CW_OLD].first + i, left[CW_NEW].first + i},
                                    .share = {1, 1}};
        if (!cw_match_leg(match, CW_OLD, pairing.leg[CW_OLD])->apart ||
            !cw_match_leg(match, CW_NEW, pairing.leg[CW_NEW])->apart)
            continue;
        cw_compare_settings(match, &pairing);
        if (as_many && !match->rapid)
            cw_compare_moved_feeds(match, pairing.leg);
    }
    cw_close_runs(match);
}

/* All that is left lies on the other route, which has therefore been there at another time. */
static void compare_passes(cw_match *match, const leftover left[CW_SIDES])
{
    const cw_lines lines[] = {cw_lines_of(match, CW_OLD, left[CW_OLD].first, left[CW_OLD].last),
                              cw_lines_of(match, CW_NEW, left[CW_NEW].first, left[CW_NEW].last)};
    for (int side = CW_OLD; side < CW_SIDES; side++)
        if (left[side].length > cw_least_stretch(match))
            cw_add_change(match, match->rapid ? CW_CHANGE_RAPID : CW_CHANGE_PASSES, lines,
                          "%s of %s is %s, along a path that both programs take",
                          cw_say_size(left[side].length, match->options->units).text,
                          match->rapid ? "rapid travel" : "cutting",
                          side == CW_OLD ? "removed" : "added");
}

void cw_compare_gaps(cw_match *match)
{
    if (match->routes[CW_OLD]->legs.count == 0 || match->routes[CW_NEW]->legs.count == 0)
        return;
    for (size_t i = 0; i <= match->stretches.count; i++) {
        const cw_stretch gap = cw_gap(match, i);
        const leftover left[] = {find_leftover(match, &gap, CW_OLD),
                                 find_leftover(match, &gap, CW_NEW)};
        if (left[CW_OLD].apart && left[CW_NEW].apart)
            compare_moved(match, left);
        else if (!left[CW_OLD].apart && !left[CW_NEW].apart)
            compare_passes(match, left);
    }
}
