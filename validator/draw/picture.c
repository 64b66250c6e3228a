#include "draw/picture.h"

#include "raster/metrics.h"

gc_picture gc_start_picture(gc_renderer *renderer, const gc_font *font, uint32_t size)
{
    return (gc_picture){renderer, font, gc_size_in_use(font, size), .zoom = 1,
                        .drawing = UINT32_MAX};
}

/* A bitmap font may have a few outlines too, such as that of .notdef. */
uint32_t gc_own_size(const gc_font *font)
{
    const gc_strike *const strike = font->strikes.items;
    return font->strikes.count > 0 && font->contours.count <= strike->bitmaps.count / 4 &&
                   strike->size > 0
               ? (uint32_t)strike->size
               : 0;
}

/* Points belong to the outline, so they are never drawn over a strike that merely shares a size. */
const gc_bitmap *gc_bitmap_for(const gc_picture *picture, uint32_t glyph)
{
    const gc_bitmap *const bitmap = gc_choose_bitmap(picture->font, glyph, picture->size);
    return bitmap && picture->shows_points && !gc_lacks_outline(picture->font, bitmap) ? NULL
                                                                                       : bitmap;
}

gc_image gc_draw_glyph(gc_picture *picture, uint32_t glyph)
{
    picture->drawing = glyph;
    const gc_image image = gc_render_in_job(picture->renderer, picture->font, glyph, picture->size,
                                            gc_bitmap_for(picture, glyph), &picture->tally);
    picture->drawing = UINT32_MAX;
    return image;
}
