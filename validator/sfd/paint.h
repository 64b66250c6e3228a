/* The layers of the font model: how a stroked or Type 3 font is painted. */
#ifndef GC_SFD_PAINT_H
#define GC_SFD_PAINT_H

#include "sfd/sections/facts.h"

/* The model must have its glyphs. Type 3 paint comes from the tree. Other fonts get no layers. */
void sfd_add_layers(gc_font *model, const sfd_font *font, gc_arena *arena);

#endif
