/* Makes the suite from the cases of a corpus. */
#ifndef CF_SUITE_CORPUS_H
#define CF_SUITE_CORPUS_H

#include "conformance/suite/suite.h"

/*
 * The suite is all zeros, but for what it leaves out. Runs inside gc_arena_run. Free the suite,
 * before the arena, whether or not this succeeds.
 */
bool cf_load_suite(gc_arena *arena, cf_suite *suite, const char *corpus, gc_problem *problem);

#endif
