/* Turns pixels into an outline that covers just those pixels. */
#ifndef GC_CONVERT_TRACE_H
#define GC_CONVERT_TRACE_H

#include "raster/outline.h"
#include "raster/raster.h"

/* Replaces the outline with rectangles that do not overlap, in units of a pixel. */
void gc_trace(gc_arena *arena, gc_outline *outline, const gc_image *image, uint8_t threshold);

#endif
