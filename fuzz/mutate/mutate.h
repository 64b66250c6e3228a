/*
 * Structure-aware mutation of GTF, FON, SFD and line-based text. The input's own bytes choose the
 * mutator, so one function serves every harness. It needs only libc, and knows no engine.
 */
#ifndef FUZZ_MUTATE_MUTATE_H
#define FUZZ_MUTATE_MUTATE_H

#include <stddef.h>
#include <stdint.h>

typedef struct fuzz_view {
    const uint8_t *data;
    size_t size;
} fuzz_view;

typedef struct fuzz_mutation {
    uint8_t *data; /* changed in place, and never grown past the capacity */
    size_t size, capacity;
    fuzz_view donor; /* another input to borrow from; may be empty */
    uint64_t random; /* the seed: equal seeds give equal results */
    /* The engine's own byte mutator, which knows its dictionary, or NULL for a simple one. */
    size_t (*scramble)(uint8_t *data, size_t size, size_t capacity);
} fuzz_mutation;

void fuzz_mutate(fuzz_mutation *m);

/* Removes a range as a shrinker would want: GTF offsets and the FON size and CRC follow it. */
void fuzz_remove(fuzz_mutation *m, size_t at, size_t length);

#endif
