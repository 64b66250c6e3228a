/* Fresh fonts, which no adapter can have learnt by heart. */
#ifndef CF_SUITE_GENERATED_H
#define CF_SUITE_GENERATED_H

#include "conformance/suite/suite.h"

/*
 * If the format has a generator, adds the fonts that suite->generated asks for, and a
 * damaged copy of each. Runs inside gc_arena_run.
 */
bool cf_add_generated(gc_arena *arena, cf_suite *suite, gtfcheck_format format,
                      gc_problem *problem);

#endif
