#include "nc/read/offset_name.h"

#include "nc/read/gcode.h"

cw_figure cw_say_work_offset(int offset)
{
    if (offset > CW_OFFSET_ADDITIONAL)
        return cw_say("G54.1 P%d", offset - CW_OFFSET_ADDITIONAL);
    if (offset > CW_OFFSET_G59_POINT)
        return cw_say("G59.%d", offset - CW_OFFSET_G59_POINT);
    return offset > 0 ? cw_say("G%d", offset) : (cw_figure){"none chosen"};
}
