/* A Sinumerik's branches, loops, jumps and calls. */
#include "nc/read/sinumerik.h"

#include <math.h>
#include <string.h>

static bool at_block_end(cw_scan *scan)
{
    return cw_scan_sees(scan, ';') || scan->at == scan->end;
}

/* ---- Branches and loops */

static cw_status read_condition(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    (void)block;
    cw_value value;
    CW_TRY(cw_read_expression(reader, scan, &value));
    if (cw_scan_sees(scan, '='))
        return cw_gcode_refuse(reader, "a condition holds \"=\"; compare with \"==\"");
    cw_statement *statement = &reader->flow->statement;
    /* UNTIL goes back while its condition fails. */
    statement->holds = statement->step == CW_FLOW_END_LOOP ? value.number == 0 : cw_holds(value);
    return CW_OK;
}

static cw_status read_for(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    (void)block;
    cw_sinumerik_variable counter;
    cw_value value = {0}, end;
    CW_TRY(cw_sinumerik_find_variable(reader, scan, &counter));
    if (counter.table && cw_scan_mark(scan, '='))
        CW_TRY(cw_read_expression(reader, scan, &value));
    if (!counter.table || !cw_scan_keyword(scan, "TO"))
        return cw_gcode_refuse(reader, "FOR needs an R parameter or a defined variable; write it "
                                       "as in FOR R1=1 TO 5");
    CW_TRY(cw_read_expression(reader, scan, &end));
    const cw_variable *before = cw_variables_find(counter.table, counter.key);
    if (reader->flow->sent && before)
        value.number = before->value.number + 1;
    reader->flow->statement.holds = value.number <= end.number;
    return cw_flow_store(reader, counter.table, counter.key, value);
}

/* ---- Jumps */

/* A label, or a block's number with or without its N. */
static cw_status read_target(cw_gcode_reader *reader, cw_scan *scan, cw_statement *statement)
{
    cw_scanned_number number;
    cw_scan_spaces(scan);
    if (cw_scan_at_name(scan)) {
        statement->name = cw_scan_name(scan);
        statement->target = cw_key_of_name(statement->name.text);
        return CW_OK;
    }
    cw_scan_prefix(scan, "N");
    if (!cw_scan_number(scan, &number))
        return cw_gcode_refuse(reader, "the jump has no target; name a label or a block's number");
    cw_aim_at_number(statement, 'N', number.value);
    return CW_OK;
}

static bool scan_goto(cw_scan *scan, cw_statement *jump)
{
    static const struct {
        const char *spelling;
        cw_search_way search;
        bool optional;
    } jumps[] = {{"GOTOF", CW_FORWARDS, false},
                 {"GOTOB", CW_BACKWARDS, false},
                 {"GOTO", CW_BOTH_WAYS, false},
                 {"GOTOC", CW_BOTH_WAYS, true}};
    for (size_t i = 0; i < CW_COUNT(jumps); i++) {
        if (cw_scan_keyword(scan, jumps[i].spelling)) {
            *jump = (cw_statement){
                .step = CW_FLOW_GOTO, .search = jumps[i].search, .optional = jumps[i].optional};
            return true;
        }
    }
    return false;
}

/* With a jump after it, IF opens no branch, and a block may hold several. */
static cw_status read_if(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    cw_statement *statement = &reader->flow->statement, jump;
    CW_TRY(read_condition(reader, scan, block));
    if (!scan_goto(scan, &jump))
        return CW_OK;
    CW_TRY(read_target(reader, scan, &jump));
    if (statement->holds)
        scan->at = scan->end;
    else
        jump.step = CW_FLOW_NONE;
    *statement = jump;
    return CW_OK;
}

static bool at_count(cw_scan scan)
{
    return cw_scan_prefix(&scan, "P") &&
           (cw_is_digit(cw_scan_peek(&scan, 0)) || cw_scan_sees(&scan, '='));
}

static cw_status read_count(cw_gcode_reader *reader, cw_scan *scan)
{
    if (!at_count(*scan))
        return CW_OK;
    cw_value count;
    cw_scan_prefix(scan, "P");
    cw_scan_mark(scan, '=');
    CW_TRY(cw_read_expression(reader, scan, &count));
    return cw_flow_set_count(reader, round(count.number));
}

