#include "draw/text.h"

#include "core/text.h"
#include "draw/picture.h"
#include "fon/characters.h"

enum {
    BYTE_ORDER_MARK = 0xFEFF
};

size_t gc_glyphs_of_text(const gc_font *font, gc_bytes text, int32_t *glyphs, size_t *count)
{
    size_t first_missing = text.size;

    *count = 0;
    for (size_t at = 0; at < text.size;) {
        const gc_character next = gc_character_at(text, at);
        const bool is_ignored = (next.code == '\r' && gc_u8(text, at + 1) == '\n') ||
                                (next.code == BYTE_ORDER_MARK && at == 0);

        if (next.code == '\n') {
            glyphs[(*count)++] = GC_LINE_BREAK;
        } else if (!is_ignored) {
            const gc_glyph *const glyph =
                next.is_valid ? gc_glyph_of_character(font, next.code) : NULL;
            if (glyph)
                glyphs[(*count)++] = (int32_t)(glyph - font->glyphs.items);
            else if (at < first_missing)
                first_missing = at;
        }
        at += next.size;
    }
    return first_missing;
}
