/* Turns any font into a GTF or a FON, and says what that cost. docs/rendering.md has the rules. */
#ifndef GC_CONVERT_CONVERT_H
#define GC_CONVERT_CONVERT_H

#include "convert/conversion.h"
#include "raster/raster.h"

/*
 * Works under the renderer's limits, and the result lasts until the renderer is freed. Any model is
 * safe. A format other than GTF or FON is GTFCHECK_BAD_ARGUMENT.
 */
gtfcheck_status gc_convert(gc_renderer *renderer, const gc_font *font,
                           const gc_convert_options *options, gc_conversion *result);

#endif
