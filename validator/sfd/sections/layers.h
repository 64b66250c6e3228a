/* A glyph's layers, with their outlines, references, paint and images. */
#ifndef GC_SFD_SECTIONS_LAYERS_H
#define GC_SFD_SECTIONS_LAYERS_H

#include "sfd/sections/reader.h"

/* Takes a line of points that no SplineSet line introduced, if this is one. */
bool sfd_read_bare_outline(const sfd_reader *r);

#endif
