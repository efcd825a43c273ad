/* Orthogonal least squares: of many candidate terms, take the one that removes most of what is
 * left, until every sample is within its limit. */
#include "post/macro_series.h"

#include "base/units.h"

#include <stdlib.h>

/* There are fewer powers and knots than samples, so that those between can show a bad fit. Only
 * next to a join, where the path has its kinks, is every sample a knot. */
enum { EXTRA_POWERS = 3, POWERS = 5, NEAR_JOIN = 16, KNOTS = CW_SERIES_SHARES / 2 + NEAR_JOIN };
enum { ROWS = CW_SERIES_EXTRAS * CW_SERIES_SHARES };

typedef struct candidate {
    cw_term term;
    double rest[ROWS];           /* what the chosen terms cannot stand in for */
    double along[CW_MOST_TERMS]; /* what they can */
    double size;                 /* squared, at first */
} candidate;

typedef struct fitter {
    candidate wanted, candidates[EXTRA_POWERS * (POWERS + 2 * KNOTS)];
    const candidate *chosen[CW_MOST_TERMS];
    double shares[CW_SERIES_SHARES];
    int count, chosen_count;
} fitter;

double cw_crowded(double share)
{
    return (1 - cos(CW_PI * share)) / 2;
}

double cw_sample_share(int index)
{
    return cw_crowded((double)index / (CW_SERIES_SHARES - 1));
}

static double dot(const double *a, const double *b)
{
    double sum = 0;
    for (int row = 0; row < ROWS; row++)
        sum += a[row] * b[row];
    return sum;
}

/* Rows are in units of their limits. */
static void offer(fitter *fit, const cw_samples *samples, cw_term term)
{
    candidate *next = &fit->candidates[fit->count++];
    next->term = term;
    for (int k = 0; k < CW_SERIES_EXTRAS; k++) {
        const double scale = pow(samples->extras[k], term.extra_power);
        for (int i = 0; i < CW_SERIES_SHARES; i++) {
            const double past = fit->shares[i] - term.knot;
            const double shape = term.ramp ? fabs(past) + term.ramp * past : pow(past, term.power);
            next->rest[k * CW_SERIES_SHARES + i] = scale * shape / samples->limits[i];
        }
    }
    next->size = dot(next->rest, next->rest);
}

static void offer_all(fitter *fit, const cw_samples *samples, bool straight)
{
    for (int extra = 0; extra < EXTRA_POWERS; extra++)
        for (int power = 0; power < (straight ? 2 : POWERS); power++)
            offer(fit, samples, (cw_term){.extra_power = extra, .power = power});
    for (int extra = 0; !straight && extra < EXTRA_POWERS; extra++) {
        for (int i = 1; i < CW_SERIES_SHARES - 1; i++) {
            if (i % 2 && i > NEAR_JOIN && i < CW_SERIES_SHARES - 1 - NEAR_JOIN)
                continue;
            const double knot = round(fit->shares[i] * 1e4) / 1e4;
            offer(fit, samples, (cw_term){.extra_power = extra, .ramp = 1, .knot = knot});
            offer(fit, samples, (cw_term){.extra_power = extra, .ramp = -1, .knot = knot});
        }
    }
}

static void choose(fitter *fit, const candidate *choice)
{
    const candidate axis = *choice;
    const double size = dot(axis.rest, axis.rest);
    for (int i = -1; i < fit->count; i++) {
        candidate *other = i < 0 ? &fit->wanted : &fit->candidates[i];
        const double along = dot(other->rest, axis.rest) / size;
        other->along[fit->chosen_count] = along;
        for (int row = 0; row < ROWS; row++)
            other->rest[row] -= along * axis.rest[row];
    }
    fit->chosen[fit->chosen_count++] = choice;
}

/* A term that is nearly a sum of the chosen ones would need more digits than a control has. */
static const candidate *best_candidate(const fitter *fit)
{
    const candidate *best = NULL;
    double best_gain = 0;
    for (int i = 0; i < fit->count; i++) {
        const candidate *next = &fit->candidates[i];
        const double size = dot(next->rest, next->rest), along = dot(next->rest, fit->wanted.rest);
        if (size > 1e-7 * next->size && along * along > 1.001 * best_gain * size) {
            best = next;
            best_gain = along * along / size;
        }
    }
    return best;
}

static bool is_close(const fitter *fit)
{
    for (int row = 0; row < ROWS; row++)
        if (!(fabs(fit->wanted.rest[row]) <= 1))
            return false;
    return true;
}

static void solve(const fitter *fit, cw_series *series)
{
    series->count = fit->chosen_count;
    for (int i = series->count - 1; i >= 0; i--) {
        series->terms[i] = fit->chosen[i]->term;
        series->terms[i].factor = fit->wanted.along[i];
        for (int later = i + 1; later < series->count; later++)
            series->terms[i].factor -= series->terms[later].factor * fit->chosen[later]->along[i];
    }
}

cw_status cw_fit_series(const cw_samples *samples, bool straight, cw_series *series, cw_log *log)
{
    fitter *fit = calloc(1, sizeof *fit);
    if (!fit)
        return cw_no_memory(log);
    for (int i = 0; i < CW_SERIES_SHARES; i++) {
        fit->shares[i] = cw_sample_share(i);
        for (int k = 0; k < CW_SERIES_EXTRAS; k++)
            fit->wanted.rest[k * CW_SERIES_SHARES + i] = samples->values[k][i] / samples->limits[i];
    }
    if (straight || !is_close(fit)) {
        offer_all(fit, samples, straight);
        choose(fit, &fit->candidates[0]);
    }
    if (straight)
        choose(fit, &fit->candidates[1]);
    while (!is_close(fit) && fit->chosen_count < CW_MOST_TERMS) {
        const candidate *best = best_candidate(fit);
        if (!best)
            break;
        choose(fit, best);
    }
    solve(fit, series);
    const bool close = is_close(fit);
    free(fit);
    return close ? CW_OK : CW_FAILED;
}
