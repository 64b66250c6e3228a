/* Turns contours into polygons that cover each pixel as the curves do. */
#ifndef GC_RASTER_FLATTEN_H
#define GC_RASTER_FLATTEN_H

#include "core/font.h"
#include "raster/geometry.h"

typedef struct gc_polygons {
    GC_LIST(gc_vertex) vertices;
    gc_vertex corner; /* the image's bottom right */
    uint64_t length;  /* of all edges so far, in pixels */
    bool fine;        /* up to three times the edges, each ten times as near to the curve */
    bool coarse;      /* a curve was flattened, and not finely */
} gc_polygons;

/* Adds a contour's vertices, the first again at the end. Points are in the units of gc_vertex. */
void gc_flatten(gc_arena *arena, gc_polygons *polygons, const gc_point *points, uint32_t count);

#endif
