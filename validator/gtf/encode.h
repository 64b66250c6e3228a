/* Writes BGTF. convert/convert.h fits any font to what this needs. */
#ifndef GC_GTF_ENCODE_H
#define GC_GTF_ENCODE_H

#include "core/font.h"

/*
 * Encodes the glyphs in font->mappings, which gc_index_font fills; codes may share a glyph. Codes
 * must fit 16 bits, and the em, advances, origins and points be whole numbers of 12. Contours are
 * closed and have two points or more. Cubic controls are written as the format author's converter
 * writes them, which not every reader knows. References are not followed.
 *
 * Runs inside gc_arena_run; the bytes belong to the arena. They are empty if the font is too large
 * for 24-bit offsets.
 */
gc_bytes gtf_encode(gc_arena *arena, const gc_font *font, bool compacted);

/* The same, for a GTF that has its original: every word of its glyphs and globals is kept. */
gc_bytes gtf_encode_original(gc_arena *arena, const gc_font *font, bool compacted);

#endif
