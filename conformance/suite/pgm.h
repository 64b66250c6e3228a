/* Reads the PGM that an adapter prints. */
#ifndef CF_SUITE_PGM_H
#define CF_SUITE_PGM_H

#include "raster/raster.h"

enum {
    CF_PGM_NUMBER_MAX = 1000000 /* of a width, a height, or the distance from the pen */
};

/* Gives NULL, and an image that points into the bytes; or else what is wrong with them. */
const char *cf_parse_pgm(gc_bytes bytes, gc_image *image);

#endif
