/* Writes BGTF. convert/convert.h fits any font to what this needs. */
#ifndef GC_GTF_ENCODE_H
#define GC_GTF_ENCODE_H

#include "core/font.h"

enum {
    GTF_ENCODE_MIN = -2048,
    GTF_ENCODE_MAX = 2047,
    GTF_ENCODE_LAST_CODE = 0xFFFF
};

/*
 * Encodes the glyphs in font->mappings, which gc_index_font fills. Codes, and the em, advances,
 * origins and points (whole numbers), must lie in the ranges above. Contours are closed, have two
 * points or more and no cubic controls. References are not followed.
 *
 * Runs inside gc_arena_run; the bytes belong to the arena. They are empty if the font is too large
 * for 24-bit offsets.
 */
gc_bytes gtf_encode(gc_arena *arena, const gc_font *font, bool compacted);

#endif
