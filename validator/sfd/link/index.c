#include "sfd/link/index.h"

static bool is_sorted(const sfd_index *index)
{
    for (uint32_t i = 1; i < index->count; i++)
        if (sfd_index_key(index, i - 1) > sfd_index_key(index, i))
            return false;
    return true;
}

/* A radix sort: stable, and linear whatever the keys. */
void sfd_index_sort(gc_arena *arena, sfd_index *index)
{
    if (is_sorted(index))
        return;
    uint64_t *from = index->items;
    uint64_t *to = gc_resize(arena, NULL, index->count, sizeof *to);
    uint64_t used_bits = 0;

    for (uint32_t i = 0; i < index->count; i++)
        used_bits |= from[i];
    for (uint32_t shift = 32; shift < 64 && used_bits >> shift != 0; shift += 8) {
        uint32_t starts[256 + 1] = {0};
        for (uint32_t i = 0; i < index->count; i++)
            starts[(from[i] >> shift & 0xFF) + 1]++;
        for (size_t digit = 1; digit < 256; digit++)
            starts[digit] += starts[digit - 1];
        for (uint32_t i = 0; i < index->count; i++)
            to[starts[from[i] >> shift & 0xFF]++] = from[i];
        uint64_t *const sorted = to;
        to = from;
        from = sorted;
    }
    gc_release(arena, to);
    index->items = from;
    index->capacity = index->count;
}

uint32_t sfd_index_find(const sfd_index *index, uint32_t key)
{
    /* Most fonts number their glyphs from 0 without a gap. */
    if (key < index->count && sfd_index_key(index, key) == key &&
        (key == 0 || sfd_index_key(index, key - 1) != key))
        return sfd_index_value(index, key);

    uint32_t low = 0;
    for (uint32_t high = index->count; low < high;) {
        const uint32_t middle = low + (high - low) / 2;
        if (sfd_index_key(index, middle) < key)
            low = middle + 1;
        else
            high = middle;
    }
    return low < index->count && sfd_index_key(index, low) == key ? sfd_index_value(index, low)
                                                                  : SFD_NONE;
}
