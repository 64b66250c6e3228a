#include "raster/metrics.h"

#include "raster/geometry.h"
#include "raster/outline.h"

uint32_t gc_size_in_use(const gc_font *font, uint32_t size)
{
    const gc_strike *const strike = gc_nearest_strike(font, size);
    return strike && font->contours.count == 0 ? (uint32_t)gc_max32(strike->size, 1) : size;
}

gc_line gc_line_of(const gc_font *font, uint32_t size)
{
    const gc_strike *const strike = gc_nearest_strike(font, size);
    if (strike && (int64_t)strike->size == size)
        return (gc_line){strike->ascent, strike->descent};
    return (gc_line){gc_whole_pixels(font, size, font->ascent),
                     gc_whole_pixels(font, size, font->descent)};
}

int64_t gc_whole_pixels(const gc_font *font, uint32_t size, int32_t length)
{
    return (gc_multiply(length * GC_FIXED_ONE, gc_scale_of(font, size)) + GC_FIXED_ONE / 2) >> 32;
}
