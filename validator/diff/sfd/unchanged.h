/* The fast path: most glyphs have the same tree on both sides, and need no nodes of a document. */
#ifndef GC_DIFF_SFD_UNCHANGED_H
#define GC_DIFF_SFD_UNCHANGED_H

#include "diff/sfd/face.h"

/* For each old glyph, true only if diff_compare_glyphs would find no change. */
const bool *diff_find_unchanged_glyphs(const diff_face *old);

#endif
