/* Sorts in linear time, whatever the keys. */
#ifndef GC_CORE_SORT_H
#define GC_CORE_SORT_H

#include "core/arena.h"

/* Each item has its key in the high 32 bits. Those of one key keep their order. */
void gc_sort_by_high_half(gc_arena *arena, uint64_t *items, uint32_t count);

#endif
