/* The outline of any glyph as it is painted: for a stroked or Type 3 font, layer by layer. */
#ifndef GC_RASTER_LAYERS_H
#define GC_RASTER_LAYERS_H

#include "raster/outline.h"

/*
 * As gc_resolve_outline, but a glyph with layers gives its fills and strokes, and fills in `coats`
 * and `unpainted`. Strokes become polygons, within the tolerance in font units.
 */
void gc_resolve_ink(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph,
                    gc_fixed tolerance);

/* The contours that are filled or stroked. An open one goes to its end and back, to close it. */
void gc_resolve_paths(gc_arena *arena, gc_outline *outline, const gc_font *font, uint32_t glyph);

#endif
