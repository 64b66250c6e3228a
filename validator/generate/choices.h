/*
 * Where a generator's choices come from: a seed, or a fuzzer's bytes. Once the bytes run out every
 * choice is 0 or false, so those must lead to the simplest font and end every loop.
 *
 * C leaves the order of arguments and of initialisers open. Make one choice a statement, or a seed
 * will give different fonts under different compilers.
 */
#ifndef GC_GENERATE_CHOICES_H
#define GC_GENERATE_CHOICES_H

#include "core/bytes.h"

typedef struct gc_choices {
    bool is_seeded;
    uint64_t state;
    gc_bytes unread;
} gc_choices;

gc_choices gc_choices_from_seed(uint64_t seed);
gc_choices gc_choices_from_bytes(gc_bytes bytes);

/* From 0 to count - 1. The count must not be 0. */
uint32_t gc_choose(gc_choices *choices, uint32_t count);

/* From least to most, both included. */
int32_t gc_choose_between(gc_choices *choices, int32_t least, int32_t most);

/* The same, but often one of the two ends, where readers go wrong. */
int32_t gc_choose_edgy(gc_choices *choices, int32_t least, int32_t most);

/* True one time in so many, which must be at least 2. */
bool gc_one_in(gc_choices *choices, uint32_t odds);

/* Puts the numbers in any order. */
void gc_shuffle(gc_choices *choices, uint32_t *numbers, uint32_t count);

#endif
