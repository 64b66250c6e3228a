/*
 * Adds up the area below edges. A cell holds how much more of its pixel is covered than of the one
 * above, so an edge touches only the cells along it, and a running sum down each column gives
 * the image.
 */
#ifndef GC_RASTER_CELLS_H
#define GC_RASTER_CELLS_H

#include "core/arena.h"
#include "raster/geometry.h"
#include "raster/sums.h"

/* All zeros is the empty one. */
typedef struct gc_cells {
    uint32_t *values; /* in 65536ths of a grey level, modulo 2^32 */
    size_t capacity;
    size_t stride;
    uint32_t width, height;
    size_t dirty; /* how many may not be zero, as an image was begun and not finished */
} gc_cells;

void gc_begin_cells(gc_arena *arena, gc_cells *cells, uint32_t width, uint32_t height);

/* Edges run from left to right. The sign is 1 if ink begins below them, and -1 if it ends there. */
void gc_cover_edge(gc_cells *cells, gc_vertex from, gc_vertex to, int32_t sign);

/* The edges between vertices that lie step apart in memory. */
void gc_cover_chain(gc_cells *cells, const gc_vertex *at, const gc_vertex *end, ptrdiff_t step,
                    int32_t sign);

/* Writes the image, and up to GC_STRIP bytes after it. */
void gc_finish_cells(gc_cells *cells, uint8_t *pixels);

#endif
