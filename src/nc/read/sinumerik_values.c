/* A Sinumerik's expressions, R parameters and defined variables. */
#include "nc/read/sinumerik.h"

#include <math.h>
#include <string.h>

enum { LAST_PARAMETER = 32535 };

bool cw_sinumerik_constant(cw_scan *scan, cw_scanned_number *number)
{
    if (!cw_scan_number(scan, number))
        return false;
    if (cw_upper(cw_scan_peek(scan, 0)) == 'E' && cw_upper(cw_scan_peek(scan, 1)) == 'X') {
        cw_scanned_number exponent;
        scan->at += 2;
        if (!cw_scan_number(scan, &exponent) || fabs(exponent.value) > 290)
            return false;
        number->value *= pow(10, exponent.value);
    }
    return true;
}

/* A subprogram sees the main program's variables behind its own. */
static cw_variables *table_with(cw_flow *flow, cw_key key)
{
    if (cw_variables_find(&flow->locals, key))
        return &flow->locals;
    for (int depth = 1; depth <= flow->depth; depth++) {
        cw_variables *table = &flow->frames[depth].callers_locals;
        if (flow->frames[depth].own_locals)
            return cw_variables_find(table, key) ? table : NULL;
    }
    return NULL;
}

/* What follows the R: 12, or [R1+2]. */
static cw_status read_parameter_key(cw_gcode_reader *reader, cw_scan *scan, cw_key *key)
{
    cw_value index = {0};
    if (cw_scan_mark(scan, '[')) {
        CW_TRY(cw_read_expression(reader, scan, &index));
        if (!cw_scan_mark(scan, ']'))
            return cw_gcode_refuse(reader, "the index of R is not closed; end it with \"]\"");
    } else {
        while (cw_is_digit(cw_scan_peek(scan, 0)))
            index.number = index.number * 10 + (*scan->at++ - '0');
    }
    if (index.number < 0 || index.number > LAST_PARAMETER)
        return cw_gcode_refuse(reader, "there is no such R parameter; use R0 to R%d",
                               LAST_PARAMETER);
    *key = cw_key_of_number(round(index.number));
    return CW_OK;
}

cw_status cw_sinumerik_find_variable(cw_gcode_reader *reader, cw_scan *scan,
                                     cw_sinumerik_variable *variable)
{
    *variable = (cw_sinumerik_variable){0};
    cw_scan_spaces(scan);
    const char second = cw_scan_peek(scan, 1);
    if (cw_upper(cw_scan_peek(scan, 0)) == 'R' && (cw_is_digit(second) || second == '[')) {
        scan->at++;
        variable->table = &reader->flow->globals;
        return read_parameter_key(reader, scan, &variable->key);
    }
    cw_scan rest = *scan;
    variable->key = cw_key_of_name(cw_scan_name(&rest).text);
    variable->table = table_with(reader->flow, variable->key);
    if (variable->table)
        *scan = rest;
    return CW_OK;
}

static void skip_string(cw_scan *scan)
{
    const char *close = memchr(scan->at + 1, '"', (size_t)(scan->end - scan->at - 1));
    scan->at = close ? close + 1 : scan->end;
}

static void skip_brackets(cw_scan *scan)
{
    for (int open = 0;
         scan->at < scan->end && (open > 0 || *scan->at == '(' || *scan->at == '[');) {
        open += (*scan->at == '(' || *scan->at == '[') - (*scan->at == ')' || *scan->at == ']');
        if (*scan->at == '"')
            skip_string(scan);
        else
            scan->at++;
    }
}

static cw_status read_unknown(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    const char *start = scan->at;
    const char *what = *start == '"'   ? "a text"
                       : *start == '$' ? "a system variable"
                                       : "a name that this program does not define";
    if (*start == '"') {
        skip_string(scan);
    } else {
        scan->at += *start == '$';
        cw_scan_name(scan);
        skip_brackets(scan);
    }
    cw_flow_unmodelled(reader, cw_scan_quote((cw_scan){start, scan->at}).text, what);
    value->number = NAN;
    return CW_OK;
}

