#include "nc/read/expression.h"

#include "nc/read/flow.h"

#include <math.h>
#include <string.h>

/* Bounds the recursion of signs and of variables that number variables. */
enum { MOST_OPERANDS_OPEN = 200 };

static const cw_grammar *grammar_of(const cw_gcode_reader *reader)
{
    return reader->flow->syntax->grammar;
}

static const cw_operator *scan_one_of(const cw_operator *table, bool whole_words, cw_scan *scan)
{
    cw_scan_spaces(scan);
    const char first = cw_upper(cw_scan_peek(scan, 0));
    for (; table->spelling; table++)
        if (table->spelling[0] == first &&
            (whole_words && cw_is_letter(first) ? cw_scan_keyword(scan, table->spelling)
                                                : cw_scan_prefix(scan, table->spelling)))
            return table;
    return NULL;
}

const cw_operator *cw_scan_function(const cw_grammar *grammar, cw_scan *scan)
{
    return cw_is_letter(cw_scan_peek(scan, 0))
               ? scan_one_of(grammar->functions, grammar->whole_words, scan)
               : NULL;
}

static cw_status apply(cw_gcode_reader *reader, const cw_operator *how, cw_value *a, cw_value b)
{
    if (isnan(a->number) || isnan(b.number)) {
        *a = (cw_value){.number = NAN};
        return CW_OK;
    }
    const double result = cw_compute(how->operation, *a, b, grammar_of(reader)->equality);
    if (isfinite(result)) {
        *a = (cw_value){.number = result};
        return CW_OK;
    }
    if (how->operation < CW_OP_ADD)
        return cw_gcode_refuse(reader, "%s of %s has no value; keep its argument in range",
                               how->spelling, cw_exact(a->number).text);
    if (b.number == 0)
        return cw_gcode_refuse(reader, "this block divides by zero; check the divisor first");
    return cw_gcode_refuse(reader, "%s %s %s has no finite value; keep both in range",
                           cw_exact(a->number).text, how->spelling, cw_exact(b.number).text);
}

static cw_status read_ranked(cw_gcode_reader *reader, cw_scan *scan, int least_rank,
                             cw_value *value)
{
    const cw_grammar *grammar = grammar_of(reader);
    CW_TRY(cw_read_operand(reader, scan, value));
    for (;;) {
        cw_scan rest = *scan;
        const cw_operator *next = scan_one_of(grammar->operators, grammar->whole_words, &rest);
        if (!next || next->rank < least_rank)
            return CW_OK;
        *scan = rest;
        cw_value right;
        CW_TRY(read_ranked(reader, scan, next->rank + 1, &right));
        CW_TRY(apply(reader, next, value, right));
    }
}

cw_status cw_read_expression(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    return read_ranked(reader, scan, 1, value);
}

/* With room for a `second` value, it reads one that follows a comma. */
static cw_status read_bracket(cw_gcode_reader *reader, cw_scan *scan, cw_value *value,
                              cw_value *second)
{
    const cw_grammar *grammar = grammar_of(reader);
    if (!cw_scan_mark(scan, grammar->open))
        return cw_gcode_refuse(reader, "a function has no brackets; write it as in SIN%c30%c",
                               grammar->open, grammar->close);
    if (++reader->flow->brackets > grammar->deepest)
        return cw_gcode_refuse(reader,
                               "brackets nest more than %d deep; compute a part in a block before",
                               grammar->deepest);
    CW_TRY(cw_read_expression(reader, scan, value));
    if (second && cw_scan_mark(scan, ','))
        CW_TRY(cw_read_expression(reader, scan, second));
    reader->flow->brackets--;
    if (cw_scan_mark(scan, grammar->close))
        return CW_OK;
    if (scan->at < scan->end && (*scan->at == ',' || (unsigned char)*scan->at >= 0x80))
        return cw_gcode_refuse_character(reader, scan);
    return cw_gcode_refuse(reader,
                           "a bracket is not closed, or an operator is missing in it; end it with "
                           "\"%c\"",
                           grammar->close);
}

