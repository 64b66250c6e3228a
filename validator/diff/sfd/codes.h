/* Compares how a glyph is reached: its code points, its slot and its subfont. */
#ifndef GC_DIFF_SFD_CODES_H
#define GC_DIFF_SFD_CODES_H

#include "diff/sfd/face.h"

typedef struct diff_codes {
    const diff_face *old;
    uint32_t slot_count; /* that both fonts' encoding has, or 0 if their slots mean nothing */
    bool is_custom;
    gc_map mapped; /* all code points of the new font; made when one seems to be lost */
    bool is_mapped;
} diff_codes;

diff_codes diff_start_codes(const diff_face *old);

/* Notes the changes of a glyph of the old face that has a partner. */
void diff_compare_codes(diff_codes *codes, uint32_t glyph);

/* "U+0041", or with a variation selector "U+0041 U+FE00"; empty for GC_NO_CODE. */
gc_bytes diff_code_label(diff_text *text, int32_t code, uint32_t selector);

#endif
