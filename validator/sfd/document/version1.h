/*
 * Version 1 has no lookups: each kern, substitution and rule carries its own feature, scripts and
 * flags. The document has the lookups that FontForge makes of them, under names of our own.
 */
#ifndef GC_SFD_DOCUMENT_VERSION1_H
#define GC_SFD_DOCUMENT_VERSION1_H

#include "sfd/document/maker.h"

/* The name of the subtable that a statement, or that item of it, fills; in any version. */
gc_node *sfd_subtable_of(sfd_document *d, const sfd_node *statement, const sfd_node *item);

/* Where version 1 calls a lookup by its tag, puts the lookup's name in that member's place. */
void sfd_name_called_lookup(sfd_document *d, const sfd_node *statement, gc_node *caller,
                            const char *field);

gc_node *sfd_old_anchor_classes(sfd_document *d, const sfd_node *statement);

/* A class that has both bases and ligatures becomes two, and the glyph's anchors follow. */
void sfd_split_old_anchors(sfd_document *d, gc_node *glyph);

void sfd_add_old_lookups(sfd_document *d, gc_node *font);

#endif
