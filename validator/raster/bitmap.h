/* Draws a bitmap of a strike, with the bitmaps that it refers to. */
#ifndef GC_RASTER_BITMAP_H
#define GC_RASTER_BITMAP_H

#include "core/font.h"
#include "raster/image.h"

typedef struct gc_stamp gc_stamp;

/* All zeros is a new one. Its memory is used again by the next glyph. */
typedef struct gc_stamps {
    GC_LIST(gc_stamp) placed;
    GC_LIST(uint8_t) pixels;
    uint64_t stamped; /* pixels copied for the references of the last glyph */
} gc_stamps;

/* Runs inside gc_arena_run. */
gc_image gc_draw_bitmap(gc_arena *arena, gc_stamps *stamps, const gc_font *font,
                        const gc_bitmap *bitmap);

#endif
