#include "core/sort.h"

enum {
    KEY_SHIFT = 32,
    DIGIT_BITS = 8,
    DIGITS = 1 << DIGIT_BITS,
    FEW = 64 /* items, for which counting digits costs more than it saves */
};

static void sort_by_insertion(uint64_t *items, uint32_t count)
{
    for (uint32_t i = 1; i < count; i++) {
        const uint64_t item = items[i];
        uint32_t at = i;
        for (; at > 0 && items[at - 1] >> KEY_SHIFT > item >> KEY_SHIFT; at--)
            items[at] = items[at - 1];
        items[at] = item;
    }
}

static void sort_by_digit(const uint64_t *from, uint64_t *to, uint32_t count, uint32_t shift)
{
    uint32_t starts[DIGITS + 1] = {0};

    for (uint32_t i = 0; i < count; i++)
        starts[(from[i] >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        starts[digit] += starts[digit - 1];
    for (uint32_t i = 0; i < count; i++)
        to[starts[(from[i] >> shift) % DIGITS]++] = from[i];
}

/* A radix sort, over as many digits as the keys have. */
void gc_sort_by_high_half(gc_arena *arena, uint64_t *items, uint32_t count)
{
    if (count <= FEW) {
        sort_by_insertion(items, count);
        return;
    }
    uint64_t used_bits = items[0];
    bool is_sorted = true;
    for (uint32_t i = 1; i < count; i++) {
        used_bits |= items[i];
        is_sorted &= items[i - 1] >> KEY_SHIFT <= items[i] >> KEY_SHIFT;
    }
    if (is_sorted)
        return;

    uint64_t *const spare = gc_resize(arena, NULL, count, sizeof *spare);
    bool is_in_spare = false;
    for (uint32_t shift = KEY_SHIFT; shift < 64 && used_bits >> shift != 0; shift += DIGIT_BITS) {
        sort_by_digit(is_in_spare ? spare : items, is_in_spare ? items : spare, count, shift);
        is_in_spare = !is_in_spare;
    }
    if (is_in_spare)
        memcpy(items, spare, count * sizeof *items);
    gc_release(arena, spare);
}
