/* Subprograms that go by number: M98 and M99, and a Haas's M97. */
#include "nc/read/flow.h"

#include <math.h>

void cw_aim_at_number(cw_statement *statement, char letter, double number)
{
    statement->target = cw_key_of_number(round(number));
    cw_snprintf(statement->name.text, sizeof statement->name.text, "%c%.0f", letter, round(number));
}

bool cw_start_numbered_call(cw_gcode_reader *reader, double code)
{
    if (code != 98 && code != 99 && (code != 97 || reader->control->language != CW_LANGUAGE_HAAS))
        return false;
    cw_flow_state(reader, code == 99 ? CW_FLOW_RETURN : CW_FLOW_CALL)->code = (int)code;
    return true;
}

cw_status cw_finish_numbered_call(cw_gcode_reader *reader, cw_gcode_block *block)
{
    cw_statement *statement = &reader->flow->statement;
    if (statement->step == CW_FLOW_NONE || statement->code == 0)
        return CW_OK;
    const bool has_target = cw_block_has(block, 'P');
    double target = cw_block_value(block, 'P');
    double count = cw_block_has(block, 'L') ? cw_block_value(block, 'L') : 1;
    /* A Fanuc also takes the count before a number of four digits: P30100 runs O100 three times. */
    if (reader->control->language == CW_LANGUAGE_FANUC && statement->code == 98 &&
        !cw_block_has(block, 'L') && target > 9999) {
        CW_TRY(cw_flow_make_outline(reader));
        if (!cw_outline_program(&reader->flow->outline, cw_key_of_number(round(target)))) {
            count = floor(target / 10000);
            target -= count * 10000;
        }
    }
    block->has.letters &= ~(CW_LETTER_BIT('P') | CW_LETTER_BIT('L'));
    statement->to_label = statement->code == 97;
    if (has_target)
        cw_aim_at_number(statement, statement->code == 98 ? 'O' : 'N', target);
    else if (cw_block_setting(block, CW_SET_ACTION) == CW_ACTION_UNMODELLED)
        statement->step = statement->code == 99 ? CW_FLOW_RETURN : CW_FLOW_NONE;
    else if (statement->code != 99)
        return cw_gcode_refuse(reader, "M%d names no subprogram; give its number in P",
                               statement->code);
    return cw_flow_set_count(reader, count);
}
