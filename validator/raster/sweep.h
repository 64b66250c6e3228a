/* The non-zero rule: finds the parts of chains that have ink on one side only, and draws those. */
#ifndef GC_RASTER_SWEEP_H
#define GC_RASTER_SWEEP_H

#include "raster/cells.h"
#include "raster/chains.h"
#include "raster/order.h"
#include "raster/queue.h"

typedef struct gc_runner gc_runner;

/* All zeros is a new one. Its memory is used again by the next glyph. */
typedef struct gc_sweep {
    gc_arena *arena;
    gc_cells *cells;
    GC_LIST(gc_runner) runners;  /* one for each chain */
    GC_LIST(uint32_t) occupants; /* the chain in each slot */
    gc_order order;              /* of the slots, from the top down */
    gc_queue events;
    int32_t x;
    uint64_t crossings;
    bool minds_grazing; /* set by the caller: stop if chains cross at a narrow angle */
    bool stopped;
} gc_sweep;

void gc_sweep_chains(gc_arena *arena, gc_sweep *sweep, const gc_chain_list *chains,
                     const gc_vertex *vertices, gc_cells *cells);

#endif
