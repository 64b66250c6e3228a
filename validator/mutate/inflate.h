/* Blows an input up by repeating parts of it, so that work which outgrows its input shows. */
#ifndef GC_MUTATE_INFLATE_H
#define GC_MUTATE_INFLATE_H

#include "mutation.h"

/* Fills most of the capacity. One seed repeats the same parts, whatever the capacity is. */
void fuzz_inflate(fuzz_mutation *m);

#endif
