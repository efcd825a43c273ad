/* Evaluates an expression where it stands, by its language's grammar. */
#ifndef CW_NC_READ_EXPRESSION_H
#define CW_NC_READ_EXPRESSION_H

#include "nc/read/arithmetic.h"
#include "nc/read/reader.h"

typedef struct cw_operator {
    const char *spelling; /* NULL ends a table; of two that start alike, the longer comes first */
    cw_math_op operation;
    int rank; /* from 1; the higher binds tighter. Of a function: unused */
} cw_operator;

typedef struct cw_grammar {
    char open, close;
    int deepest;      /* brackets within brackets */
    bool whole_words; /* names may hold digits, so a keyword cannot run into what follows it */
    bool short_atan;  /* ATAN[a] needs no /[b] */
    cw_equality equality;
    const cw_operator *operators, *functions;
    /* Reads what is neither bracket, sign nor function: a number or a variable. */
    cw_status (*read_atom)(cw_gcode_reader *reader, cw_scan *scan, cw_value *value);
} cw_grammar;

cw_status cw_read_expression(cw_gcode_reader *reader, cw_scan *scan, cw_value *value);

/* One number, variable, function or bracket, with its sign. */
cw_status cw_read_operand(cw_gcode_reader *reader, cw_scan *scan, cw_value *value);

/* Takes a function's name, if one stands here; else NULL. */
const cw_operator *cw_scan_function(const cw_grammar *grammar, cw_scan *scan);

/* For a read_atom that has found nothing else. */
cw_status cw_read_constant(cw_gcode_reader *reader, cw_scan *scan, cw_value *value);

/* Puts a computed word into the block. A vacant one is left out. */
cw_status cw_gcode_put_value(cw_gcode_reader *reader, cw_gcode_block *block, char letter,
                             cw_value value);

#endif
