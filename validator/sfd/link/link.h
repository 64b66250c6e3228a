/* Ties facts to each other, and reports whatever refers to nothing or clashes. */
#ifndef GC_SFD_LINK_LINK_H
#define GC_SFD_LINK_LINK_H

#include "sfd/sections/facts.h"

/* Afterwards every sfd_target has its glyph, and every strike its order. */
void sfd_link(sfd_font *font, gc_diagnostics *list);

#endif
