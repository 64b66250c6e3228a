/*
 * gtfconform's reports must parse, whatever the tests and the answers hold. Under an engine the
 * choice picks one report. These run inside gc_arena_run.
 */
#ifndef FUZZ_CHECKS_VERDICTS_H
#define FUZZ_CHECKS_VERDICTS_H

#include "conformance/fuzz/findings.h"

/* Judges this one answer for every test of the suite. */
void fuzz_check_run(gc_arena *arena, const cf_suite *suite, const cf_answer *answer,
                    uint32_t choice);

/* Also, its record must be read back as the same finding. */
void fuzz_check_finding(gc_arena *arena, cf_finding finding, uint32_t choice);

#endif
