/* The folder that export writes and judge reads. See reports/manifest.schema.json. */
#ifndef CF_CLI_BUNDLE_H
#define CF_CLI_BUNDLE_H

#include "conformance/suite/manifest.h"

#define CF_RESULTS "results"

/* Where a test's results go, from the folder, before ".status", ".out" or ".err". */
const char *cf_result_stem(gc_arena *arena, const cf_test *test);

#endif