static cw_status read_atom(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    cw_scanned_number number;
    cw_scan rest = *scan;
    if (cw_sinumerik_constant(&rest, &number) && isfinite(number.value)) {
        value->number = number.value;
        *scan = rest;
        return CW_OK;
    }
    const char *start = scan->at;
    cw_sinumerik_variable variable;
    CW_TRY(cw_sinumerik_find_variable(reader, scan, &variable));
    if (variable.table) {
        const cw_variable *found = cw_variables_find(variable.table, variable.key);
        if (!found)
            cw_flow_unmodelled(reader, cw_scan_quote((cw_scan){start, scan->at}).text,
                               "kept on the control from before this program; read as 0");
        value->number = found ? found->value.number : 0;
        return CW_OK;
    }
    value->number = cw_scan_keyword(scan, "TRUE");
    if (value->number != 0 || cw_scan_keyword(scan, "FALSE"))
        return CW_OK;
    if (cw_scan_sees(scan, '$') || cw_scan_sees(scan, '"') || cw_scan_at_name(scan))
        return read_unknown(reader, scan, value);
    return cw_read_constant(reader, scan, value);
}

cw_status cw_sinumerik_assign(cw_gcode_reader *reader, cw_scan *scan,
                              cw_sinumerik_variable variable)
{
    cw_value value;
    if (!cw_scan_mark(scan, '='))
        return cw_gcode_refuse(reader, "a variable stands alone; write it as in R1=5 or X=R1");
    CW_TRY(cw_read_expression(reader, scan, &value));
    return cw_flow_store(reader, variable.table, variable.key, value);
}

static bool scan_type(cw_scan *scan, cw_variable_type *type)
{
    static const char *const types[] = {[CW_REAL] = "REAL", [CW_INT] = "INT", [CW_BOOL] = "BOOL"};
    for (size_t i = 0; i < CW_COUNT(types); i++) {
        *type = (cw_variable_type)i;
        if (cw_scan_keyword(scan, types[i]))
            return true;
    }
    return false;
}

static cw_status declare(cw_gcode_reader *reader, cw_scan *scan, cw_variable_type type,
                         cw_value value)
{
    cw_scan_spaces(scan);
    if (!cw_scan_at_name(scan))
        return cw_gcode_refuse(reader, "a variable lacks its name; start one with two letters");
    const cw_sinumerik_variable made = {&reader->flow->locals,
                                        cw_key_of_name(cw_scan_name(scan).text)};
    if (cw_scan_sees(scan, '['))
        return CW_OK;
    cw_variable *variable = cw_variables_add(made.table, made.key);
    if (!variable)
        return cw_no_memory(reader->log);
    variable->type = type;
    return cw_scan_sees(scan, '=') ? cw_sinumerik_assign(reader, scan, made)
                                   : cw_flow_store(reader, made.table, made.key, value);
}

cw_status cw_sinumerik_define(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    if (reader->flow->depth == 0 && reader->state.known != 0)
        return cw_gcode_refuse(reader, "DEF comes after a move; put it at the top of the program");
    cw_variable_type type;
    if (!scan_type(scan, &type))
        return cw_gcode_give_up(reader, scan, block, "DEF", "of a type beside REAL, INT and BOOL");
    do
        CW_TRY(declare(reader, scan, type, (cw_value){0}));
    while (cw_scan_mark(scan, ','));
    return cw_scan_sees(scan, '[') ? cw_gcode_give_up(reader, scan, block, "DEF", "an array")
                                   : CW_OK;
}

