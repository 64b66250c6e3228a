/* Names a suite by its content, so that a report says exactly what was passed. */
#ifndef CF_SUITE_DIGEST_H
#define CF_SUITE_DIGEST_H

#include "conformance/suite/suite.h"

/* Rewording a case leaves it as it is. NULL if memory is short. Runs inside gc_arena_run. */
const char *cf_digest_suite(gc_arena *arena, const cf_suite *suite);

#endif
