/* Strikes, and the bitmaps that each glyph has in them. */
#ifndef GC_SFD_DOCUMENT_STRIKES_H
#define GC_SFD_DOCUMENT_STRIKES_H

#include "sfd/document/maker.h"

void sfd_add_strikes(sfd_document *d, gc_node *font);
void sfd_add_bitmaps(sfd_document *d, gc_node *node, uint32_t glyph);

/* A line of a strike's properties. */
sfd_adder sfd_add_property;

#endif
