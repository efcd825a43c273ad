/* From a step's timing to the numbers in its F word.
 *
 * A feed per minute runs over all axes, with a degree as one unit of the program's length. */
#include "post/driver.h"

#include "post/writer.h"

/* Shares of a feed. */
#define OVERSPEED 0.0005 /* that rounding or shaping may add to an axis's limit */
#define STEADY 0.0005    /* a feed that varies less is written as a constant */
#define BLEND 0.03       /* neighbouring chords that differ more meet with a jump */
#define CARRY_ON 0.015   /* a feed in force that is nearer than this needs no block to restate it */
#define DIP 0.75         /* a shaped feed stays above this much of the one wanted */

enum { STATIONS = 32 }; /* intervals of p; a multiple of 4 */

/* A block as F sees it, at even steps of p. Feeds are per minute. */
typedef struct block_feeds {
    double share[STATIONS + 1];   /* of the length so far */
    double wanted[STATIONS + 1];  /* by the feed law */
    double allowed[STATIONS + 1]; /* by the axes and by the word's range */
    double mean;                  /* the length over the time */
} block_feeds;

static double length_of(const cw_frame *frame, cw_pose vector)
{
    const cw_coordinates mapped = cw_frame_vector(frame, vector);
    double sum = 0;
    for (int axis = 0; axis < CW_FRAME_AXES; axis++)
        sum += mapped.axis[axis] * mapped.axis[axis];
    return sqrt(sum);
}

static double most_feed(const cw_frame *frame)
{
    return frame->machine->dialect->most_feed[frame->units == CW_INCHES];
}

static double allowed_feed(const cw_frame *frame, cw_pose heading)
{
    const cw_pose most = cw_chain_speeds(&frame->axes);
    const double load = fmax(fmax(fabs(heading.x) / most.x, fabs(heading.y) / most.y),
                             fmax(fabs(heading.z) / most.z, fabs(heading.a) / most.a));
    const double unit_feed = CW_MINUTE * length_of(frame, heading);
    return load > 0 ? fmin(unit_feed / load, most_feed(frame)) : most_feed(frame);
}

/* `unit_feed` is the feed at which p rises by 1 in a second. */
static block_feeds feeds_of(const cw_frame *frame, const cw_step *step)
{
    const bool turns = step->curved || step->path.arc.sweep != 0;
    block_feeds block;
    double length = 0, unit_feed = 0, step_length = 0, allowed = 0;
    for (int i = 0; i <= STATIONS; i++) {
        const double p = (double)i / STATIONS;
        if (i == 0 || turns) {
            const cw_pose heading = cw_path_heading(&step->path, p);
            unit_feed = CW_MINUTE * length_of(frame, heading);
            step_length =
                length_of(frame, cw_path_heading(&step->path, p + 0.5 / STATIONS)) / STATIONS;
            allowed = allowed_feed(frame, heading);
        }
        block.share[i] = length;
        block.wanted[i] = unit_feed * cw_cubic_at(step->timing.rate, p);
        block.allowed[i] = allowed;
        length += i < STATIONS ? step_length : 0;
    }
    for (int i = 0; i <= STATIONS; i++)
        block.share[i] /= length;
    block.mean = CW_MINUTE * length / step->timing.seconds;
    return block;
}

static double chord_feed(const cw_frame *frame, const cw_step *step)
{
    return CW_MINUTE * length_of(frame, cw_pose_minus(step->path.to, step->path.from)) /
           step->timing.seconds;
}

/* Four significant digits, where the word has the decimals for them. */
static double scale_for(double feed)
{
    return pow(10, cw_clamp(3 - floor(log10(feed)), 0, CW_FEED_DECIMALS));
}

static double rounded_feed(double feed)
{
    const double scale = scale_for(feed), nearest = round(feed * scale) / scale;
    return nearest > feed * (1 + OVERSPEED) ? floor(feed * scale) / scale : nearest;
}

/* One feed for the whole block, which no axis is overdriven by anywhere along it. */
static double constant_feed(const block_feeds *block)
{
    double feed = block->mean;
    for (int i = 0; i <= STATIONS; i++)
        feed = fmin(feed, block->allowed[i]);
    return rounded_feed(feed);
}

