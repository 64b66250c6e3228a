/* Draws the glyphs of a font model. docs/rendering.md defines the result. */
#ifndef GC_RASTER_RASTER_H
#define GC_RASTER_RASTER_H

#include "raster/image.h"
#include "raster/strike.h"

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

/* The work done on many glyphs, each of which may come just under the limits on one. */
typedef struct gc_tally {
    uint64_t points, pixels;
} gc_tally;

/*
 * As gc_render_glyph with good arguments, for a job of many glyphs that runs inside gc_arena_run
 * on the renderer's arena. The bitmap is NULL for the outline. The job as a whole is held to the
 * limits points and render-pixels.
 */
gc_image gc_render_in_job(gc_renderer *renderer, const gc_font *font, uint32_t glyph, uint32_t size,
                          const gc_bitmap *bitmap, gc_tally *tally);

/* The set of gc_unpainted that the glyph just drawn asked for. */
uint32_t gc_last_unpainted(const gc_renderer *renderer);

/* How far the polygons of a stroke may stray, in font units, when it is drawn at this size. */
gc_fixed gc_stroke_tolerance(const gc_font *font, uint32_t size);

/* Pixels to the font unit. */
gc_fixed gc_scale_of(const gc_font *font, uint32_t size);

#endif
