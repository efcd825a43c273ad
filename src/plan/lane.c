#include "plan/lane.h"

#include "geom/solve.h"

/* What a span's `sizes` hold. */
enum { FLANK, SHIFT, AIM, LIFT };

double cw_band_aim(const cw_track *track, int band, int bands)
{
    return track->cut.strategy == CW_RADIAL ? CW_ALONG_X : (band + 0.5) / bands;
}

cw_lane cw_nth_lane(int number, int count, double shift)
{
    const int outside = count - 1 - number, half_steps = count - 1 - outside / 2 * 2;
    return (cw_lane){outside % 2 ? CW_LOWER_FLANK : CW_UPPER_FLANK,
                     half_steps > 0 ? shift * half_steps / (count - 1) : 0, 0};
}

/* The cutter then heads towards -Y over the part, and so has the lower flank on its right. */
bool cw_flank_climbs_rising(const cw_track *track, cw_flank flank)
{
    return (double)flank * cw_hand(track) < 0;
}

/* Of the shift, from X towards Y. */
static double lean_of(const cw_track *track, cw_lane lane, cw_state motion)
{
    if (lane.aim == CW_ALONG_X || motion.slope == 0)
        return 0;
    const cw_range extent = cw_flank_extent(track, motion);
    return (1 - lane.aim) * cw_flank_pressure_angle(motion, extent.least) +
           lane.aim * cw_flank_pressure_angle(motion, extent.most);
}

/* A cutter that is larger than the roller by `excess` clears the flank just where its axis stays
 * that far over the roller's. This is one point of that axis. */
typedef struct hover {
    const cw_track *track;
    double angle, y, z, excess;
} hover;

static double aside_from_roller(const hover *of, double turn)
{
    return of->y * cos(turn) + of->z * sin(turn);
}

/* Zero for the roller that is nearest. */
static double off_normal(const void *context, double turn)
{
    const hover *of = context;
    const double slope = cw_development_state(&of->track->development, of->angle + turn).slope;
    return aside_from_roller(of, turn) -
           of->excess * slope / hypot(of->z * cos(turn) - of->y * sin(turn), slope);
}

static double nearest_roller(const hover *of)
{
    const double middle = -atan2(of->y, of->z);
    const double reach = asin(fmin(of->excess / hypot(of->y, of->z), 1));
    return cw_root((cw_function){off_normal, of}, middle - reach, middle + reach);
}

/* The least X that clears the flank's edge at a radius. The z of the contact depends on how far to
 * one side it is, unless the edge is the one that the cutter's own end makes on a solid core. */
static double least_x(hover of, double edge)
{
    const cw_track *track = of.track;
    const bool on_core = track->cam->blank.core == CW_SOLID && edge == track->cam->blank.inner;
    double turn = nearest_roller(&of);
    for (int i = 0; i < 2 && !on_core; i++) {
        const double y =
            of.y - aside_from_roller(&of, turn) * (1 + cw_face_radius(track) / of.excess);
        of.z = sqrt(fmax(edge * edge - y * y, of.excess * of.excess));
        turn = nearest_roller(&of);
    }
    const double aside = aside_from_roller(&of, turn);
    return cw_development_state(&track->development, of.angle + turn).value +
           sqrt(fmax(of.excess * of.excess - aside * aside, 0));
}

static cw_pose pose_at(const cw_track *track, cw_lane lane, double angle, cw_state motion,
                       double tip)
{
    const double lean = lean_of(track, lane, motion), shift = (double)lane.flank * lane.shift;
    const double y = shift * sin(lean);
    double x = motion.value + shift * cos(lean);
    if (lane.shift < 0) {
        /* It touches at one end of the flank or the other, and stands off in between. */
        const cw_range extent = cw_flank_extent(track, motion);
        x = fmax(
            least_x((hover){track, angle, y, extent.least, -lane.shift}, track->cam->blank.inner),
            least_x((hover){track, angle, y, extent.most, -lane.shift}, track->cam->blank.outer));
    }
    return (cw_pose){x, cw_hand(track) * y, tip, cw_hand(track) * angle};
}

cw_pose cw_lane_pose(const cw_track *track, cw_lane lane, double angle, double tip)
{
    return pose_at(track, lane, angle, cw_development_state(&track->development, angle), tip);
}

cw_lane cw_lane_of(const cw_span *span)
{
    return (cw_lane){span->sizes[FLANK] < 0 ? CW_LOWER_FLANK : CW_UPPER_FLANK, span->sizes[SHIFT],
                     span->sizes[AIM]};
}

static cw_place place_in_lane(const cw_span *span, double s)
{
    const cw_section section = cw_section_at(&span->track->development, span->section);
    const double angle = cw_section_angle(&section, s), tip = span->tip + s * span->sizes[LIFT];
    const cw_state motion = cw_section_state_along(&section, s);
    return (cw_place){.pose = pose_at(span->track, cw_lane_of(span), angle, motion, tip),
                      .angle = angle,
                      .height = motion.value};
}

static cw_pose towards_middle(const cw_span *span, double s)
{
    const cw_section section = cw_section_at(&span->track->development, span->section);
    const cw_lane lane = cw_lane_of(span);
    const double lean = lean_of(span->track, lane, cw_section_state_along(&section, s));
    return (cw_pose){.x = -lane.flank * cos(lean),
                     .y = -lane.flank * sin(lean) * cw_hand(span->track)};
}

cw_span cw_lane_span(const cw_track *track, cw_lane lane, long section, double tip, double lift)
{
    return (cw_span){
        .at = place_in_lane,
        .track = track,
        .role = CW_SPAN_SURFACE,
        .section = section,
        .to = 1,
        .tip = tip,
        .sizes = {[FLANK] = lane.flank, [SHIFT] = lane.shift, [AIM] = lane.aim, [LIFT] = lift},
        .away = track->cam->type == CW_BARREL_CAM ? towards_middle : NULL};
}
