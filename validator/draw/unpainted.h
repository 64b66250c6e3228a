/* What a picture could not show of a Type 3 glyph, for a warning. */
#ifndef GC_DRAW_UNPAINTED_H
#define GC_DRAW_UNPAINTED_H

#include "core/font.h"

typedef struct gc_unpainted_glyphs {
    uint32_t count, first;
} gc_unpainted_glyphs;

/* Each follows "1 glyph" or "2 glyphs". */
extern const char *const gc_unpainted_words[GC_UNPAINTED_COUNT];

#endif
