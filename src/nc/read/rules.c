/* Where the controls differ, beside their tables of codes. */
#include "nc/read/reader.h"

#define FURTHER_AXES (CW_LETTER_BIT('U') | CW_LETTER_BIT('V') | CW_LETTER_BIT('W'))
/* In a straight move these shape a corner or call a subprogram. */
#define ARC_LETTERS                                                                                \
    (CW_LETTER_BIT('I') | CW_LETTER_BIT('J') | CW_LETTER_BIT('K') | CW_LETTER_BIT('R'))
#define STRANGE_LETTERS (FURTHER_AXES | ARC_LETTERS | CW_LETTER_BIT('E') | CW_LETTER_BIT('L'))

static const cw_gcode_rules rules[] = {
    [CW_LANGUAGE_FANUC] =
        {
            .name = "Fanuc",
            .read_word = cw_fanuc_word,
            .first_motion = CW_MOTION_RAPID,
            .last_code_wins = true,
            .semicolon_ends_block = true,
            .needs_point = true,
            .forgets_inverse_time = true,
            .most_inverse_time = 9999.999,
            .length_letter = 'H',
            .length_needs_code = true,
            .dwell_letter = 'X',
            .unmodelled_letters = STRANGE_LETTERS,
            .motion = {.helix_feed_in_plane = true,
                       .radius_slack = 0.03,
                       .reach_slack = 0.03,
                       .repeats_by_k = true,
                       .peck_gap = 0.254,
                       .p_unit = 0.001,
                       .pointed_p_unit = 0.001},
        },
    [CW_LANGUAGE_SINUMERIK] =
        {
            .name = "Sinumerik",
            .read_word = cw_sinumerik_word,
            .longest_line = 512,
            .first_motion = CW_MOTION_LINE,
            .has_feed_group = true,
            .machine_move_in_g91 = true,
            .length_letter = 'D',
            .dwell_letter = 'F',
            .unmodelled_letters =
                STRANGE_LETTERS | CW_LETTER_BIT('O') | CW_LETTER_BIT('P') | CW_LETTER_BIT('Q'),
            .motion = {.radius_slack = 0.01, .radius_slack_ratio = 0.001, .reach_slack = 0.01},
        },
    [CW_LANGUAGE_HAAS] =
        {
            .name = "Haas",
            .read_word = cw_fanuc_word,
            .first_motion = CW_MOTION_RAPID,
            .semicolon_ends_block = true,
            .needs_point = true,
            .forgets_inverse_time = true,
            .length_letter = 'H',
            .length_needs_code = true,
            .dwell_letter = 'P',
            .unmodelled_letters = STRANGE_LETTERS,
            .motion = {.feed_rule = CW_FEED_BY_DIAMETER,
                       .radius_slack = 0.0254,
                       .reach_slack = 0.0254,
                       .peck_gap = 1.27,
                       .p_unit = 0.001,
                       .pointed_p_unit = 1,
                       .bare_home_moves_all = true},
        },
    [CW_LANGUAGE_LINUXCNC] =
        {
            .name = "LinuxCNC",
            .read_word = cw_linuxcnc_word,
            .longest_line = 252,
            .first_motion = CW_MOTION_RAPID,
            .forgets_inverse_time = true,
            .length_letter = 'H',
            .length_needs_code = true,
            .dwell_letter = 'P',
            .unmodelled_letters = STRANGE_LETTERS,
            .motion = {.feed_rule = CW_FEED_LINEAR_FIRST,
                       .radius_slack = 0.02828,
                       .radius_slack_ratio = 0.001,
                       .reach_slack = 0.00127,
                       .p_counts_turns = true,
                       .returns_to_r = true,
                       .rises_to_r = true,
                       .peck_gap = 0.254,
                       .p_unit = 1,
                       .pointed_p_unit = 1,
                       .one_shift = true,
                       .bare_home_moves_all = true,
                       .length_of_own_tool = true},
        },
};

const cw_gcode_rules *cw_gcode_rules_of(cw_language language)
{
    return &rules[language];
}
