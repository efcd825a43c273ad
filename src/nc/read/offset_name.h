/* What messages call a work offset. */
#ifndef CW_NC_READ_OFFSET_NAME_H
#define CW_NC_READ_OFFSET_NAME_H

#include "base/number.h"

cw_figure cw_say_work_offset(int offset); /* as cw_move_state numbers it */

#endif