/* A call leaves its arguments among the locals, numbered from 1. */
cw_status cw_sinumerik_procedure(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    cw_scan_name(scan);
    if (cw_scan_mark(scan, '(') && !cw_scan_mark(scan, ')')) {
        int number = 0;
        do {
            cw_variable_type type;
            if (!scan_type(scan, &type))
                return cw_gcode_give_up(reader, scan, block, "PROC",
                                        "with a parameter beside REAL, INT and BOOL values");
            const cw_variable *given =
                cw_variables_find(&reader->flow->locals, cw_key_of_number(++number));
            CW_TRY(declare(reader, scan, type, given ? given->value : (cw_value){0}));
        } while (cw_scan_mark(scan, ','));
    }
    for (; scan->at < scan->end && *scan->at != ';'; scan->at += scan->at < scan->end)
        if (cw_scan_keyword(scan, "SAVE"))
            cw_flow_unmodelled(reader, "SAVE", "restoring the modes after a subprogram");
    return CW_OK;
}

cw_status cw_sinumerik_arguments(cw_gcode_reader *reader, cw_scan *scan, cw_cycle_call *call,
                                 bool *all_known)
{
    call->count = 0;
    *all_known = true;
    if (!cw_scan_mark(scan, '(') || cw_scan_mark(scan, ')'))
        return CW_OK;
    do {
        cw_value value = {.number = NAN};
        if (!cw_scan_sees(scan, ',') && !cw_scan_sees(scan, ')')) {
            CW_TRY(cw_read_expression(reader, scan, &value));
            *all_known &= !isnan(value.number);
        }
        if (call->count < CW_MOST_CALL_ARGUMENTS)
            call->arguments[call->count++] = value.number;
    } while (cw_scan_mark(scan, ','));
    if (!cw_scan_mark(scan, ')'))
        return cw_gcode_refuse(reader, "the bracket after %s is not closed; end it with \")\"",
                               call->name);
    return CW_OK;
}

/* Comparisons bind least of all, so each needs brackets of its own beside AND or OR. */
static const cw_operator operators[] = {{"*", CW_OP_MULTIPLY, 9},
                                        {"/", CW_OP_DIVIDE, 9},
                                        {"+", CW_OP_ADD, 8},
                                        {"-", CW_OP_SUBTRACT, 8},
                                        {"DIV", CW_OP_QUOTIENT, 9},
                                        {"MOD", CW_OP_REMAINDER, 9},
                                        {"B_AND", CW_OP_BIT_AND, 7},
                                        {"B_XOR", CW_OP_BIT_XOR, 6},
                                        {"B_OR", CW_OP_BIT_OR, 5},
                                        {"AND", CW_OP_AND, 4},
                                        {"XOR", CW_OP_XOR, 3},
                                        {"OR", CW_OP_OR, 2},
                                        {"==", CW_OP_EQUAL, 1},
                                        {"<>", CW_OP_UNEQUAL, 1},
                                        {"<=", CW_OP_AT_MOST, 1},
                                        {">=", CW_OP_AT_LEAST, 1},
                                        {"<", CW_OP_LESS, 1},
                                        {">", CW_OP_GREATER, 1},
                                        {0}};

static const cw_operator functions[] = {
    {"SIN", CW_OP_SIN, 0},        {"COS", CW_OP_COS, 0},         {"TAN", CW_OP_TAN, 0},
    {"ASIN", CW_OP_ASIN, 0},      {"ACOS", CW_OP_ACOS, 0},       {"ATAN2", CW_OP_ATAN, 0},
    {"SQRT", CW_OP_SQRT, 0},      {"POT", CW_OP_SQUARE, 0},      {"ABS", CW_OP_ABS, 0},
    {"LN", CW_OP_LN, 0},          {"EXP", CW_OP_EXP, 0},         {"ROUND", CW_OP_ROUND, 0},
    {"TRUNC", CW_OP_TRUNCATE, 0}, {"ROUNDUP", CW_OP_CEILING, 0}, {"MINVAL", CW_OP_LEAST, 0},
    {"MAXVAL", CW_OP_MOST, 0},    {"NOT", CW_OP_NOT, 0},         {0}};

const cw_grammar cw_sinumerik_grammar = {.open = '(',
                                         .close = ')',
                                         .deepest = 64,
                                         .whole_words = true,
                                         .equality = {.relative = 1e-12},
                                         .operators = operators,
                                         .functions = functions,
                                         .read_atom = read_atom};
