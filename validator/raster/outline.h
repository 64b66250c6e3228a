/* A glyph's closed contours with its references resolved, in font units from the pen. */
#ifndef GC_RASTER_OUTLINE_H
#define GC_RASTER_OUTLINE_H

#include "core/font.h"

/* Arithmetic stops here, far outside any image, so that sums of a few results cannot overflow. */
#define GC_OUTLINE_MAX ((gc_fixed)1 << 60)

typedef struct gc_placement gc_placement;

/* All zeros is the empty one. Its memory is used again by the next glyph. */
typedef struct gc_outline {
    GC_LIST(gc_point) points;
    GC_LIST(gc_range) contours; /* each has two points or more */
    GC_LIST(gc_placement) stack;
    uint64_t cost;    /* the points and references that were visited */
    bool has_undrawn; /* the glyph has contours that are open or too short, and are not here */
} gc_outline;

void gc_clear_outline(gc_outline *outline);

/* Runs inside gc_arena_run. */
void gc_resolve_outline(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph);

/* The product, held within GC_OUTLINE_MAX. */
gc_fixed gc_multiply(gc_fixed a, gc_fixed b);

#endif
