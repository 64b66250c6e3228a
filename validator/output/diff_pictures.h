/* A glyph before, after and overlaid, as SVG inside a page. */
#ifndef GC_OUTPUT_DIFF_PICTURES_H
#define GC_OUTPUT_DIFF_PICTURES_H

#include <stdio.h>

#include "diff/common/changes.h"
#include "raster/outline.h"
#include "raster/raster.h"

/* The limits on a job hold for the whole page. Do not move it. */
typedef struct gc_easel {
    gc_renderer renderers[GC_SIDES];
    gc_outline outlines[GC_SIDES];
    gc_tally tally;
    uint32_t rows; /* of pictures so far, which makes their ids unique */
} gc_easel;

void gc_easel_init(gc_easel *easel, const gc_limits *limits);
void gc_easel_free(gc_easel *easel);

/*
 * Draws the outline, and each strike in which the glyph differs. One that passes a limit gives a
 * remark instead. Gives false when memory runs out.
 */
bool gc_write_diff_pictures(FILE *out, gc_easel *easel, const gc_drawable glyphs[GC_SIDES]);

#endif
