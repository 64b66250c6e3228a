/* Lets a document be made under other names, as when two versions of a font are compared. */
#ifndef GC_SFD_DOCUMENT_RENAMER_H
#define GC_SFD_DOCUMENT_RENAMER_H

#include "sfd/sections/facts.h"

/* Gives the name to use for one of the font's. `glyph` is its index if it was named by number. */
typedef gc_bytes sfd_renamer(const void *context, sfd_space space, gc_bytes name, uint32_t glyph);

#endif
