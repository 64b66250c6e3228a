/* Sorted numbers. Ids can be sparse and in the billions, so they never size or index an array. */
#ifndef GC_SFD_LINK_INDEX_H
#define GC_SFD_LINK_INDEX_H

#include "sfd/text/report.h"

/* Keys in the high half and what they belong to in the low half. */
typedef GC_LIST(uint64_t) sfd_index;

static inline void sfd_index_add(gc_arena *arena, sfd_index *index, uint32_t key, uint32_t value)
{
    *GC_APPEND(arena, *index) = (uint64_t)key << 32 | value;
}

static inline uint32_t sfd_index_key(const sfd_index *index, uint32_t at)
{
    return (uint32_t)(index->items[at] >> 32);
}

static inline uint32_t sfd_index_value(const sfd_index *index, uint32_t at)
{
    return (uint32_t)index->items[at];
}

/* By key. Entries with one key keep their order. */
void sfd_index_sort(gc_arena *arena, sfd_index *index);

/* The first value with that key, or SFD_NONE. */
uint32_t sfd_index_search(const sfd_index *index, uint32_t key);

/* The same, and faster where the key is its own place. */
static inline uint32_t sfd_index_find(const sfd_index *index, uint32_t key)
{
    /* Most fonts number their glyphs from 0 without a gap. */
    if (key < index->count && sfd_index_key(index, key) == key &&
        (key == 0 || sfd_index_key(index, key - 1) != key))
        return sfd_index_value(index, key);
    return sfd_index_search(index, key);
}

#endif
