#include "model/machine/machine.h"

#include <dlfcn.h>
#include <stdlib.h>

void cw_machine_free(cw_machine *machine)
{
    if (!machine)
        return;
    free(machine->file);
    free(machine->name);
    free(machine->description);
    free(machine->start);
    free(machine->end);
    free(machine->plug_in.dialect);
    if (machine->plug_in.handle)
        dlclose(machine->plug_in.handle);
    free(machine);
}

double cw_length_step(const cw_machine *machine, cw_units units)
{
    return cw_unit_size(units) / pow(10, cw_length_decimals(machine, units));
}

double cw_angle_step(const cw_machine *machine)
{
    return CW_DEGREE / pow(10, machine->format.angle_decimals);
}
