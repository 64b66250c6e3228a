/* Our mutators as a library for AFL_CUSTOM_MUTATOR_LIBRARY. AFL++ also runs its own. */
#include <stdlib.h>
#include <string.h>

#include "mutate/mutate.h"

enum {
    CAPACITY = 1 << 20 /* the largest input of AFL++ */
};

typedef struct mutator {
    uint64_t random;
    uint8_t buffer[CAPACITY];
} mutator;

void *afl_custom_init(void *afl, unsigned int seed);
size_t afl_custom_fuzz(void *state, const uint8_t *data, size_t size, uint8_t **out,
                       const uint8_t *donor, size_t donor_size, size_t capacity);
void afl_custom_deinit(void *state);

void *afl_custom_init(void *afl, unsigned int seed)
{
    (void)afl;
    mutator *const self = malloc(sizeof *self);
    if (self)
        self->random = seed;
    return self;
}

size_t afl_custom_fuzz(void *state, const uint8_t *data, size_t size, uint8_t **out,
                       const uint8_t *donor, size_t donor_size, size_t capacity)
{
    mutator *const self = state;
    fuzz_mutation m = {.data = self->buffer,
                       .capacity = capacity < CAPACITY ? capacity : CAPACITY,
                       .donor = {donor, donor ? donor_size : 0},
                       .random = self->random};

    m.size = size < m.capacity ? size : m.capacity;
    memcpy(m.data, data, m.size);
    fuzz_mutate(&m);
    self->random = m.random;
    *out = m.data;
    return m.size;
}

void afl_custom_deinit(void *state)
{
    free(state);
}
