/* Compares two programs by the cutter's path in the part's frame. docs/diff.md gives the method.
 *
 * Lengths are millimetres, angles radians and times seconds. Pairs are indexed by CW_OLD and
 * CW_NEW. A line of 0 means that the program has no such place. */
#ifndef CW_NC_DIFF_DIFF_H
#define CW_NC_DIFF_DIFF_H

#include "base/array.h"
#include "base/log.h"
#include "geom/pose.h"
#include "model/machine/machine.h"

enum { CW_OLD, CW_NEW, CW_SIDES };

/* The most that a result lists. It counts the rest. */
enum { CW_DIFF_MOST_REGIONS = 1000, CW_DIFF_MOST_CHANGES = 1000, CW_DIFF_MOST_SAMPLES = 4000 };

typedef struct cw_diff_side {
    const char *name; /* for messages */
    const cw_machine *machine;
    const char *text;
    size_t size;
} cw_diff_side;

typedef struct cw_diff_options {
    double tolerance;      /* paths no further apart than this are the same */
    double feed_tolerance; /* as a share of the speed */
    double radius;         /* a cam's r-max; 0 takes the working radius from the programs */
    cw_units units;        /* of the sentences */
} cw_diff_options;

/* 0.01 mm, 2 % of the feed, no radius, millimetres. */
cw_diff_options cw_diff_defaults(void);

typedef struct cw_lines {
    int first, last;
} cw_lines;

typedef enum cw_region_kind {
    CW_REGION_MOVED,  /* each program cuts where the other does not */
    CW_REGION_ADDED,  /* only the new one does; the old lines are those nearest */
    CW_REGION_REMOVED /* only the old one does */
} cw_region_kind;

/* A stretch of cutting that is further than the tolerance from every cut of the other program. */
typedef struct cw_diff_region {
    cw_region_kind kind;
    double from, to; /* the table in the work frame: `from` within one turn, `to` not below it */
    cw_lines lines[CW_SIDES];
    double distance;    /* the greatest */
    int line[CW_SIDES]; /* where it is greatest */
    cw_pose at;         /* the cutter there */
} cw_diff_region;

typedef enum cw_change_kind {
    CW_CHANGE_ORDER,
    CW_CHANGE_DIRECTION,
    CW_CHANGE_PASSES, /* a place is cut more often, or less */
    CW_CHANGE_FEED,
    CW_CHANGE_SPINDLE,
    CW_CHANGE_TOOL,
    CW_CHANGE_COOLANT,
    CW_CHANGE_WORK_OFFSET,
    CW_CHANGE_LENGTH_OFFSET,
    CW_CHANGE_BRAKE,
    CW_CHANGE_BLENDING,
    CW_CHANGE_RAPID,
    CW_CHANGE_DWELL,
    CW_CHANGE_STOP,
    CW_CHANGE_M_CODE,     /* a machine's own */
    CW_CHANGE_TABLE,      /* a C table stands elsewhere, for the same path over the part */
    CW_CHANGE_UNMODELLED, /* a code whose motion could not be compared */
    CW_CHANGE_KINDS
} cw_change_kind;

/* One for a whole run of blocks. */
typedef struct cw_diff_change {
    cw_change_kind kind;
    cw_lines lines[CW_SIDES];
    char text[200]; /* a sentence without the lines, in lower case and without a full stop */
} cw_diff_change;

const char *cw_region_kind_name(cw_region_kind kind); /* "moved" */
const char *cw_change_kind_name(cw_change_kind kind); /* "feed", "work-offset" */

/* A point of one program's cuts, for plotting. */
typedef struct cw_diff_sample {
    cw_pose pose;    /* in the work frame; the table counts on past a turn */
    cw_vector tip;   /* in the part's frame */
    double along;    /* the length cut so far */
    double distance; /* to the other program's cuts */
    int line;
    bool starts; /* a rapid move comes before it: lift the pen */
} cw_diff_sample;

typedef struct cw_diff_program {
    CW_ARRAY(cw_diff_sample) samples; /* in order; thinned, with the peaks of distance kept */
    size_t blocks;
    double length;       /* of the cuts, over the part */
    double seconds;      /* the cycle time */
    int unmodelled_line; /* the first, or 0 */
} cw_diff_program;

typedef struct cw_diff {
    bool same; /* no region and no change. An unmodelled code is a change, unless the texts are
                  equal. */
    double max_distance; /* between the cuts, both ways; always finite */
    double radius;       /* at which a turn of the table was counted; 0 if it never turns */
    CW_ARRAY(cw_diff_region) regions;  /* in the order of the programs; the furthest are kept */
    CW_ARRAY(cw_diff_change) changes;  /* by kind, then by line */
    size_t region_count, change_count; /* with those that are not listed */
    cw_diff_program programs[CW_SIDES];
} cw_diff;

/* CW_OK whether or not they differ, and CW_ERROR if one cannot be read. The reader's warnings go to
 * the log. The caller frees `diff` whatever the status. */
cw_status cw_diff_programs(const cw_diff_side sides[CW_SIDES], const cw_diff_options *options,
                           cw_diff *diff, cw_log *log);
void cw_diff_free(cw_diff *diff);

#endif
