/* A glyph's closed contours with its references resolved, in font units from the pen. */
#ifndef GC_RASTER_OUTLINE_H
#define GC_RASTER_OUTLINE_H

#include "core/font.h"

/* Arithmetic stops here, far outside any image, so that sums of a few results cannot overflow. */
#define GC_OUTLINE_MAX ((gc_fixed)1 << 60)

typedef struct gc_placement gc_placement;
typedef struct gc_layer_walk gc_layer_walk;

/* One fill or one stroke. Only its own contours add up their winding numbers. */
typedef struct gc_coat {
    gc_range contours;
    bool is_white;
} gc_coat;

/* All zeros is the empty one. Its memory is used again by the next glyph. */
typedef struct gc_outline {
    GC_LIST(gc_point) points;
    GC_LIST(gc_range) contours; /* each has two points or more */
    GC_LIST(gc_coat) coats;     /* from the bottom up; empty unless the glyph has layers */
    uint32_t unpainted;         /* a set of gc_unpainted */
    GC_LIST(gc_placement) stack;
    gc_layer_walk *walk;
    uint64_t cost;    /* the points and references that were visited */
    bool has_undrawn; /* the glyph has contours that are open or too short, and are not here */
} gc_outline;

void gc_clear_outline(gc_outline *outline);

/* Runs inside gc_arena_run. Takes no notice of layers: raster/layers.h does. */
void gc_resolve_outline(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph);

/* Counts work against the limit render-points. */
static inline void gc_charge_outline(gc_arena *arena, gc_outline *outline, uint64_t cost)
{
    outline->cost += cost;
    gc_require_within(arena, GTFCHECK_LIMIT_RENDER_POINTS, outline->cost);
}

/* Adds a contour, mapped by a matrix like that of a reference. */
void gc_place_contour(gc_arena *arena, gc_outline *outline, const gc_point *points, uint32_t count,
                      const gc_fixed matrix[6]);

/* The matrix's shift must be within GC_OUTLINE_MAX, as that from gc_compose is. */
gc_point gc_transform(const gc_fixed matrix[6], gc_point point);
void gc_compose(gc_fixed result[6], const gc_fixed outer[6], const gc_fixed inner[6]);

static inline gc_fixed gc_bounded(gc_fixed value)
{
    if (value > GC_OUTLINE_MAX)
        return GC_OUTLINE_MAX;
    return value < -GC_OUTLINE_MAX ? -GC_OUTLINE_MAX : value;
}

/* The product, held within GC_OUTLINE_MAX. */
gc_fixed gc_multiply(gc_fixed a, gc_fixed b);

#endif
