/* PNG, for people to look at: dark ink on white. */
#ifndef GC_OUTPUT_PNG_H
#define GC_OUTPUT_PNG_H

#include <stdio.h>

#include "raster/raster.h"

/* Both give false if a write failed or memory ran out. The image must not be empty. */
bool gc_write_png(FILE *stream, const gc_image *image);

/* For an image whose pixels are three bytes each: red, green and blue. */
bool gc_write_colour_png(FILE *stream, const gc_image *image);

#endif
