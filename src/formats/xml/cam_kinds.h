/* What each kind of cam needs of its file, and what does not go with it. */
#ifndef CW_FORMATS_XML_CAM_KINDS_H
#define CW_FORMATS_XML_CAM_KINDS_H

#include "formats/xml/xml.h"
#include "model/part/cam.h"

/* Needs only the cam's type. */
cw_status cw_check_kind_attributes(const cw_xml *root, const cw_cam *cam, cw_log *log);

/* Needs the development, the follower and the cut. Fills in the defaults that depend on the kind.
 */
cw_status cw_settle_kind(const cw_xml *root, cw_track *track, cw_log *log);

#endif
