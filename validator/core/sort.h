/* Putting things in order. */
#ifndef GC_CORE_SORT_H
#define GC_CORE_SORT_H

#include "core/arena.h"

/* -1, 0 or 1, as qsort wants, for two numbers or two pointers into one array. */
#define GC_ORDER(a, b) (((a) > (b)) - ((a) < (b)))

/* Takes linear time. An item's key is its high 32 bits, and those of one key keep their order. */
void gc_sort_by_high_half(gc_arena *arena, uint64_t *items, uint32_t count);

#endif