static cw_status read_function(cw_gcode_reader *reader, cw_scan *scan, const cw_operator *function,
                               cw_value *value)
{
    const cw_grammar *grammar = grammar_of(reader);
    const bool takes_two = function->operation >= CW_OP_ADD;
    cw_value second = {.number = takes_two ? HUGE_VAL : 0}; /* no expression gives that */
    if (function->operation == CW_OP_NOT)
        CW_TRY(cw_read_operand(reader, scan, value));
    else
        CW_TRY(read_bracket(reader, scan, value, takes_two ? &second : NULL));
    const double steps = reader->flow->word_steps;
    if (function->operation == CW_OP_ROUND && steps > 0 && fabs(value->number) < 1e15) {
        *value = (cw_value){.number = round(value->number * steps) / steps};
        return CW_OK;
    }
    if (!isinf(second.number))
        return apply(reader, function, value, second);
    const bool is_atan = strcmp(function->spelling, "ATAN") == 0;
    cw_scan rest = *scan;
    if (is_atan && cw_scan_mark(&rest, '/') && cw_scan_sees(&rest, grammar->open)) {
        *scan = rest;
        CW_TRY(read_bracket(reader, scan, &second, NULL));
        return apply(reader, function, value, second);
    }
    if (is_atan && grammar->short_atan)
        return apply(reader, &(cw_operator){"ATAN", CW_OP_ATAN, 0}, value, (cw_value){.number = 1});
    return cw_gcode_refuse(reader, "%s takes two values; write it as in %s%s", function->spelling,
                           function->spelling, is_atan ? "[1]/[2]" : "(1,2)");
}

static cw_status read_operand(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    const cw_grammar *grammar = grammar_of(reader);
    if (cw_scan_sees(scan, grammar->open))
        return read_bracket(reader, scan, value, NULL);
    const char sign = cw_scan_peek(scan, 0);
    if (sign == '-' || sign == '+') {
        scan->at++;
        CW_TRY(cw_read_operand(reader, scan, value));
        value->number = sign == '-' ? -value->number : value->number;
        return CW_OK;
    }
    const cw_operator *function = cw_scan_function(grammar, scan);
    return function ? read_function(reader, scan, function, value)
                    : grammar->read_atom(reader, scan, value);
}

cw_status cw_read_operand(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    *value = (cw_value){0};
    if (++reader->flow->operands > MOST_OPERANDS_OPEN)
        return cw_gcode_refuse(reader, "this expression nests more than %d deep; simplify it",
                               MOST_OPERANDS_OPEN);
    const cw_status status = read_operand(reader, scan, value);
    reader->flow->operands--;
    return status;
}

cw_status cw_read_constant(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    cw_scanned_number number;
    if (cw_scan_number(scan, &number)) {
        *value = (cw_value){.number = number.value};
        return isfinite(number.value)
                   ? CW_OK
                   : cw_gcode_refuse(reader, "a number is too large; keep it within 15 digits");
    }
    if ((unsigned char)cw_scan_peek(scan, 0) >= 0x80)
        return cw_gcode_refuse_character(reader, scan);
    if (cw_scan_at_name(scan))
        return cw_gcode_refuse(reader, "\"%s\" is no function of a %s program; check its spelling",
                               cw_scan_name(scan).text, reader->rules->name);
    return cw_gcode_refuse(reader, "an expression lacks a value; give a number or a variable");
}

cw_status cw_gcode_put_value(cw_gcode_reader *reader, cw_gcode_block *block, char letter,
                             cw_value value)
{
    if (value.vacant)
        return CW_OK;
    if (isnan(value.number)) {
        cw_gcode_lose_block(block);
        return CW_OK;
    }
    /* Arithmetic leaves a code or a count a little off its number. */
    const double scale = letter == 'G' ? 10 : 1;
    const double nearest = round(value.number * scale) / scale;
    const bool snaps = strchr("DGHLMT", letter) && fabs(value.number - nearest) < 1e-4;
    const double number = snaps ? nearest : value.number;
    return cw_gcode_put_word(reader, block, letter,
                             &(cw_scanned_number){.value = number, .has_point = true});
}
