/* Setups for tests. Each function fails the test, with the log, if it cannot read its setup, and
 * each setup is freed when the test program ends. */
#ifndef TESTS_SUPPORT_SETUPS_H
#define TESTS_SUPPORT_SETUPS_H

#include "formats/xml/setup_file.h"
#include "support/testing.h"

/* Settings such as "side[2].tool.rpm=20" follow the first argument, and NULL ends them.
 * Messages call the text "setup.xml". A sample's name is such as "thin-lens". */
cw_setup *setup_of(const char *xml, ...) __attribute__((sentinel));
cw_setup *sample_setup(const char *name, ...) __attribute__((sentinel));

#endif
