/* Paints the glyphs of a picture, and a sheet's rules, labels and marks. */
#ifndef GC_DRAW_PAINT_H
#define GC_DRAW_PAINT_H

#include "draw/picture.h"

/*
 * Never empty, and the arena's. A pixel is one byte of ink or, in colour, three bytes of red, green
 * and blue on white. A marked cell has a heavy frame, and in colour is red.
 */
gc_image gc_paint(gc_picture *picture, bool colour);

#endif
