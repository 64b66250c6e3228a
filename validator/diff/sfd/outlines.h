/* Spells outlines. */
#ifndef GC_DIFF_SFD_OUTLINES_H
#define GC_DIFF_SFD_OUTLINES_H

#include "diff/common/items.h"

/* Three aspects of an outline's text: where its points are, their flags, and their hint masks. */
diff_speller diff_spell_shape;
diff_speller diff_spell_point_flags;
diff_speller diff_spell_hint_masks;

#endif
