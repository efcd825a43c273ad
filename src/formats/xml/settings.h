/* Settings, which override a file's attributes: "cut.feed=200", "radius[2].r=15", "blank.top=",
 * "side[2].tool.rpm=20". */
#ifndef CW_FORMATS_XML_SETTINGS_H
#define CW_FORMATS_XML_SETTINGS_H

#include "formats/xml/schema.h"

/* What messages call each setting in place of a file: "--set cut.feed=200". Attributes point into
 * these, so the tree is not to be read once they are freed. */
typedef struct cw_setting_names {
    CW_ARRAY(char *) names;
} cw_setting_names;

/* `settings` is NULL, or a list that ends with NULL. */
cw_status cw_apply_settings(cw_xml *root, const cw_element_rule *rule, const char *const *settings,
                            cw_setting_names *applied, cw_log *log);
void cw_setting_names_free(cw_setting_names *applied);

/* After an error that names a line of the file, says that the file was not read as it stands. */
void cw_note_settings(const cw_setting_names *applied, const char *file, cw_log *log);

#endif
