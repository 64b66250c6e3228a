/* A binary heap of numbers, least first. */
#ifndef GC_RASTER_QUEUE_H
#define GC_RASTER_QUEUE_H

#include "core/arena.h"

typedef GC_LIST(uint64_t) gc_queue;

static inline void gc_enqueue(gc_arena *arena, gc_queue *queue, uint64_t key)
{
    GC_RESERVE(arena, *queue, 1);
    uint32_t at = queue->count++;
    for (; at > 0 && queue->items[(at - 1) / 2] > key; at = (at - 1) / 2)
        queue->items[at] = queue->items[(at - 1) / 2];
    queue->items[at] = key;
}

static inline uint64_t gc_dequeue(gc_queue *queue)
{
    uint64_t *const keys = queue->items;
    const uint32_t count = --queue->count;
    const uint64_t least = keys[0], moved = keys[count];
    uint32_t at = 0;

    for (uint32_t child = 1; child < count; child = 2 * at + 1) {
        /* One past the end is the moved key itself, which stops the descent if it is chosen. */
        child += keys[child + 1] < keys[child];
        if (keys[child] >= moved)
            break;
        keys[at] = keys[child];
        at = child;
    }
    keys[at] = moved;
    return least;
}

#endif
