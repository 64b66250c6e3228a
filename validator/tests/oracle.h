/* True coverage, found slowly in floating point. It shares nothing with raster/ but the model. */
#ifndef GC_TESTS_ORACLE_H
#define GC_TESTS_ORACLE_H

#include "raster/raster.h"

/*
 * The largest difference, in grey levels, between an image of a glyph and the glyph's true area in
 * any pixel, inside the image or out. Rounding to a whole level accounts for 0.5.
 */
double oracle_error(const gc_font *font, uint32_t glyph, uint32_t size, const gc_image *image);

#endif
