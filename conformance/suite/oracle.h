/* Tests of fonts from outside the corpus, which expect what our own decoder makes of them. */
#ifndef CF_SUITE_ORACLE_H
#define CF_SUITE_ORACLE_H

#include "conformance/suite/suite.h"

/* Builds the model too. Free the job whatever the status. */
gtfcheck_status cf_decode_font(gc_job *job, const cf_font *font);

/* NULL if the font is valid. */
const gc_diagnostic *cf_first_error(const gc_job *job);

/*
 * Adds a reject test, or a read test and a few render tests, called FORMAT/ORIGIN/NAME. The sketch
 * gives that NAME, the origin, what it is about and the font, whose path need be only its
 * extension. The job is that font, decoded. Runs inside gc_arena_run.
 */
bool cf_add_decoded_font(gc_arena *arena, cf_suite *suite, cf_test sketch, const gc_job *job,
                         gc_problem *problem);

#endif
