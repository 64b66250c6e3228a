/* A drawn glyph. */
#ifndef GC_RASTER_IMAGE_H
#define GC_RASTER_IMAGE_H

#include "core/arena.h"

enum {
    GC_REACH_MAX = 1 << 24 /* pixels from the pen; an image beyond it passes render-pixels */
};

static inline _Noreturn void gc_pass_reach(gc_arena *arena)
{
    gc_pass_ceiling(arena, GTFCHECK_LIMIT_RENDER_PIXELS,
                    "the image would reach more than 16777216 pixels from the pen");
}

/* A glyph without ink may be 0 by 0, and then pixels may be NULL. */
typedef struct gc_image {
    int32_t left, top; /* the top left corner, in pixels from the pen, Y up */
    uint32_t width, height;
    const uint8_t *pixels; /* 0 to 255 (ink), top row first, rows not padded */
} gc_image;

/* These two take the bottom left corner of a pixel. Outside the image there is no ink. */
static inline bool gc_has_pixel(const gc_image *image, int64_t x, int64_t y)
{
    return x >= image->left && x - image->left < image->width && y < image->top &&
           image->top - y <= image->height;
}

static inline uint8_t gc_ink_at(const gc_image *image, int64_t x, int64_t y)
{
    if (!gc_has_pixel(image, x, y))
        return 0;
    return image->pixels[(size_t)(image->top - 1 - y) * image->width + (size_t)(x - image->left)];
}

#endif
