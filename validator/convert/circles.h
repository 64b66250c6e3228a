/* Makes a damaged font's model drawable, by taking out the references that close a circle. */
#ifndef GC_CONVERT_CIRCLES_H
#define GC_CONVERT_CIRCLES_H

#include "core/font.h"

/* Gives a flag for each glyph, set if its outline or one of its bitmaps lost a reference. */
bool *gc_cut_circles(gc_arena *arena, gc_font *font);

#endif
