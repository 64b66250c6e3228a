/* Code page 850, the Psion's character set. */
#ifndef GC_CORE_CP850_H
#define GC_CORE_CP850_H

#include "core/font.h"

/* Whether this is a FON whose flags say so. The codes of any other font are taken as Unicode. */
bool gc_uses_cp850(const gc_font *font);

/* These give GC_NO_CODE when there is no such character. */
int32_t gc_cp850_to_unicode(uint32_t code);
int32_t gc_unicode_to_cp850(uint32_t code);

/* By Unicode, in any font. NULL if there is none. */
const gc_glyph *gc_glyph_of_character(const gc_font *font, uint32_t character);

#endif
