/* Lookups, and the tables in the header that fill their subtables. */
#ifndef GC_SFD_DOCUMENT_LAYOUT_H
#define GC_SFD_DOCUMENT_LAYOUT_H

#include "sfd/document/maker.h"

sfd_adder sfd_add_lookup, sfd_add_anchor_classes, sfd_add_class_kerning, sfd_add_context,
    sfd_add_state_machine;

/* Once the whole header is there: names for the lookups' mark classes, and GSUB before GPOS. */
void sfd_finish_lookups(sfd_document *d, gc_node *font);

#endif
