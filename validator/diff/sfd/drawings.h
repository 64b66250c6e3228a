/* Spells outlines and bitmaps. */
#ifndef GC_DIFF_SFD_DRAWINGS_H
#define GC_DIFF_SFD_DRAWINGS_H

#include "diff/items.h"

/* Three aspects of an outline's text: where its points are, their flags, and their hint masks. */
diff_speller diff_spell_shape;
diff_speller diff_spell_point_flags;
diff_speller diff_spell_hint_masks;

/* The value of a BDFChar without the id and the slot. */
gc_bytes diff_bitmap_without_ids(gc_bytes value);

/* That, as its measures and a line for each row: at depth 1, and at any other. */
diff_speller diff_spell_bitmap;
diff_speller diff_spell_grey_bitmap;

#endif
