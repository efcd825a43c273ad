/* How LinuxCNC spells a word, and its parameters. */
#include "nc/read/flow.h"

#include <math.h>
#include <string.h>

enum { LAST_LOCAL = 30, LAST_USERS = 5000, LAST_PARAMETER = 5601 };

/* Spaces mean nothing, even within a number. Copies a line without them and without its comments,
 * in capitals. False if a comment is not closed. */
static bool strip_spaces(cw_scan *line, char copy[CW_LONGEST_STRIPPED])
{
    size_t length = 0;
    cw_scan rest = *line;
    while (rest.at < rest.end && *rest.at != ';' && length < CW_LONGEST_STRIPPED) {
        const char *before = rest.at;
        if (*rest.at <= ' ' || *rest.at == '(' || (unsigned char)*rest.at >= 0x80)
            cw_scan_comments(&rest);
        if (rest.at == before && *rest.at == '(')
            return false;
        if (rest.at == before)
            copy[length++] = cw_upper(*rest.at++);
    }
    *line = (cw_scan){copy, copy + length};
    return true;
}

static cw_status prepare(cw_gcode_reader *reader, cw_scan *line)
{
    return strip_spaces(line, reader->flow->stripped)
               ? CW_OK
               : cw_gcode_refuse(reader, "this comment is not closed; end it with \")\"");
}

static cw_line_marks find_marks(cw_scan line)
{
    char copy[CW_LONGEST_STRIPPED];
    return strip_spaces(&line, copy) ? cw_find_o_word_marks(line) : (cw_line_marks){0};
}

/* ---- Parameters */

typedef struct parameter {
    cw_variables *table; /* NULL for one of the machine's own */
    cw_key key;
    cw_scan spelling;
    bool named;
} parameter;

static cw_status read_parameter(cw_gcode_reader *reader, cw_scan *scan, parameter *found)
{
    cw_flow *flow = reader->flow;
    *found = (parameter){.spelling = {scan->at++, NULL}};
    if (cw_scan_mark(scan, '<')) {
        const char *close = memchr(scan->at, '>', (size_t)(scan->end - scan->at));
        if (!close)
            return cw_gcode_refuse(reader, "a parameter's name is not closed; end it with \">\"");
        found->table = *scan->at == '_' ? &flow->globals : &flow->locals;
        found->key = cw_key_of_text((cw_scan){scan->at, close});
        found->named = true;
        scan->at = close + 1;
    } else {
        cw_value value;
        CW_TRY(cw_read_operand(reader, scan, &value));
        const double number = round(value.number);
        if (number < 1 || number > LAST_PARAMETER || fabs(number - value.number) > 1e-4)
            return cw_gcode_refuse(reader, "there is no parameter of that number; use #1 to #%d",
                                   LAST_USERS);
        if (number <= LAST_USERS)
            found->table = number <= LAST_LOCAL ? &flow->locals : &flow->globals;
        found->key = cw_key_of_number(number);
    }
    found->spelling.end = scan->at;
    return CW_OK;
}

static cw_status read_exists(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    parameter found = {0};
    if (cw_scan_sees(scan, '#'))
        CW_TRY(read_parameter(reader, scan, &found));
    if (!found.key || !cw_scan_mark(scan, ']'))
        return cw_gcode_refuse(reader, "EXISTS takes one parameter; write it as in EXISTS[#<a>]");
    value->number = !found.named || cw_variables_find(found.table, found.key) != NULL;
    return CW_OK;
}

static cw_status read_atom(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    if (cw_scan_prefix(scan, "EXISTS["))
        return read_exists(reader, scan, value);
    if (!cw_scan_sees(scan, '#'))
        return cw_read_constant(reader, scan, value);
    parameter found;
    CW_TRY(read_parameter(reader, scan, &found));
    const cw_variable *variable = found.table ? cw_variables_find(found.table, found.key) : NULL;
    if (variable || (found.table && !found.named)) {
        value->number = variable ? variable->value.number : 0;
        return CW_OK;
    }
    if (found.table == &reader->flow->locals)
        return cw_gcode_refuse(reader, "%s has no value yet; set it on an earlier line",
                               cw_scan_quote(found.spelling).text);
    cw_flow_unmodelled(reader, cw_scan_quote(found.spelling).text,
                       "a parameter of the machine, or one that is not set");
    value->number = NAN;
    return CW_OK;
}

