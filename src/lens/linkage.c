#include "lens/linkage.h"

/* The angle between two sides of a triangle. */
static double corner(double a, double b, double opposite)
{
    return acos(cw_clamp((a * a + b * b - opposite * opposite) / (2 * a * b), -1, 1));
}

static cw_pair tip(double x, double y, double length, cw_state angle)
{
    const cw_pair heading = cw_heading(angle);
    return (cw_pair){cw_linear(x, length, heading.x), cw_linear(y, length, heading.y)};
}

static cw_pair first_tip(const cw_linkage_setup *linkage, cw_state angle)
{
    return tip(linkage->x1, linkage->y1, linkage->crank, angle);
}

static cw_pair second_tip(const cw_linkage_setup *linkage, cw_state angle)
{
    return tip(linkage->x2, linkage->y2, linkage->crank2, angle);
}

cw_pair cw_links_meet(cw_pair to, double first, cw_state second_squared, double hand)
{
    /* Along `to` and across it, in shares of its length. */
    const cw_state square = cw_pair_square(to);
    const cw_state along =
        cw_linear(0.5, 0.5, cw_over(cw_linear(first * first, -1, second_squared), square));
    const cw_state across =
        cw_sqrt(cw_plus(cw_over(cw_still(first * first), square), -1, cw_times(along, along)));
    return cw_pair_turned(to, (cw_pair){along, cw_linear(0, hand, across)});
}

static cw_state rocker_angle(const cw_linkage_setup *linkage, double angle)
{
    const cw_pair crank = first_tip(linkage, (cw_state){angle, 1, 0});
    const cw_state coupler_squared = cw_still(linkage->coupler * linkage->coupler);
    return cw_pair_angle(cw_links_meet(crank, linkage->rocker, coupler_squared, 1));
}

static cw_state slider_place(const cw_linkage_setup *linkage, double angle)
{
    const cw_pair crank = first_tip(linkage, (cw_state){angle, 1, 0});
    const cw_state rise = cw_linear(linkage->offset, -1, crank.y);
    const double square = linkage->coupler * linkage->coupler;
    return cw_plus(crank.x, 1, cw_sqrt(cw_linear(square, -1, cw_times(rise, rise))));
}

cw_state cw_linkage_output(const cw_linkage_setup *linkage, cw_state crank)
{
    return cw_chain(
        (linkage->kind == CW_FOUR_BAR ? rocker_angle : slider_place)(linkage, crank.value), crank);
}

/* At each extreme the crank and the coupler lie in one line. */
cw_range cw_linkage_travel(const cw_linkage_setup *linkage)
{
    const double folded = linkage->coupler - linkage->crank;
    const double stretched = linkage->coupler + linkage->crank;
    if (linkage->kind == CW_FOUR_BAR)
        return (cw_range){corner(linkage->frame, linkage->rocker, folded),
                          corner(linkage->frame, linkage->rocker, stretched)};
    const double square = linkage->offset * linkage->offset;
    return (cw_range){sqrt(folded * folded - square), sqrt(stretched * stretched - square)};
}

/* Kozeruk (2020), eqs. 10 and 11. */
void cw_linkage_reversals(const cw_linkage_setup *linkage, double angles[2])
{
    const double folded = linkage->coupler - linkage->crank;
    const double stretched = linkage->coupler + linkage->crank;
    double far, near;
    if (linkage->kind == CW_FOUR_BAR) {
        far = cw_wrap_angle(CW_PI - corner(linkage->frame, stretched, linkage->rocker));
        near = cw_wrap_angle(-corner(linkage->frame, folded, linkage->rocker));
    } else {
        far = cw_wrap_angle(asin(linkage->offset / stretched));
        near = CW_PI + asin(linkage->offset / folded);
    }
    angles[0] = fmin(far, near);
    angles[1] = fmax(far, near);
}

/* Grashof's condition for a crank and a rocker, just short of the dead point. */
double cw_longest_crank(const cw_linkage_setup *linkage)
{
    const double margin = 1e-9 * linkage->coupler;
    if (linkage->kind == CW_SLIDER_CRANK)
        return linkage->coupler - fabs(linkage->offset) - margin;
    return fmin(linkage->frame - fabs(linkage->coupler - linkage->rocker),
                linkage->coupler + linkage->rocker - linkage->frame) -
           margin;
}

static double rocker_tip_distance(const cw_linkage_setup *linkage, double angle)
{
    return hypot(linkage->rocker * cos(angle) - linkage->frame, linkage->rocker * sin(angle));
}

void cw_four_bar_fit(cw_linkage_setup *linkage, cw_range travel)
{
    const double folded = rocker_tip_distance(linkage, travel.least);
    const double stretched = rocker_tip_distance(linkage, travel.most);
    linkage->coupler = (stretched + folded) / 2;
    linkage->crank = (stretched - folded) / 2;
}

cw_pair cw_five_bar_pin(const cw_linkage_setup *linkage, cw_cranks cranks)
{
    const cw_pair first = first_tip(linkage, cranks.first);
    const cw_pair pin =
        cw_links_meet(cw_pair_minus(second_tip(linkage, cranks.second), first), linkage->coupler,
                      cw_still(linkage->coupler2 * linkage->coupler2), linkage->pin_right ? -1 : 1);
    return (cw_pair){cw_plus(first.x, 1, pin.x), cw_plus(first.y, 1, pin.y)};
}

double cw_five_bar_gap(const cw_linkage_setup *linkage, cw_cranks cranks)
{
    const cw_pair gap =
        cw_pair_minus(second_tip(linkage, cranks.second), first_tip(linkage, cranks.first));
    return sqrt(cw_pair_square(gap).value);
}

void cw_linkage_joints(const cw_linkage_setup *linkage, cw_cranks cranks, cw_vector joints[4])
{
    joints[0] = (cw_vector){linkage->x1, linkage->y1, 0};
    joints[1] = cw_pair_place(first_tip(linkage, cranks.first));
    if (linkage->kind == CW_FIVE_BAR) {
        joints[2] = (cw_vector){linkage->x2, linkage->y2, 0};
        joints[3] = cw_pair_place(second_tip(linkage, cranks.second));
    } else if (linkage->kind == CW_FOUR_BAR) {
        joints[2] = (cw_vector){0, 0, 0};
        joints[3] =
            cw_pair_place(tip(0, 0, linkage->rocker, rocker_angle(linkage, cranks.first.value)));
    } else {
        const cw_range travel = cw_linkage_travel(linkage);
        joints[2] = (cw_vector){cw_middle_of(travel), linkage->offset, 0};
        joints[3] =
            (cw_vector){slider_place(linkage, cranks.first.value).value, linkage->offset, 0};
    }
}

double cw_transmission_angle(const cw_linkage_setup *linkage, cw_cranks cranks)
{
    if (linkage->kind == CW_FIVE_BAR)
        return corner(linkage->coupler, linkage->coupler2, cw_five_bar_gap(linkage, cranks));
    const cw_vector crank = cw_pair_place(first_tip(linkage, cranks.first));
    if (linkage->kind == CW_FOUR_BAR)
        return corner(linkage->coupler, linkage->rocker, cw_vector_length(crank));
    return acos((crank.y - linkage->offset) / linkage->coupler);
}
