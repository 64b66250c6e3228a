/* Finds a glyph by its character, although a FON may be in code page 850. */
#ifndef GC_FON_CHARACTERS_H
#define GC_FON_CHARACTERS_H

#include "core/cp850.h"

/* Whether this is a FON whose flags say so. The codes of any other font are taken as Unicode. */
bool gc_uses_cp850(const gc_font *font);

/* By Unicode, in any font. NULL if there is none. */
const gc_glyph *gc_glyph_of_character(const gc_font *font, uint32_t character);

#endif
