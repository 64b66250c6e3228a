/* Describes all of an SFD face but its glyphs and its kerning by classes, as items. */
#ifndef GC_DIFF_SFD_HEADER_H
#define GC_DIFF_SFD_HEADER_H

#include "diff/sfd/roles.h"

diff_cast diff_header_cast(gc_arena *arena);
void diff_describe_header(const diff_face *face, const diff_cast *cast);

#endif
