/* Decides where each glyph goes. Pens are on whole pixels, so a glyph looks the same everywhere. */
#ifndef GC_DRAW_LAYOUT_H
#define GC_DRAW_LAYOUT_H

#include "draw/picture.h"

/* Each fills the settings and the box of an empty picture. */
void gc_lay_out_glyph(gc_picture *picture, uint32_t glyph);

/* The text is glyphs and line breaks, as gc_glyphs_of_text gives them. Set `kerns` first. */
void gc_lay_out_text(gc_picture *picture, const int32_t *text, size_t length);

/* Every glyph, by code. `marked` is NULL, or says for each glyph whether its cells stand out. */
void gc_lay_out_sheet(gc_picture *picture, const bool *marked);

#endif
