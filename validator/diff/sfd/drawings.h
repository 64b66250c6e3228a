/* Spells outlines and bitmaps. */
#ifndef GC_DIFF_SFD_DRAWINGS_H
#define GC_DIFF_SFD_DRAWINGS_H

#include "diff/items.h"

/* Three aspects of an outline's text: where its points are, their flags, and their hint masks. */
diff_speller diff_spell_shape;
diff_speller diff_spell_point_flags;
diff_speller diff_spell_hint_masks;

/* Whether the values of two BDFChars are the same text, but for the id and the slot. */
bool diff_are_bitmaps_written_alike(gc_arena *arena, gc_bytes a, gc_bytes b);

/* Such a value, as its measures and a line for each row: at depth 1, and at any other. */
diff_speller diff_spell_bitmap;
diff_speller diff_spell_grey_bitmap;

#endif
