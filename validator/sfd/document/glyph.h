/* A glyph: what identifies it, its layers, and its entries in lookups. */
#ifndef GC_SFD_DOCUMENT_GLYPH_H
#define GC_SFD_DOCUMENT_GLYPH_H

#include "sfd/document/maker.h"

/* Of the document's current face. */
gc_node *sfd_make_glyph(sfd_document *d, uint32_t index);

sfd_adder sfd_add_members, sfd_add_alternate_codes, sfd_add_kerns, sfd_add_positioning,
    sfd_add_substitution, sfd_add_carets;

#endif
