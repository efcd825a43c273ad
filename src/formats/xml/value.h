/* One attribute's text, checked by its rule and converted to the library's units. */
#ifndef CW_FORMATS_XML_VALUE_H
#define CW_FORMATS_XML_VALUE_H

#include "formats/xml/schema.h"

/* Fills the rule's member of `target`. With a NULL `given`, it takes the rule's fallback. */
cw_status cw_read_value(const cw_xml_attribute *given, const cw_attribute_rule *rule,
                        cw_units units, void *target, cw_log *log);

#endif
