/* Chooses between a glyph's outline and its bitmaps. */
#include "raster/geometry.h"
#include "raster/raster.h"

const gc_strike *gc_nearest_strike(const gc_font *font, uint32_t size)
{
    const gc_strike *nearest = NULL;
    int64_t least = INT64_MAX;

    for (uint32_t i = 0; i < font->strikes.count; i++) {
        const gc_strike *const strike = &font->strikes.items[i];
        const int64_t excess = (int64_t)strike->size - size;
        const int64_t distance = 2 * gc_abs64(excess) + (excess > 0);
        if (distance < least) {
            least = distance;
            nearest = strike;
        }
    }
    return nearest;
}

static bool has_ink(const gc_font *font, const gc_bitmap *bitmap)
{
    for (uint64_t i = 0; i < (uint64_t)bitmap->width * bitmap->height; i++)
        if (font->pixels.items[bitmap->first_pixel + i] > 0)
            return true;
    return bitmap->references.count > 0;
}

const gc_bitmap *gc_choose_bitmap(const gc_font *font, uint32_t glyph, uint32_t size)
{
    const gc_strike *const strike = gc_nearest_strike(font, size);
    const gc_bitmap *const bitmap = strike ? gc_find_bitmap(font, strike, glyph) : NULL;
    if (!bitmap || (int64_t)strike->size == size || font->contours.count == 0)
        return bitmap;

    /* A space among outlines must keep its scaled advance. */
    const gc_glyph *const own = &font->glyphs.items[glyph];
    return own->contours.count == 0 && own->references.count == 0 && has_ink(font, bitmap) ? bitmap
                                                                                           : NULL;
}
