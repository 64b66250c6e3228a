/* Outlines. Spec: "Outline Character Data", from "The entry Fore starts the foreground". */
#ifndef GC_SFD_SECTIONS_OUTLINES_H
#define GC_SFD_SECTIONS_OUTLINES_H

#include "sfd/sections/reader.h"

/* Reads the points of the glyph's current layer, up to EndSplineSet. */
void sfd_read_layer_outline(const sfd_reader *r);

#endif
