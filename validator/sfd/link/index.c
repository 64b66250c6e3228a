#include "sfd/link/index.h"

#include "core/sort.h"

void sfd_index_sort(gc_arena *arena, sfd_index *index)
{
    gc_sort_by_high_half(arena, index->items, index->count);
}

uint32_t sfd_index_search(const sfd_index *index, uint32_t key)
{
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
