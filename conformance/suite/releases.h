/* The suites of releases, whose exports every later one still judges. */
#ifndef CF_SUITE_RELEASES_H
#define CF_SUITE_RELEASES_H

#include "conformance/suite/suite.h"

typedef struct cf_release {
    const char *digest;
    uint32_t level_sizes[CF_LEVEL_COUNT]; /* in tests, advisory ones too */
} cf_release;

/* NULL if no release had this digest. */
const cf_release *cf_find_release(const char *digest);

#endif
