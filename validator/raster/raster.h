/* Draws the glyphs of a font model. docs/rendering.md defines the result. */
#ifndef GC_RASTER_RASTER_H
#define GC_RASTER_RASTER_H

#include "core/font.h"

enum {
    GC_REACH_MAX = 1 << 24 /* pixels from the pen; an image beyond it passes render-pixels */
};

/* A glyph without ink may be 0 by 0, and then pixels may be NULL. */
typedef struct gc_image {
    int32_t left, top; /* the top left corner, in pixels from the pen, Y up */
    uint32_t width, height;
    const uint8_t *pixels; /* 0 to 255 (ink), top row first, rows not padded */
} gc_image;

typedef struct gc_workspace gc_workspace;

/* Keeps its memory from one glyph to the next. One thread at a time; do not move it once used. */
typedef struct gc_renderer {
    gc_arena arena; /* after GTFCHECK_OVER_LIMIT, its passed_limit says which */
    gc_workspace *workspace;
} gc_renderer;

/* NULL gives the C library's allocator, or the standard limits. */
void gc_renderer_init(gc_renderer *renderer, const gtfcheck_allocator *allocator,
                      const gc_limits *limits);
void gc_renderer_free(gc_renderer *renderer);

/*
 * Draws font->glyphs.items[glyph] at size pixels to the em, from a strike where gc_choose_bitmap
 * finds one. The pixels last until the renderer's next call. Any model is safe, even that of an
 * invalid font: a cycle of references passes a limit. A size of 0, or a glyph that the font
 * lacks, is GTFCHECK_BAD_ARGUMENT. After a failure the image is empty and the renderer still works.
 */
gtfcheck_status gc_render_glyph(gc_renderer *renderer, const gc_font *font, uint32_t glyph,
                                uint32_t size, gc_image *image);

/* The same, from the outline alone or from one bitmap of the font alone. */
gtfcheck_status gc_render_outline(gc_renderer *renderer, const gc_font *font, uint32_t glyph,
                                  uint32_t size, gc_image *image);
gtfcheck_status gc_render_bitmap(gc_renderer *renderer, const gc_font *font,
                                 const gc_bitmap *bitmap, gc_image *image);

/* Pixels to the font unit. */
gc_fixed gc_scale_of(const gc_font *font, uint32_t size);

/* The strike nearest to a size, the smaller and then the first of two as near; NULL if none. */
const gc_strike *gc_nearest_strike(const gc_font *font, uint32_t size);

/*
 * The bitmap that stands for a glyph at a size, or NULL to draw its outline. That of the nearest
 * strike is used, unscaled, if the strike has that very size, if the font has no contours, or if
 * the glyph has ink in the bitmap and no outline.
 */
const gc_bitmap *gc_choose_bitmap(const gc_font *font, uint32_t glyph, uint32_t size);

#endif
