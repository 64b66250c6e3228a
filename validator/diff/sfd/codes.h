/* Code points and slots, whose changes must be judged with the whole font in view. */
#ifndef GC_DIFF_SFD_CODES_H
#define GC_DIFF_SFD_CODES_H

#include "diff/sfd/walk.h"

/* "U+0041", or "U+0041 U+FE00" with a selector that is not SFD_NONE; empty for neither. */
gc_bytes diff_code_label(diff_text *text, int32_t code, uint32_t selector);

/* Of a glyph's own code, or of one of its alternates. */
diff_describer diff_describe_code;

/* Of the changes from that one on, marks as losses those whose code the new face lacks. */
void diff_mark_lost_codes(const diff_face *new, uint32_t first_change);

typedef struct diff_slots {
    const diff_face *old;
    bool are_comparable; /* both fonts have one encoding */
    bool is_custom;
    bool *is_shifted; /* for each old glyph */
} diff_slots;

/* Notes one change for all the glyphs that have other slots, but still the same order. */
diff_slots diff_note_shifted_slots(const diff_face *old);

/* Makes the items of any other change to the slot or subfont of an old glyph. */
void diff_describe_slots(const diff_slots *slots, uint32_t glyph);

#endif
