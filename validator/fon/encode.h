/* Writes Psion FON. convert/convert.h fits any font to what this needs. */
#ifndef GC_FON_ENCODE_H
#define GC_FON_ENCODE_H

#include "core/font.h"

/*
 * Encodes a model like that of a decoded FON: one glyph or more, in order of code (0 to 65535),
 * and bitmap i, as wide as the advance and ascent + descent high, for glyph i. A pixel is set from
 * 128 up. A fast font needs codes up to 255, and advances from 1 to 8. The flags are those of the
 * property "flags", but monospaced is cleared if the widths differ. The widths of digits and of
 * the widest glyph, and the words of unknown meaning, come from properties too if there are any.
 *
 * Runs inside gc_arena_run; the bytes belong to the arena. They are empty if the font is too large
 * for the header's 16-bit fields.
 */
gc_bytes fon_encode(gc_arena *arena, const gc_font *font, bool fast);

/* The flags of a model: none unless it is that of a FON. */
uint16_t fon_flags_of(const gc_font *font);

#endif
