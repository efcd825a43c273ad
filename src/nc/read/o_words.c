/* LinuxCNC's branches, loops and subprograms. Their lines come without spaces, in capitals. */
#include "nc/read/flow.h"

#include <math.h>
#include <string.h>

enum { MOST_ARGUMENTS = 30 };

typedef struct o_word {
    cw_key name; /* 0 if it is computed */
    cw_scan spelling;
} o_word;

typedef cw_status keyword_reader(cw_gcode_reader *reader, cw_scan *scan, o_word word);

static cw_status read_bracketed(cw_gcode_reader *reader, cw_scan *scan, cw_value *value)
{
    if (!cw_scan_sees(scan, '['))
        return cw_gcode_refuse(reader, "this o-word lacks its value; write it as in [#1 LT 5]");
    return cw_read_operand(reader, scan, value);
}

static cw_status read_condition(cw_gcode_reader *reader, cw_scan *scan, o_word word)
{
    (void)word;
    cw_value value;
    /* After a branch that has run, the other conditions are not evaluated. */
    if (reader->flow->statement.step == CW_FLOW_ELSE && !reader->flow->sent) {
        scan->at = scan->end;
        return CW_OK;
    }
    CW_TRY(read_bracketed(reader, scan, &value));
    reader->flow->statement.holds = cw_holds(value);
    return CW_OK;
}

/* The runs that are left are a local variable, under a number that no program can use. */
static cw_status read_repeat(cw_gcode_reader *reader, cw_scan *scan, o_word word)
{
    (void)word;
    cw_flow *flow = reader->flow;
    const cw_key key = cw_key_of_number(-reader->where.line);
    const cw_variable *counter = flow->sent ? cw_variables_find(&flow->locals, key) : NULL;
    cw_value left = {.number = counter ? counter->value.number - 1 : 0};
    if (counter)
        scan->at = scan->end;
    else
        CW_TRY(read_bracketed(reader, scan, &left));
    left.number = nearbyint(left.number);
    flow->statement.holds = left.number > 0;
    return cw_flow_store(reader, &flow->locals, key, left);
}

static cw_status read_call(cw_gcode_reader *reader, cw_scan *scan, o_word word)
{
    cw_flow *flow = reader->flow;
    flow->statement.target = word.name;
    flow->statement.name = cw_scan_quote(word.spelling);
    flow->statement.own_locals = true;
    for (int number = 1; cw_scan_sees(scan, '['); number++) {
        cw_value value;
        if (number > MOST_ARGUMENTS)
            return cw_gcode_refuse(reader, "the call has too many arguments; pass at most %d",
                                   MOST_ARGUMENTS);
        CW_TRY(cw_read_operand(reader, scan, &value));
        CW_TRY(cw_flow_store(reader, &flow->passed, cw_key_of_number(number), value));
    }
    return CW_OK;
}

static cw_status read_result(cw_gcode_reader *reader, cw_scan *scan, o_word word)
{
    (void)word;
    cw_variables *globals = &reader->flow->globals;
    cw_value value = {0};
    const bool given = cw_scan_sees(scan, '[');
    if (given)
        CW_TRY(cw_read_operand(reader, scan, &value));
    CW_TRY(cw_flow_store(reader, globals, cw_key_of_name("_value"), value));
    return cw_flow_store(reader, globals, cw_key_of_name("_value_returned"),
                         (cw_value){.number = given});
}

typedef struct o_keyword {
    const char *spelling;
    cw_flow_kind step;
    keyword_reader *read; /* NULL if nothing follows */
} o_keyword;

static const o_keyword *scan_keyword(cw_scan *scan)
{
    static const o_keyword keywords[] = {{"WHILE", CW_FLOW_WHILE, read_condition},
                                         {"ENDWHILE", CW_FLOW_END_LOOP, NULL},
                                         {"IF", CW_FLOW_IF, read_condition},
                                         {"ELSEIF", CW_FLOW_ELSE, read_condition},
                                         {"ELSE", CW_FLOW_ELSE, NULL},
                                         {"ENDIF", CW_FLOW_END_IF, NULL},
                                         {"DO", CW_FLOW_DO, NULL},
                                         {"REPEAT", CW_FLOW_WHILE, read_repeat},
                                         {"ENDREPEAT", CW_FLOW_END_LOOP, NULL},
                                         {"BREAK", CW_FLOW_BREAK, NULL},
                                         {"CONTINUE", CW_FLOW_CONTINUE, NULL},
                                         {"SUB", CW_FLOW_SUB, NULL},
                                         {"ENDSUB", CW_FLOW_END_SUB, read_result},
                                         {"RETURN", CW_FLOW_RETURN, read_result},
                                         {"CALL", CW_FLOW_CALL, read_call}};
    for (size_t i = 0; i < CW_COUNT(keywords); i++)
        if (cw_scan_prefix(scan, keywords[i].spelling))
            return &keywords[i];
    return NULL;
}

static o_word scan_o_word(cw_scan *scan)
{
    o_word word = {.spelling = {scan->at++, NULL}};
    cw_scanned_number number;
    const char *close = memchr(scan->at, '>', (size_t)(scan->end - scan->at));
    if (close && cw_scan_mark(scan, '<')) {
        word.name = cw_key_of_text((cw_scan){scan->at, close});
        scan->at = close + 1;
    } else if (cw_scan_number(scan, &number)) {
        word.name = cw_key_of_number(round(number.value));
    }
    word.spelling.end = scan->at;
    return word;
}

cw_status cw_read_o_word(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    if (block->has.letters & ~CW_LETTER_BIT('N') || block->has.settings)
        return cw_gcode_refuse(reader, "an o-word follows other words; give it a line of its own");
    o_word word = scan_o_word(scan);
    if (word.name == 0) {
        cw_value number;
        CW_TRY(cw_read_operand(reader, scan, &number));
        word = (o_word){cw_key_of_number(round(number.number)), {word.spelling.at, scan->at}};
    }
    const o_keyword *found = scan_keyword(scan);
    cw_flow_state(reader, found ? found->step : CW_FLOW_PROGRAM);
    if (found && found->read)
        CW_TRY(found->read(reader, scan, word));
    if (scan->at < scan->end)
        return cw_gcode_refuse(reader,
                               "\"%s\" cannot follow this o-word; give it one keyword, such as "
                               "call, if or while, and a line of its own",
                               cw_scan_quote(*scan).text);
    return CW_OK;
}

cw_line_marks cw_find_o_word_marks(cw_scan stripped)
{
    cw_scanned_number number;
    cw_scan_block_start(&stripped);
    if (cw_scan_mark(&stripped, 'N'))
        cw_scan_number(&stripped, &number);
    if (!cw_scan_sees(&stripped, 'O'))
        return (cw_line_marks){0};
    const o_word word = scan_o_word(&stripped);
    const o_keyword *found = scan_keyword(&stripped);
    const cw_flow_kind bare = stripped.at == stripped.end ? CW_FLOW_PROGRAM : CW_FLOW_NONE;
    return (cw_line_marks){.step = found ? found->step : bare, .name = word.name};
}
