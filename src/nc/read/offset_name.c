#include "nc/read/offset_name.h"

#include "base/buffer.h"
#include "nc/read/gcode.h"

cw_figure cw_say_work_offset(int offset)
{
    cw_figure name = {"none chosen"};
    if (offset > CW_OFFSET_ADDITIONAL)
        cw_snprintf(name.text, sizeof name.text, "G54.1 P%d", offset - CW_OFFSET_ADDITIONAL);
    else if (offset > CW_OFFSET_G59_POINT)
        cw_snprintf(name.text, sizeof name.text, "G59.%d", offset - CW_OFFSET_G59_POINT);
    else if (offset > 0)
        cw_snprintf(name.text, sizeof name.text, "G%d", offset);
    return name;
}
