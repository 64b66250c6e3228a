/* Binary PGM, as adapters print it: 255 for ink, and the image's place in a comment. */
#ifndef GC_OUTPUT_PGM_H
#define GC_OUTPUT_PGM_H

#include <stdio.h>

#include "raster/raster.h"

/* False if a write failed. PGM has no empty images, so one is written as a single blank pixel. */
bool gc_write_pgm(FILE *stream, const gc_image *image);

#endif
