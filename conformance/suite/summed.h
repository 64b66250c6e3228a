/*
 * Draws an outline the usual quick way: a pixel is the sum of the signed areas in it, made positive
 * and cut off at full ink. That equals the true coverage except where contours overlap in a pixel.
 */
#ifndef CF_SUITE_SUMMED_H
#define CF_SUITE_SUMMED_H

#include "conformance/suite/compare.h"

/*
 * Fills the reference's summed and traced images, in the place and size of its image, which must
 * hold the outline. Runs inside gc_arena_run.
 */
void cf_draw_summed(gc_arena *arena, const gc_font *font, uint32_t glyph, uint32_t size,
                    cf_reference *reference);

#endif
