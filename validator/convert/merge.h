/* Makes one outline of a glyph's fills and strokes, as a GTF has no layers. */
#ifndef GC_CONVERT_MERGE_H
#define GC_CONVERT_MERGE_H

#include "convert/converter.h"
#include "raster/outline.h"

/*
 * Turns coats of ink to run clockwise, so that they add up, and white ones the other way, so that
 * they make holes. That is exact for strokes, and for most glyphs of several layers.
 */
void gc_merge_coats(gc_outline *outline);

/* Whether a glyph of the source and its counterpart in the result look the same when drawn. */
bool gc_survives_merging(gc_converter *converter, uint32_t glyph, uint32_t counterpart);

#endif