/* Chords have a steady feed each. Where two meet they share the mean of theirs, and a parabola
 * between the ends keeps the chord's own mean. */
static cw_cubic chord_shape(double start, double end, double mean)
{
    const double square = 6 * ((start + end) / 2 - mean);
    return (cw_cubic){start, end - start - square, square, 0};
}

/* The nodes are Chebyshev's, which spread the error evenly. */
static cw_cubic curve_shape(const block_feeds *block, double start)
{
    enum { EARLY = STATIONS / 4, LATE = STATIONS - EARLY };
    return cw_cubic_through(
        (double[]){0, block->share[EARLY], block->share[LATE], 1},
        (double[]){start, block->wanted[EARLY], block->wanted[LATE], block->wanted[STATIONS]});
}

/* Puts the shape into `feed` as it will be written, unless it is not worth writing or not safe. */
static bool take_shape(cw_post_feed *feed, const block_feeds *block, cw_cubic shape)
{
    const double last = cw_cubic_at(shape, 1);
    if (!(fmin(shape.constant, last) >= CW_LEAST_FEED))
        return false;
    const double end = rounded_feed(last), scale = scale_for(block->mean);
    shape.square = round(shape.square * scale) / scale;
    shape.cube = round(shape.cube * scale) / scale;
    shape.linear = end - shape.constant - shape.square - shape.cube;
    double variation = 0;
    for (int i = 0; i <= STATIONS; i++) {
        const double here = cw_cubic_at(shape, block->share[i]);
        if (!(here <= block->allowed[i] * (1 + OVERSPEED) && here >= DIP * block->wanted[i]))
            return false;
        variation = fmax(variation, fabs(here / block->mean - 1));
    }
    if (variation < STEADY)
        return false;
    feed->varies = true;
    feed->start = shape.constant;
    feed->end = end;
    feed->square = shape.square;
    feed->cube = shape.cube;
    return true;
}

static bool is_near(double feed, double other, double share)
{
    return fabs(feed - other) <= share * other;
}

static void shape_curve(const cw_feeder *feeder, const block_feeds *block, cw_post_feed *feed)
{
    if (is_near(feeder->in_force, block->wanted[0], CARRY_ON) &&
        take_shape(feed, block, curve_shape(block, feeder->in_force)))
        return;
    take_shape(feed, block, curve_shape(block, rounded_feed(block->wanted[0])));
}

static void shape_chord(const cw_feeder *feeder, const block_feeds *block, const cw_step *next,
                        cw_post_feed *feed)
{
    const double mean = block->mean;
    const double after = next && !next->curved ? chord_feed(feeder->frame, next) : mean;
    const double end = is_near(after, mean, BLEND) ? (mean + after) / 2 : mean;
    const double start = is_near(feeder->in_force, mean, CARRY_ON) ? feeder->in_force : feed->start;
    take_shape(feed, block, chord_shape(start, end, mean));
}

cw_post_feed cw_feed_of(cw_feeder *feeder, const cw_step *step, const cw_step *next)
{
    const cw_frame *frame = feeder->frame;
    const cw_mode mode = step->kind == CW_STEP_CUT ? feeder->mode : CW_MODE_SEGMENTED;
    const block_feeds block = feeds_of(frame, step);
    cw_post_feed feed = {.inverse_time = mode == CW_MODE_INVERSE_TIME,
                         .per_block = rounded_feed(fmin(CW_MINUTE / step->timing.seconds,
                                                        frame->machine->dialect->most_per_block)),
                         .start = constant_feed(&block)};
    feeder->clipped |= !feed.inverse_time && block.mean > most_feed(frame);
    if (step->curved)
        shape_curve(feeder, &block, &feed);
    else if (mode == CW_MODE_FPO || mode == CW_MODE_POLY)
        shape_chord(feeder, &block, next, &feed);
    feeder->in_force = feed.varies ? feed.end : feed.start;
    return feed;
}
