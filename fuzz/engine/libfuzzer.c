/* Our mutators as libFuzzer's hooks. Linking this file in turns them on. */
#include <string.h>

#include "mutate/mutate.h"

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned int seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t capacity,
                                 unsigned int seed);

/* Other engines that OSS-Fuzz links this file with do not have the function. */
#pragma weak LLVMFuzzerMutate

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned int seed)
{
    fuzz_mutation m = {.size = size < capacity ? size : capacity,
                       .capacity = capacity,
                       .random = seed,
                       .scramble = LLVMFuzzerMutate};
    m.data = data;
    fuzz_mutate(&m);
    return m.size;
}

/* LLVMFuzzerMutate is not offered here: it uses the buffer that `out` points into. */
size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *donor,
                                 size_t donor_size, uint8_t *out, size_t capacity,
                                 unsigned int seed)
{
    fuzz_mutation m = {.data = out,
                       .size = size < capacity ? size : capacity,
                       .capacity = capacity,
                       .donor = {donor, donor_size},
                       .random = seed};
    memcpy(out, data, m.size);
    fuzz_mutate(&m);
    return m.size;
}