/* A line reads all its parameters before it sets any. */
static cw_status read_assignment(cw_gcode_reader *reader, cw_scan *scan)
{
    cw_flow *flow = reader->flow;
    parameter found;
    cw_value value;
    CW_TRY(read_parameter(reader, scan, &found));
    if (!cw_scan_mark(scan, '='))
        return cw_gcode_refuse(reader, "a parameter stands alone; write it as in #1=5 or X#1");
    CW_TRY(cw_read_operand(reader, scan, &value));
    if (scan->at < scan->end && strchr("+-*/", *scan->at))
        return cw_gcode_refuse(reader, "an expression has no brackets; write it as in #1=[#2+1]");
    if (found.table)
        flow->waiting[flow->waiting_count++] =
            (cw_assignment){found.table, found.key, value.number};
    else
        cw_flow_unmodelled(reader, cw_scan_quote(found.spelling).text,
                           "a parameter of the machine");
    return CW_OK;
}

static cw_status finish(cw_gcode_reader *reader, cw_gcode_block *block)
{
    cw_flow *flow = reader->flow;
    for (int i = 0; i < flow->waiting_count; i++)
        CW_TRY(cw_flow_store(reader, flow->waiting[i].table, flow->waiting[i].key,
                             (cw_value){.number = flow->waiting[i].number}));
    flow->waiting_count = 0;
    return cw_finish_numbered_call(reader, block);
}

/* ---- Words */

static bool at_expression(const cw_gcode_reader *reader, cw_scan scan)
{
    while (cw_scan_mark(&scan, '-') || cw_scan_mark(&scan, '+'))
        continue;
    const char next = cw_scan_peek(&scan, 0);
    return next == '#' || next == '[' || cw_is_digit(next) || cw_scan_prefix(&scan, "EXISTS[") ||
           cw_scan_function(reader->flow->syntax->grammar, &scan);
}

cw_status cw_linuxcnc_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    const char letter = *scan->at;
    if (letter == '#')
        return read_assignment(reader, scan);
    if (letter == '@' || letter == '^')
        return cw_gcode_give_up(reader, scan, block, (char[]){letter, 0}, "a polar coordinate");
    if (letter == '$')
        return cw_gcode_give_up(reader, scan, block, "$", "a choice of spindle");
    if (!cw_is_letter(letter))
        return cw_gcode_refuse_character(reader, scan);
    if (letter == 'O')
        return cw_read_o_word(reader, scan, block);
    scan->at++;
    cw_scanned_number number;
    if (cw_scan_number(scan, &number))
        return letter == 'M' && cw_start_numbered_call(reader, number.value)
                   ? CW_OK
                   : cw_gcode_put_word(reader, block, letter, &number);
    if (!at_expression(reader, *scan))
        return cw_gcode_refuse_bare_letter(reader, scan, letter);
    cw_value value;
    CW_TRY(cw_read_operand(reader, scan, &value));
    return cw_gcode_put_value(reader, block, letter, value);
}

static const cw_operator operators[] = {{"**", CW_OP_POWER, 5},   {"*", CW_OP_MULTIPLY, 4},
                                        {"/", CW_OP_DIVIDE, 4},   {"+", CW_OP_ADD, 3},
                                        {"-", CW_OP_SUBTRACT, 3}, {"MOD", CW_OP_MODULO, 4},
                                        {"EQ", CW_OP_EQUAL, 2},   {"NE", CW_OP_UNEQUAL, 2},
                                        {"LT", CW_OP_LESS, 2},    {"LE", CW_OP_AT_MOST, 2},
                                        {"GT", CW_OP_GREATER, 2}, {"GE", CW_OP_AT_LEAST, 2},
                                        {"AND", CW_OP_AND, 1},    {"OR", CW_OP_OR, 1},
                                        {"XOR", CW_OP_XOR, 1},    {0}};

static const cw_operator functions[] = {{"SIN", CW_OP_SIN, 0},     {"COS", CW_OP_COS, 0},
                                        {"TAN", CW_OP_TAN, 0},     {"ASIN", CW_OP_ASIN, 0},
                                        {"ACOS", CW_OP_ACOS, 0},   {"ATAN", CW_OP_ATAN, 0},
                                        {"SQRT", CW_OP_SQRT, 0},   {"ABS", CW_OP_ABS, 0},
                                        {"LN", CW_OP_LN, 0},       {"EXP", CW_OP_EXP, 0},
                                        {"ROUND", CW_OP_ROUND, 0}, {"FIX", CW_OP_FLOOR, 0},
                                        {"FUP", CW_OP_CEILING, 0}, {0}};

static const cw_grammar grammar = {.open = '[',
                                   .close = ']',
                                   .deepest = 64,
                                   .equality = {.absolute = 1e-4},
                                   .operators = operators,
                                   .functions = functions,
                                   .read_atom = read_atom};

const cw_syntax cw_linuxcnc_syntax = {&grammar, find_marks, prepare, finish, "endsub or M99", 9};
