/* Finds the glyphs that draw some text. */
#ifndef GC_DRAW_TEXT_H
#define GC_DRAW_TEXT_H

#include "core/font.h"

/*
 * Gives the glyphs and line breaks of UTF-8 text: at most one for each byte. What is not UTF-8 or
 * has no glyph is left out; the result is the offset of the first such, else the text's size.
 */
size_t gc_glyphs_of_text(const gc_font *font, gc_bytes text, int32_t *glyphs, size_t *count);

#endif
