/* The checks of a face, in the order in which they run. Each is in the file of its name. */
#ifndef GC_SFD_LINK_CHECKS_H
#define GC_SFD_LINK_CHECKS_H

#include "sfd/link/linker.h"

/* Indexes the glyphs by id and slot, and reports what two of them share. */
void sfd_check_duplicates(sfd_linker *l);

/* Resolves references and kerns. */
void sfd_check_references(sfd_linker *l);

void sfd_check_strikes(sfd_linker *l);

/* Lookups, subtables and anchor classes against their uses. */
void sfd_check_layout(sfd_linker *l);

/* Reports every name and number that was used but not declared. */
void sfd_check_dangling(sfd_linker *l);

/* Of the whole font, once its faces are linked. */
void sfd_check_masters(const sfd_font *font, gc_diagnostics *list);

#endif
