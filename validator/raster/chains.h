/* Cuts polygons into chains: runs of edges that never turn back in x. */
#ifndef GC_RASTER_CHAINS_H
#define GC_RASTER_CHAINS_H

#include "raster/flatten.h"

/*
 * Chains 2n and 2n + 1 end at the same x, where the polygon turns round. A chain's first and last
 * edges are not vertical, but others may be.
 */
typedef struct gc_chain {
    uint32_t left, right; /* the vertices at its ends */
    int32_t direction;    /* of the polygon, 1 for rightward; also the step from left to right */
    int32_t top, bottom;
    uint32_t twin;   /* the chain that starts at the same x */
    uint32_t weight; /* what it adds to the winding number, if it runs rightward */
} gc_chain;

typedef GC_LIST(gc_chain) gc_chain_list;

/* Adds the chains of the last polygon, which begins at this vertex. */
void gc_add_chains(gc_arena *arena, gc_chain_list *chains, gc_polygons *polygons, uint32_t first,
                   uint32_t weight);

#endif
