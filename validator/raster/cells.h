/*
 * Adds up the area below edges. A cell holds how much more of its pixel is covered than of the one
 * above, so an edge touches only the cells along it, and a running sum down each column gives
 * the image.
 */
#ifndef GC_RASTER_CELLS_H
#define GC_RASTER_CELLS_H

#include "core/arena.h"
#include "raster/geometry.h"

enum {
    GC_CELL_STRIP = 16 /* columns that are summed together, and bytes written past the image */
};

/* All zeros is the empty one. */
typedef struct gc_cells {
    uint32_t *values; /* in 65536ths of a grey level, modulo 2^32 */
    size_t capacity;
    size_t stride;
    uint32_t width, height;
    bool dirty; /* an image was begun and not finished */
} gc_cells;

/* From start, through count vertices that lie step apart in memory, to end. X never falls. */
typedef struct gc_path {
    gc_vertex start, end;
    const gc_vertex *through;
    size_t count;
    ptrdiff_t step;
} gc_path;

void gc_begin_cells(gc_arena *arena, gc_cells *cells, uint32_t width, uint32_t height);

/* The sign is 1 if ink begins below the path, and -1 if it ends there. */
void gc_cover_below(gc_cells *cells, const gc_path *path, int32_t sign);

/* Writes the image, and up to GC_CELL_STRIP bytes after it. */
void gc_finish_cells(gc_cells *cells, uint8_t *pixels);

#endif
