/*
 * Draws an outline the usual quick way: a pixel is the sum of the signed areas in it, made positive
 * and cut off at full ink. That equals the true coverage except where contours overlap in a pixel.
 */
#ifndef CF_SUITE_SUMMED_H
#define CF_SUITE_SUMMED_H

#include "raster/raster.h"

/* In the place and size of frame, which must hold the outline. Runs inside gc_arena_run. */
gc_image cf_draw_summed(gc_arena *arena, const gc_font *font, uint32_t glyph, uint32_t size,
                        const gc_image *frame);

#endif
