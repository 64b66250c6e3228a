/* Finds where two neighbouring chains change places. */
#ifndef GC_RASTER_CROSSING_H
#define GC_RASTER_CROSSING_H

#include <stdbool.h>
#include <stddef.h>

#include "raster/geometry.h"

enum {
    GC_NEVER = INT32_MAX
};

/* What is left of a chain: its current edge runs from at[0] to at[step]. */
typedef struct gc_cursor {
    const gc_vertex *at;
    ptrdiff_t step;
} gc_cursor;

/*
 * The first x, from now and before stop, at which upper may lie below lower; or GC_NEVER. Only an
 * answer of now is certain: a later one says when to ask again. Both current edges must span now.
 * At most look_ahead pairs of edges are compared.
 *
 * The answer is never now for both orders of one pair, so that swapping always comes to an end.
 */
int32_t gc_find_crossing(gc_cursor upper, gc_cursor lower, int32_t now, int32_t stop,
                         int look_ahead);

/* Whether the current edges differ in direction by under 27 degrees, and one is short. */
bool gc_edges_graze(gc_cursor first, gc_cursor second);

#endif
