/* The differ's fast path: most glyphs are written alike but for their ids. */
#ifndef GC_DIFF_SFD_UNCHANGED_H
#define GC_DIFF_SFD_UNCHANGED_H

#include "diff/sfd/roles.h"

/* True only if describing the glyph and its partner would find no change. */
bool diff_is_surely_unchanged(const diff_face *old, const diff_cast *cast, uint32_t glyph);

#endif
