/* Turns a contour into polygons that cover what a pen paints along it. */
#ifndef GC_RASTER_STROKE_H
#define GC_RASTER_STROKE_H

#include "raster/dashes.h"

/* All zeros is a new one. Its memory is used again by the next stroke. */
typedef struct gc_stroker {
    gc_sampler sampler;
    const gc_pen *pen;
    gc_fixed to_pen[6], from_pen[6]; /* from the contour's units, and to the outline's */
    GC_LIST(gc_point) points;
    gc_path path, turn;
    gc_dashes dashes;
    GC_LIST(gc_position) centres; /* of curvature, along a fold */
} gc_stroker;

/*
 * Takes up a pen, for contours that the matrix places in the outline. The polygons will be within
 * the tolerance, in the outline's units. Gives false if the pen is too thin to cover any area.
 */
bool gc_choose_pen(gc_stroker *stroker, gc_arena *arena, gc_outline *outline, const gc_pen *pen,
                   const gc_fixed matrix[6], gc_fixed tolerance);

/* Adds to the outline. All polygons of one pen wind the same way, so that none cancels another. */
void gc_stroke(gc_stroker *stroker, const gc_point *points, uint32_t count, bool is_closed);

#endif
