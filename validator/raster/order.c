#include "raster/order.h"

enum {
    FEW_BITS = 5,  /* under 32 slots need one level only */
    LEVEL_BITS = 2 /* one slot in four reaches the next level */
};

/* A hash stands in for chance, so that every run is the same. */
static bool reaches(const gc_order *order, uint32_t slot, uint32_t level)
{
    return slot == order->ends || (slot + 1) * 0x9E3779B9U <= UINT32_MAX >> (level * LEVEL_BITS);
}

void gc_reset_order(gc_arena *arena, gc_order *order, uint32_t count)
{
    order->ends = count;
    order->levels = 1;
    for (uint32_t rest = count >> FEW_BITS; rest > 0; rest >>= LEVEL_BITS)
        order->levels++;
    GC_RESERVE(arena, order->links, ((uint64_t)count + 1) * order->levels);
    for (uint32_t level = 0; level < order->levels; level++)
        *gc_link_of(order, count, level) = (gc_link){count, count};
}

void gc_insert_slot(gc_order *order, uint32_t slot, uint32_t after)
{
    for (uint32_t level = 0; level < order->levels && reaches(order, slot, level); level++) {
        while (!reaches(order, after, level))
            after = gc_link_of(order, after, level - 1)->previous;
        const uint32_t next = gc_link_of(order, after, level)->next;
        *gc_link_of(order, slot, level) = (gc_link){after, next};
        gc_link_of(order, after, level)->next = slot;
        gc_link_of(order, next, level)->previous = slot;
    }
}

void gc_remove_slot(gc_order *order, uint32_t slot)
{
    for (uint32_t level = 0; level < order->levels && reaches(order, slot, level); level++) {
        const gc_link link = *gc_link_of(order, slot, level);
        gc_link_of(order, link.previous, level)->next = link.next;
        gc_link_of(order, link.next, level)->previous = link.previous;
    }
}
