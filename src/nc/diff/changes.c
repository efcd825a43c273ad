/* The list of changes, and the names of things. */
#include "nc/diff/match.h"

#include <string.h>

const char *cw_region_kind_name(cw_region_kind kind)
{
    static const char *const names[] = {"moved", "added", "removed"};
    return names[kind];
}

const char *cw_change_kind_name(cw_change_kind kind)
{
    static const char *const names[CW_CHANGE_KINDS] = {
        "order",   "direction",   "passes",        "feed",  "spindle",   "tool",
        "coolant", "work-offset", "length-offset", "brake", "blending",  "rapid",
        "dwell",   "stop",        "m-code",        "table", "unmodelled"};
    return names[kind];
}

void cw_widen_lines(cw_lines *lines, cw_lines more)
{
    if (more.first > 0 && (lines->first == 0 || more.first < lines->first))
        lines->first = more.first;
    if (more.last > lines->last)
        lines->last = more.last;
}

/* Every leg counts, since a loop or a subprogram takes the lines out of order. */
cw_lines cw_lines_of(const cw_match *match, int side, size_t one, size_t other)
{
    cw_lines lines = {0};
    for (size_t i = one < other ? one : other; i <= (one < other ? other : one); i++) {
        const int line = cw_match_leg(match, side, i)->line;
        cw_widen_lines(&lines, (cw_lines){line, line});
    }
    return lines;
}

static bool lines_touch(cw_lines one, cw_lines other)
{
    return one.first <= other.last + 1 && other.first <= one.last + 1;
}

/* Blocks that have moved are compared apart from those around them, and find the same setting. */
static bool join_listed(cw_diff *diff, const cw_diff_change *change)
{
    if (change->kind < CW_CHANGE_SPINDLE || change->kind > CW_CHANGE_BLENDING)
        return false;
    for (size_t i = 0; i < diff->changes.count; i++) {
        cw_diff_change *listed = &diff->changes.items[i];
        if (lines_touch(listed->lines[CW_OLD], change->lines[CW_OLD]) &&
            lines_touch(listed->lines[CW_NEW], change->lines[CW_NEW]) &&
            strcmp(listed->text, change->text) == 0) {
            for (int side = CW_OLD; side < CW_SIDES; side++)
                cw_widen_lines(&listed->lines[side], change->lines[side]);
            return true;
        }
    }
    return false;
}

/* Each kind has its share of the list, so that a flood of feeds cannot hide a tool. */
void cw_add_change(cw_match *match, cw_change_kind kind, const cw_lines lines[CW_SIDES],
                   const char *format, ...)
{
    if (match->listed[kind] == CW_DIFF_MOST_CHANGES / CW_CHANGE_KINDS) {
        match->diff->change_count++;
        return;
    }
    cw_diff_change change = {.kind = kind, .lines = {lines[CW_OLD], lines[CW_NEW]}};
    va_list arguments;
    va_start(arguments, format);
    cw_vsnprintf(change.text, sizeof change.text, format, arguments);
    va_end(arguments);
    if (join_listed(match->diff, &change))
        return;
    match->diff->change_count++;
    match->listed[kind]++;
    CW_PUSH(&match->diff->changes, change);
}

static int by_kind_and_line(const void *a, const void *b)
{
    const cw_diff_change *one = a, *other = b;
    if (one->kind != other->kind)
        return one->kind < other->kind ? -1 : 1;
    for (int side = CW_NEW; side >= CW_OLD; side--)
        if (one->lines[side].first != other->lines[side].first)
            return one->lines[side].first < other->lines[side].first ? -1 : 1;
    return strcmp(one->text, other->text);
}

void cw_sort_changes(cw_diff *diff)
{
    CW_SORT(&diff->changes, by_kind_and_line);
}
