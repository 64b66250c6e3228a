/* An input that is being mutated. */
#ifndef GC_MUTATE_MUTATION_H
#define GC_MUTATE_MUTATION_H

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

#endif
