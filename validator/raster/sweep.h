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
    GC_LIST(uint64_t) starts; /* events known beforehand, sorted, so that the queue stays small */
    gc_queue events;
    int32_t x;
    int32_t polarity;   /* 1 to add the area to the cells, and -1 to take it away */
    uint64_t crossings; /* of all sweeps, since the caller last cleared it */
    uint32_t active;    /* chains that the line meets */
    uint64_t grazes;    /* crossings at a narrow angle */
} gc_sweep;

/*
 * The usual flattening relies on errors being few in any pixel, and cancelling. If the polygons are
 * coarse, this gives up with false where chains crowd, and where curves run together: their
 * polygons then weave, and errors to either side all count as ink.
 */
bool gc_sweep_chains(gc_arena *arena, gc_sweep *sweep, const gc_chain_list *chains,
                     const gc_polygons *polygons, gc_cells *cells, int32_t polarity);

#endif