static cw_status read_repeat(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    (void)block;
    if (at_block_end(scan))
        return CW_OK;
    cw_statement *statement = cw_flow_state(reader, CW_FLOW_REPEAT), end = {0};
    statement->to_label = true;
    CW_TRY(read_target(reader, scan, statement));
    if (!at_block_end(scan) && !at_count(*scan))
        CW_TRY(read_target(reader, scan, &end));
    statement->until = end.target;
    return read_count(reader, scan);
}

static cw_status read_repeat_block(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    (void)block;
    cw_statement *statement = &reader->flow->statement;
    statement->to_label = true;
    CW_TRY(read_target(reader, scan, statement));
    statement->until = statement->target;
    return read_count(reader, scan);
}

/* ---- Calls */

static bool is_cycle(const char *name)
{
    static const char *const families[] = {"CYCLE", "HOLES", "POCKET", "SLOT"};
    for (size_t i = 0; i < CW_COUNT(families); i++) {
        const size_t length = strlen(families[i]);
        if (strncmp(name, families[i], length) == 0 && cw_is_digit(name[length]))
            return true;
    }
    return false;
}

static cw_status read_cycle(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block,
                            cw_scanned_name name, bool modal)
{
    bool all_known = false;
    memcpy(block->call.name, name.text, sizeof block->call.name);
    block->call.modal = modal;
    CW_TRY(cw_sinumerik_arguments(reader, scan, &block->call, &all_known));
    block->has.call = all_known;
    if (!all_known)
        cw_gcode_lose_block(block);
    return CW_OK;
}

static cw_status read_modal_call(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block)
{
    return read_cycle(reader, scan, block, cw_scan_name(scan), true);
}

static cw_status read_call(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block,
                           cw_scanned_name name)
{
    if (!at_block_end(scan) && !cw_scan_sees(scan, '(') && !at_count(*scan))
        return cw_gcode_give_up(reader, scan, block, name.text, "a statement or a subprogram call");
    cw_cycle_call call;
    bool all_known = false;
    memcpy(call.name, name.text, sizeof call.name);
    cw_scan rest = *scan;
    const size_t length = (size_t)(scan->end - scan->at);
    /* Many of the control's own procedures take axes or texts, which are no expressions. */
    if (cw_scan_mark(&rest, '(') && (memchr(scan->at, '"', length) || cw_sinumerik_at_axis(rest)))
        return cw_gcode_give_up(reader, scan, block, name.text, "a statement or a subprogram call");
    CW_TRY(cw_sinumerik_arguments(reader, scan, &call, &all_known));
    cw_statement *statement = cw_flow_state(reader, CW_FLOW_CALL);
    statement->name = name;
    statement->target = cw_key_of_name(name.text);
    statement->own_locals = true;
    for (int i = 0; i < call.count; i++)
        if (!all_known || !isnan(call.arguments[i]))
            CW_TRY(cw_flow_store(reader, &reader->flow->passed, cw_key_of_number(i + 1),
                                 (cw_value){.number = call.arguments[i]}));
    return read_count(reader, scan);
}

/* ---- The language */

typedef struct keyword {
    const char *spelling;
    cw_flow_kind step;
    const char *family;        /* what the lines of one branch or loop have in common */
    cw_sinumerik_reader *read; /* NULL if nothing follows */
} keyword;

static const keyword *find_keyword(const char *name)
{
    static const keyword keywords[] = {{"WHILE", CW_FLOW_WHILE, "WHILE", read_condition},
                                       {"ENDWHILE", CW_FLOW_END_LOOP, "WHILE", NULL},
                                       {"IF", CW_FLOW_IF, "IF", read_if},
                                       {"ELSE", CW_FLOW_ELSE, "IF", NULL},
                                       {"ENDIF", CW_FLOW_END_IF, "IF", NULL},
                                       {"FOR", CW_FLOW_WHILE, "FOR", read_for},
                                       {"ENDFOR", CW_FLOW_END_LOOP, "FOR", NULL},
                                       {"LOOP", CW_FLOW_DO, "LOOP", NULL},
                                       {"ENDLOOP", CW_FLOW_END_LOOP, "LOOP", NULL},
                                       {"REPEAT", CW_FLOW_DO, "REPEAT", read_repeat},
                                       {"UNTIL", CW_FLOW_END_LOOP, "REPEAT", read_condition},
                                       {"REPEATB", CW_FLOW_REPEAT, NULL, read_repeat_block},
                                       {"RET", CW_FLOW_RETURN, NULL, NULL},
                                       {"DEF", CW_FLOW_NONE, NULL, cw_sinumerik_define},
                                       {"PROC", CW_FLOW_NONE, NULL, cw_sinumerik_procedure},
                                       {"MCALL", CW_FLOW_NONE, NULL, read_modal_call},
                                       {"STOPRE", CW_FLOW_NONE, NULL, NULL}};
    for (size_t i = 0; i < CW_COUNT(keywords); i++)
        if (keywords[i].spelling[0] == name[0] && strcmp(keywords[i].spelling, name) == 0)
            return &keywords[i];
    return NULL;
}

