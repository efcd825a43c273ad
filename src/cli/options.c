#include "cli/options.h"

const cli_option cli_options[OPTION_COUNT] = {
    [OPTION_PITCH] = {"--pitch", NULL, "H", .help = "the helicoid's rise in a whole turn"},
    [OPTION_RADIUS] = {"--radius", NULL, "RD", .help = "the radius of the radius section"},
    [OPTION_R_MAX] = {"--r-max", NULL, "R", .help = "the cam's outer radius"},
    [OPTION_MACHINE] = {"--machine", "-m", "MACHINE",
                        .help = "a built-in profile's name, or a path"},
    [OPTION_MODE] = {"--mode", NULL, "MODE", .help = "segmented, inverse-time, fpo, poly or macro"},
    [OPTION_STEP] = {"--step", NULL, "DEG", .help = "degrees between rows: 0.001 to 360"},
    [OPTION_SUMMARY] = {"--summary", NULL, NULL, .help = "give the totals, not the moves"},
    [OPTION_LINES] = {"--lines", NULL, NULL, .help = "in text, begin each move with its line"},
    [OPTION_TOLERANCE] = {"--tolerance", NULL, "MM", .help = "how close is close enough"},
    [OPTION_COLOR] = {"--color", NULL, "WHEN", .help = "always, never, or auto: on a terminal",
                      .implied = "always"},
    [OPTION_SUGGEST] = {"--suggest", NULL, NULL,
                        .help = "search <suggest>'s ranges for better wear"},
    [OPTION_NO_WEAR] = {"--no-wear", NULL, NULL, .help = "leave the removal profiles out"},
    [OPTION_KIND] = {"--kind", NULL, "KIND", .help = "face, barrel or disc"},
    [OPTION_OF] = {"--of", NULL, "WHAT", .help = "the heights are of the surface or follower"},
    [OPTION_COLUMNS] = {"--columns", NULL, "WHAT", .help = "angle,height or angle,radius or x,y"},
    [OPTION_PICK] = {"--pick", NULL, "I,J", .help = "which two columns, counted from 1"},
    [OPTION_DECIMAL] = {"--decimal", NULL, "MARK", .help = "point or comma"},
    [OPTION_ANGLE_UNIT] = {"--angle-unit", NULL, "UNIT", .help = "deg or rad"},
    [OPTION_LENGTH_UNIT] = {"--length-unit", NULL, "UNIT", .help = "mm, cm, m, um or inch"},
    [OPTION_CYCLE] = {"--cycle", NULL, "DEG", .help = "360, or 720 for crank angles"},
    [OPTION_BASE_RADIUS] = {"--base-radius", NULL, "MM", .help = "a disc's radius at height 0"},
    [OPTION_LAYER] = {"--layer", NULL, "NAME", .help = "read only this layer of a drawing"},
    [OPTION_NEAR] = {"--near", NULL, "X,Y", .help = "take the curve nearest to this point"},
    [OPTION_CENTRE] = {"--centre", NULL, "X,Y", .help = "a disc's axis in the drawing"},
    [OPTION_TEMPLATE] = {"--template", NULL, "SPEC",
                         .help = "a cam file with what a drawing lacks"},
    [OPTION_JOBS] = {"--jobs", "-j", "N", .help = "cams to post at once (default: the cores)"},
    [OPTION_CHECK] = {"--check", NULL, NULL, .help = "write nothing; exit 1 if out of date"},
    [OPTION_SET] = {"--set", NULL, "ELEMENT.ATTRIBUTE=VALUE",
                    .help = "override the XML file; may repeat"},
    [OPTION_FORMAT] = {"--format", NULL, "FORMAT", .help = "default: by -o"},
    [OPTION_STRICT] = {"--strict", NULL, NULL, .help = "on any warning, write nothing and exit 1"},
    [OPTION_OUTPUT] = {"--output", "-o", "FILE", .help = "write here, not to standard output"},
    [OPTION_HELP] = {"--help", "-h", NULL, .help = "show this help"},
    [OPTION_VERSION] = {"--version", NULL, NULL, .help = "show the version"},
};

cw_words say_notations(unsigned notations)
{
    return cw_say_words(cw_words_among(NOTATION_NAMES, notations).text);
}
