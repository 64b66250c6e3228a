#include "raster/strike.h"

#include "raster/geometry.h"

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

/* A space among outlines does not lack one: it must keep its scaled advance. */
bool gc_lacks_outline(const gc_font *font, const gc_bitmap *bitmap)
{
    const gc_glyph *const glyph = &font->glyphs.items[bitmap->glyph];
    return font->contours.count == 0 ||
           (glyph->contours.count == 0 && glyph->references.count == 0 &&
            glyph->layers.count == 0 && has_ink(font, bitmap));
}

const gc_bitmap *gc_choose_bitmap(const gc_font *font, uint32_t glyph, uint32_t size)
{
    const gc_strike *const strike = gc_nearest_strike(font, size);
    const gc_bitmap *const bitmap = strike ? gc_find_bitmap(font, strike, glyph) : NULL;
    return bitmap && ((int64_t)strike->size == size || gc_lacks_outline(font, bitmap)) ? bitmap
                                                                                       : NULL;
}
