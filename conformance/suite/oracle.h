/* Tests of fonts from outside the corpus, which expect what our own decoder makes of them. */
#ifndef CF_SUITE_ORACLE_H
#define CF_SUITE_ORACLE_H

#include "conformance/suite/suite.h"

/* Builds the model too. Free the job whatever the status. */
gtfcheck_status cf_decode_font(gc_job *job, const cf_font *font);

/*
 * Adds a reject test called FORMAT/ORIGIN/NAME; or a read test of that name, and tests of the other
 * levels called LEVEL/ORIGIN-NAME. The sketch gives that NAME, the origin, what it is about and the
 * font, whose path need be only its extension; for a damaged font, also the NAME of its twin. The
 * job is that font, decoded. Runs inside gc_arena_run.
 */
bool cf_add_decoded_font(gc_arena *arena, cf_suite *suite, cf_test sketch, gc_job *job,
                         gc_problem *problem);

/*
 * Adds the tests of the levels past the basic ones, called LEVEL/NAME, beside the read test of a
 * valid font. Runs inside gc_arena_run.
 */
bool cf_add_further_tests(gc_arena *arena, cf_suite *suite, cf_test read, const char *name,
                          const cf_reading *reading, gc_problem *problem);

#endif
