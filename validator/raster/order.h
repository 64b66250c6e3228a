/*
 * A skip list of numbered slots: a sequence that can be searched in logarithmic time. It is a
 * ring, closed by the slot `ends`. For the few chains of most glyphs it has a single level.
 */
#ifndef GC_RASTER_ORDER_H
#define GC_RASTER_ORDER_H

#include "core/arena.h"

typedef struct gc_link {
    uint32_t previous, next;
} gc_link;

typedef struct gc_order {
    GC_LIST(gc_link) links; /* level by level */
    uint32_t ends, levels;
} gc_order;

/* Empties the list, and makes room for slots 0 to count - 1. */
void gc_reset_order(gc_arena *arena, gc_order *order, uint32_t count);
void gc_insert_slot(gc_order *order, uint32_t slot, uint32_t after);
void gc_remove_slot(gc_order *order, uint32_t slot);

static inline gc_link *gc_link_of(const gc_order *order, uint32_t slot, uint32_t level)
{
    return &order->links.items[level * (order->ends + 1) + slot];
}

static inline uint32_t gc_next_slot(const gc_order *order, uint32_t slot)
{
    return order->links.items[slot].next;
}

static inline uint32_t gc_previous_slot(const gc_order *order, uint32_t slot)
{
    return order->links.items[slot].previous;
}

#endif
