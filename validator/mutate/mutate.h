/*
 * Structure-aware mutation of GTF, FON, SFD and line-based text. The input's own bytes choose the
 * mutator, so one function serves every harness. It needs only libc, and knows no engine.
 */
#ifndef GC_MUTATE_MUTATE_H
#define GC_MUTATE_MUTATE_H

#include "mutation.h"

void fuzz_mutate(fuzz_mutation *m);

/* Removes a range as a shrinker would want: GTF offsets and the FON size and CRC follow it. */
void fuzz_remove(fuzz_mutation *m, size_t at, size_t length);

#endif
