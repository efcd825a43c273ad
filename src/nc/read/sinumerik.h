/* What the three parts of the Sinumerik's syntax share. */
#ifndef CW_NC_READ_SINUMERIK_H
#define CW_NC_READ_SINUMERIK_H

#include "nc/read/flow.h"

typedef cw_status cw_sinumerik_reader(cw_gcode_reader *reader, cw_scan *scan,
                                      cw_gcode_block *block);

/* ---- sinumerik.c */

/* Whether a lone letter stands here, as an axis does in a list. */
bool cw_sinumerik_at_axis(cw_scan scan);

/* ---- sinumerik_values.c */

extern const cw_grammar cw_sinumerik_grammar;

/* A number, with its exponent if it has one: 1.5EX-3. */
bool cw_sinumerik_constant(cw_scan *scan, cw_scanned_number *number);

typedef struct cw_sinumerik_variable {
    cw_variables *table; /* NULL if the text names no R parameter and nothing that DEF has made */
    cw_key key;
} cw_sinumerik_variable;

/* Takes nothing unless it finds one. */
cw_status cw_sinumerik_find_variable(cw_gcode_reader *reader, cw_scan *scan,
                                     cw_sinumerik_variable *variable);
/* From the "=" on. */
cw_status cw_sinumerik_assign(cw_gcode_reader *reader, cw_scan *scan,
                              cw_sinumerik_variable variable);
cw_sinumerik_reader cw_sinumerik_define, cw_sinumerik_procedure;

/* Reads a call's brackets, if it has them. */
cw_status cw_sinumerik_arguments(cw_gcode_reader *reader, cw_scan *scan, cw_cycle_call *call,
                                 bool *all_known);

/* ---- sinumerik_flow.c */

/* Reads the statement or the call that `name` starts. */
cw_status cw_sinumerik_statement(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block,
                                 cw_scanned_name name);

#endif
