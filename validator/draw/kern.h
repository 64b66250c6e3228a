/* Kerns a line of glyphs as a shaper would, by the font's pairs and classes. */
#ifndef GC_DRAW_KERN_H
#define GC_DRAW_KERN_H

#include "core/font.h"

/* In font units: where a glyph is drawn, from the pen, and what is added to its advance. */
typedef struct gc_kerned {
    int64_t x, y, advance;
} gc_kerned;

/*
 * Gives one for each glyph or line break of a text, as gc_glyphs_of_text gives them. Runs inside
 * gc_arena_run, and each look at a glyph or subtable counts against the limit points.
 */
const gc_kerned *gc_kern_text(gc_arena *arena, const gc_font *font, const int32_t *text,
                              size_t length);

#endif
