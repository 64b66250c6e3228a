/* Describes an SFD glyph as items. */
#ifndef GC_DIFF_SFD_GLYPHS_H
#define GC_DIFF_SFD_GLYPHS_H

#include "diff/sfd/roles.h"

diff_cast diff_glyph_cast(gc_arena *arena);

/* All that the glyph's statements and bitmaps say. Its codes and slot are not among that. */
void diff_describe_glyph(const diff_face *face, const diff_cast *cast, uint32_t glyph);

#endif