cw_status cw_sinumerik_statement(cw_gcode_reader *reader, cw_scan *scan, cw_gcode_block *block,
                                 cw_scanned_name name)
{
    if (reader->flow->statement.step != CW_FLOW_NONE)
        return cw_gcode_refuse(reader, "%s follows another statement; give it a block of its own",
                               name.text);
    const keyword *found = find_keyword(name.text);
    if (found) {
        cw_flow_state(reader, found->step);
        return found->read ? found->read(reader, scan, block) : CW_OK;
    }
    cw_scan spelling = {name.text, name.text + strlen(name.text)};
    if (scan_goto(&spelling, &reader->flow->statement))
        return read_target(reader, scan, &reader->flow->statement);
    return is_cycle(name.text) ? read_cycle(reader, scan, block, name, false)
                               : read_call(reader, scan, block, name);
}

/* %_N_NAME_SPF starts a subprogram. Any other heading gets the main program's name, "%". */
static cw_line_marks find_heading_marks(cw_scan line)
{
    cw_line_marks mark = {.step = CW_FLOW_PROGRAM};
    if (!cw_scan_prefix(&line, "_N_"))
        return mark;
    cw_scan name = {line.at, line.at};
    while (name.end < line.end &&
           (*name.end == '_' || cw_is_letter(*name.end) || cw_is_digit(*name.end)))
        name.end++;
    if (name.end - name.at > 4) {
        name.end -= 4;
        cw_scan kind = {name.end, line.end};
        mark.name = cw_scan_prefix(&kind, "_SPF")   ? cw_key_of_text(name)
                    : cw_scan_prefix(&kind, "_MPF") ? cw_key_of_name("%")
                                                    : 0;
    }
    return mark;
}

static bool holds_jump(cw_scan line)
{
    cw_statement jump;
    while (!at_block_end(&line)) {
        if (scan_goto(&line, &jump))
            return true;
        if (cw_scan_name(&line).text[0] == '\0')
            line.at++;
    }
    return false;
}

static cw_line_marks find_marks(cw_scan line)
{
    if (cw_scan_mark(&line, '%'))
        return find_heading_marks(line);
    cw_line_marks mark = {0};
    cw_scanned_number number;
    cw_scan_block_start(&line);
    if (!cw_scan_at_name(&line) && (cw_scan_prefix(&line, "N") || cw_scan_mark(&line, ':')) &&
        cw_scan_number(&line, &number))
        mark.number = cw_key_of_number(round(number.value));
    cw_scanned_name name = cw_scan_name(&line);
    if (cw_scan_mark(&line, ':')) {
        mark.label = cw_key_of_name(name.text);
        name = cw_scan_name(&line);
    }
    const keyword *found = find_keyword(name.text);
    if (found && found->family && !(found->read == read_if && holds_jump(line)) &&
        !(found->read == read_repeat && !at_block_end(&line))) {
        mark.step = found->step;
        mark.name = cw_key_of_name(found->family);
    }
    return mark;
}

/* M2, M17, M30 and RET all end a subprogram, and all end a main program. */
static cw_status finish(cw_gcode_reader *reader, cw_gcode_block *block)
{
    cw_flow *flow = reader->flow;
    if (!cw_block_sets(block, CW_SET_END) && flow->statement.step != CW_FLOW_RETURN)
        return CW_OK;
    bool is_called = false;
    for (int depth = 1; depth <= flow->depth; depth++)
        is_called |= flow->frames[depth].last_line == 0;
    cw_flow_state(reader, is_called ? CW_FLOW_RETURN : CW_FLOW_NONE);
    block->settings[CW_SET_END] = true;
    block->has.settings &= ~(1U << CW_SET_END);
    block->has.settings |= is_called ? 0 : 1U << CW_SET_END;
    return CW_OK;
}

const cw_syntax cw_sinumerik_syntax = {&cw_sinumerik_grammar, find_marks, NULL, finish,
                                       "M17 or RET",          15};
