#include "nc/read/outline.h"

#include <stdlib.h>

/* Branches and loops that are open at once. Deeper ones find no end, and are refused if run. */
enum { DEEPEST = 64, HEADING = 1 };

typedef struct nesting {
    int latest[DEEPEST]; /* the latest line of each */
    int depth;
} nesting;

static bool continues(cw_flow_kind first, cw_flow_kind step)
{
    switch (step) {
    case CW_FLOW_ELSE:
    case CW_FLOW_END_IF:
        return first == CW_FLOW_IF;
    case CW_FLOW_END_SUB:
        return first == CW_FLOW_SUB;
    default:
        return first == CW_FLOW_WHILE || first == CW_FLOW_DO;
    }
}

static void link_flow_line(cw_flow_line *flow_lines, int index, nesting *open)
{
    cw_flow_line *flow_line = &flow_lines[index];
    int level = open->depth - 1;
    while (level >= 0 && flow_lines[open->latest[level]].name != flow_line->name)
        level--;
    cw_flow_line *latest = level >= 0 ? &flow_lines[open->latest[level]] : NULL;
    /* LinuxCNC ends a "do" with a "while" of the same name. */
    if (flow_line->step == CW_FLOW_WHILE && latest && latest->step == CW_FLOW_DO)
        flow_line->step = CW_FLOW_END_LOOP;
    const cw_flow_kind step = flow_line->step;
    if (step == CW_FLOW_IF || step == CW_FLOW_WHILE || step == CW_FLOW_DO || step == CW_FLOW_SUB) {
        flow_line->first = index;
        if (open->depth < DEEPEST)
            open->latest[open->depth++] = index;
        return;
    }
    if (!latest || !continues(flow_lines[latest->first].step, step))
        return;
    flow_line->first = latest->first;
    if (step == CW_FLOW_BREAK || step == CW_FLOW_CONTINUE)
        return;
    latest->next = open->latest[level] = index;
    open->depth = level + (step == CW_FLOW_ELSE);
    if (step != CW_FLOW_ELSE)
        flow_lines[flow_line->first].last = index;
}

static void add_line(cw_outline *outline, cw_line_marks mark, cw_line_start place, nesting *open)
{
    if (mark.number)
        (void)CW_PUSH(&outline->labels, (cw_label){mark.number, place});
    if (mark.label)
        (void)CW_PUSH(&outline->labels, (cw_label){mark.label, place});
    if (mark.name && (mark.step == CW_FLOW_PROGRAM || mark.step == CW_FLOW_SUB))
        (void)CW_PUSH(&outline->programs, (cw_label){mark.name, place});
    if (mark.step == CW_FLOW_PROGRAM) {
        (void)CW_PUSH(&outline->headings, (cw_label){HEADING, place});
        open->depth = 0;
    } else if (mark.step != CW_FLOW_NONE && mark.step < CW_FLOW_PROGRAM &&
               CW_PUSH(&outline->flow_lines,
                       (cw_flow_line){place, mark.step, mark.name, -1, -1, -1})) {
        link_flow_line(outline->flow_lines.items, (int)outline->flow_lines.count - 1, open);
    }
}

static int compare_labels(const void *first, const void *second)
{
    const cw_label *a = first, *b = second;
    if (a->key != b->key)
        return a->key < b->key ? -1 : 1;
    return (a->place.line > b->place.line) - (a->place.line < b->place.line);
}

static void sort(cw_labels *labels)
{
    CW_SORT(labels, compare_labels);
}

bool cw_outline_make(cw_outline *outline, cw_scan text, cw_line_marks (*find_marks)(cw_scan line))
{
    nesting open = {0};
    for (cw_scan rest = text; rest.at < rest.end;) {
        const cw_line_start place = {(size_t)(rest.at - text.at), ++outline->lines};
        if (outline->lines > CW_MOST_OUTLINED_LINES)
            return false;
        add_line(outline, find_marks(cw_scan_line(&rest)), place, &open);
    }
    sort(&outline->labels);
    sort(&outline->programs);
    return !outline->flow_lines.failed && !outline->labels.failed && !outline->programs.failed &&
           !outline->headings.failed;
}

void cw_outline_free(cw_outline *outline)
{
    free(outline->flow_lines.items);
    free(outline->labels.items);
    free(outline->programs.items);
    free(outline->headings.items);
}

static int compare_line(const void *line, const void *flow_line)
{
    return *(const int *)line - ((const cw_flow_line *)flow_line)->place.line;
}

const cw_flow_line *cw_outline_flow_line(const cw_outline *outline, int line)
{
    if (outline->flow_lines.count == 0)
        return NULL;
    return bsearch(&line, outline->flow_lines.items, outline->flow_lines.count,
                   sizeof(cw_flow_line), compare_line);
}

/* How many of the labels sort no later than this key on this line. */
static size_t count_up_to(const cw_labels *labels, cw_key key, int line)
{
    const cw_label sought = {key, {0, line}};
    size_t low = 0, high = labels->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (compare_labels(&labels->items[middle], &sought) <= 0)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static const cw_line_start *nearest(const cw_labels *labels, cw_key key, int line, bool forwards)
{
    const size_t before = count_up_to(labels, key, line);
    if (before == (forwards ? labels->count : 0))
        return NULL;
    const cw_label *label = &labels->items[forwards ? before : before - 1];
    return label->key == key ? &label->place : NULL;
}

const cw_line_start *cw_outline_program(const cw_outline *outline, cw_key name)
{
    return nearest(&outline->programs, name, 0, true);
}

const cw_line_start *cw_outline_label(const cw_outline *outline, cw_key key, int line,
                                      bool forwards)
{
    const cw_line_start *place = nearest(&outline->labels, key, line, forwards);
    return place && count_up_to(&outline->headings, HEADING, place->line) ==
                        count_up_to(&outline->headings, HEADING, line)
               ? place
               : NULL;
}
