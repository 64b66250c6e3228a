/* Makes the font model from linked facts. */
#ifndef GC_SFD_MODEL_H
#define GC_SFD_MODEL_H

#include "sfd/sections/facts.h"

/* The model takes over the points and pixels, which the facts must have kept. */
void sfd_make_model(gc_font *model, const sfd_font *font, gc_arena *arena);

#endif
