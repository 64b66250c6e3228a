/* Marks the contours and points of a picture's glyphs. For the eye only, so not held to be exact.
 */
#ifndef GC_DRAW_POINTS_H
#define GC_DRAW_POINTS_H

#include "draw/picture.h"

/* Rows from the top down, each pixel of the box being zoom by zoom of these. */
typedef struct gc_canvas {
    gc_box box;
    uint32_t zoom, width, height;
    uint8_t *pixels;
} gc_canvas;

/* The box, with room for the glyph's open contours and lone points, which are marked too. */
gc_box gc_widen_for_strays(const gc_picture *picture, uint32_t glyph, gc_box box);

/* The canvas, faded, under the points and contours; in colour or as levels. */
const uint8_t *gc_show_points(gc_picture *picture, const gc_canvas *canvas, bool colour);

#endif
