/* A font's measures in whole pixels, for setting glyphs side by side. */
#ifndef GC_RASTER_METRICS_H
#define GC_RASTER_METRICS_H

#include "raster/raster.h"

/* Both count away from the baseline. */
typedef struct gc_line {
    int64_t ascent, descent;
} gc_line;

/* The size asked for or, in a font of bitmaps alone, that of the nearest strike. */
uint32_t gc_size_in_use(const gc_font *font, uint32_t size);

/* The strike's line at a strike's size, else the font's. */
gc_line gc_line_of(const gc_font *font, uint32_t size);

/* A length in font units, to the nearest pixel. */
int64_t gc_whole_pixels(const gc_font *font, uint32_t size, int32_t length);

#endif
