#include "fon/characters.h"

#include "fon/encode.h"
#include "fon/format.h"

bool gc_uses_cp850(const gc_font *font)
{
    return fon_flags_of(font) & FON_FLAG_CP850;
}

const gc_glyph *gc_glyph_of_character(const gc_font *font, uint32_t character)
{
    const int32_t code = gc_uses_cp850(font) ? gc_unicode_to_cp850(character) : (int32_t)character;
    return code == GC_NO_CODE ? NULL : gc_find_glyph(font, (uint32_t)code);
}
