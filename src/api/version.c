#include "camwright/camwright.h"

const char *cw_version(void)
{
    return CW_VERSION;
}
