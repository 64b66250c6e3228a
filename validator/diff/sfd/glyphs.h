/* Compares two versions of a glyph. */
#ifndef GC_DIFF_SFD_GLYPHS_H
#define GC_DIFF_SFD_GLYPHS_H

#include "diff/sfd/face.h"

/* Makes the items of an old glyph and of its partner, and notes their changes. */
void diff_compare_glyphs(diff_face faces[GC_SIDES], uint32_t glyph);

#endif
