/* Spells bitmaps. */
#ifndef GC_DIFF_SFD_BITMAPS_H
#define GC_DIFF_SFD_BITMAPS_H

#include "diff/common/items.h"

/* Whether the values of two BDFChars are the same text, but for the id and the slot. */
bool diff_are_bitmaps_written_alike(gc_arena *arena, gc_bytes a, gc_bytes b);

/* Such a value, as its measures and a line for each row: at depth 1, and at any other. */
diff_speller diff_spell_bitmap;
diff_speller diff_spell_grey_bitmap;

#endif
