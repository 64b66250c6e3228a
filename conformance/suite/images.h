/* Finds what a render test expects. */
#ifndef CF_SUITE_IMAGES_H
#define CF_SUITE_IMAGES_H

#include "conformance/suite/suite.h"

/*
 * Fills the test's reference from the golden file, or with NULL from the reference rasterizer.
 * Runs inside gc_arena_run.
 */
bool cf_load_reference(gc_arena *arena, cf_test *test, const gc_case *item, const char *golden,
                       gc_problem *problem);

#endif
