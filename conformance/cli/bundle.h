/* The folder that export writes and judge reads. See reports/manifest.schema.json. */
#ifndef CF_CLI_BUNDLE_H
#define CF_CLI_BUNDLE_H

#include "conformance/cli/session.h"

#define CF_MANIFEST "manifest.json"
#define CF_RESULTS "results"

/* Where a test's results go, from the folder, before ".status", ".out" or ".err". */
const char *cf_result_stem(gc_arena *arena, const cf_test *test);

/* Whether the folder is an export of this very suite. If not, the problem says why. */
bool cf_is_own_export(cf_session *session, const char *folder);

#endif
