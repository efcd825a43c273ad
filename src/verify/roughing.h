/* What a program that roughs must leave standing, and what it must not. */
#ifndef CW_VERIFY_ROUGHING_H
#define CW_VERIFY_ROUGHING_H

#include "verify/part.h"
#include "verify/stock.h"
#include "verify/survey.h"

/* Gives the survey's findings one for each piece of waste that stands clear of the part. This uses
 * up the stock. False without memory. */
bool cw_find_islands(const cw_survey *survey, const cw_part *part, double form_limit,
                     cw_stock *stock);

/* Finds where a cutter that only roughs has left the finishing cutter less than half its share. */
void cw_find_lost_allowance(const cw_survey *survey, const cw_sweep *roughing);

#endif
