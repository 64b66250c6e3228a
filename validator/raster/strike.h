/* Chooses between a glyph's outline and its bitmaps. */
#ifndef GC_RASTER_STRIKE_H
#define GC_RASTER_STRIKE_H

#include "core/font.h"

/* The strike nearest to a size, the smaller and then the first of two as near; NULL if none. */
const gc_strike *gc_nearest_strike(const gc_font *font, uint32_t size);

/* True if the font has no contours, or if the bitmap has ink and its glyph has no outline. */
bool gc_lacks_outline(const gc_font *font, const gc_bitmap *bitmap);

/*
 * The bitmap that stands for a glyph at a size, or NULL to draw its outline. That of the nearest
 * strike is used, unscaled, if the strike has that very size or the glyph lacks an outline.
 */
const gc_bitmap *gc_choose_bitmap(const gc_font *font, uint32_t glyph, uint32_t size);

#endif
