/* Linked facts to the kerning of the font model, as FontForge would generate it. */
#ifndef GC_SFD_KERNING_H
#define GC_SFD_KERNING_H

#include "core/kerning.h"
#include "sfd/sections/facts.h"

/* NULL if the face has no horizontal kerning by pairs or classes. */
const gc_kerning *sfd_make_kerning(const sfd_face *face, gc_arena *arena);

#endif
