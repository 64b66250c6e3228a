/* A face without its glyphs. */
#ifndef GC_SFD_DOCUMENT_HEADER_H
#define GC_SFD_DOCUMENT_HEADER_H

#include "sfd/document/maker.h"

/* Adds all that the headers of the document's current face say. */
void sfd_add_headers(sfd_document *d, gc_node *font);

/* For a line that belongs to an earlier line, or that later lines belong to. */
bool sfd_is_nested(const char *field);
sfd_adder sfd_add_nested;

#endif
