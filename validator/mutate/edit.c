#include "edit.h"

#include <stdlib.h>
#include <string.h>

enum {
    SCRAMBLE_GROWTH = 64
};

/* SplitMix64, which gives good numbers from any seed, 0 too. */
static uint32_t next_random(fuzz_mutation *m)
{
    uint64_t z = m->random += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return (uint32_t)(z >> 32);
}

uint32_t fuzz_below(fuzz_mutation *m, size_t bound)
{
    return (uint32_t)((uint64_t)next_random(m) * bound >> 32);
}

int32_t fuzz_between(fuzz_mutation *m, int32_t low, int32_t high)
{
    return low + (int32_t)fuzz_below(m, (size_t)(high - low) + 1);
}

bool fuzz_one_in(fuzz_mutation *m, uint32_t odds)
{
    return fuzz_below(m, odds) == 0;
}

uint32_t fuzz_amount(fuzz_mutation *m, uint32_t most)
{
    if (fuzz_one_in(m, 64))
        return most;
    return 1 + fuzz_below(m, most < 6 || fuzz_one_in(m, 16) ? most : 6);
}

fuzz_view fuzz_input(const fuzz_mutation *m)
{
    return (fuzz_view){m->data, m->size};
}

bool fuzz_resize(fuzz_mutation *m, size_t at, size_t old_length, size_t length)
{
    if (at > m->size || old_length > m->size - at || length > m->capacity - m->size + old_length)
        return false;
    memmove(m->data + at + length, m->data + at + old_length, m->size - at - old_length);
    m->size = m->size - old_length + length;
    return true;
}

bool fuzz_replace(fuzz_mutation *m, size_t at, size_t old_length, fuzz_view bytes)
{
    if (bytes.size == 0)
        return fuzz_resize(m, at, old_length, 0);
    uint8_t *const copy = malloc(bytes.size);
    if (!copy)
        return false;
    memcpy(copy, bytes.data, bytes.size);
    const bool fits = fuzz_resize(m, at, old_length, bytes.size);
    if (fits)
        memcpy(m->data + at, copy, bytes.size);
    free(copy);
    return fits;
}

uint32_t fuzz_get(const fuzz_mutation *m, size_t at, size_t width)
{
    uint32_t value = 0;
    if (at + width <= m->size)
        for (size_t i = 0; i < width; i++)
            value |= (uint32_t)m->data[at + i] << 8 * i;
    return value;
}

void fuzz_put(fuzz_mutation *m, size_t at, size_t width, uint32_t value)
{
    if (at + width <= m->size)
        for (size_t i = 0; i < width; i++)
            m->data[at + i] = (uint8_t)(value >> 8 * i);
}

static void scramble_simply(fuzz_mutation *m, size_t at, size_t length)
{
    const uint8_t byte = (uint8_t)fuzz_below(m, 256);
    const size_t place = at + fuzz_below(m, length);

    if (length == 0 || fuzz_one_in(m, 8))
        fuzz_replace(m, place, 0, (fuzz_view){&byte, 1});
    else if (fuzz_one_in(m, 8))
        fuzz_resize(m, place, 1, 0);
    else if (fuzz_one_in(m, 2))
        m->data[place] ^= (uint8_t)(1U << byte % 8);
    else
        m->data[place] = byte;
}

void fuzz_scramble_range(fuzz_mutation *m, size_t at, size_t length)
{
    uint8_t *const part = m->scramble ? malloc(length + SCRAMBLE_GROWTH) : NULL;
    if (!part) {
        scramble_simply(m, at, length);
        return;
    }
    memcpy(part, m->data + at, length);
    const size_t size = m->scramble(part, length, length + SCRAMBLE_GROWTH);
    fuzz_replace(m, at, length, (fuzz_view){part, size});
    free(part);
}

void fuzz_scramble(fuzz_mutation *m)
{
    if (m->scramble)
        m->size = m->scramble(m->data, m->size, m->capacity);
    else
        scramble_simply(m, 0, m->size);
}

void fuzz_truncate(fuzz_mutation *m)
{
    if (m->size > 0)
        m->size -= fuzz_one_in(m, 2) ? fuzz_amount(m, (uint32_t)m->size) : fuzz_below(m, m->size);
}
