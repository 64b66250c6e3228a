/* The checks of a face, in the order in which they run. Each is in the file of its name. */
#ifndef GC_SFD_LINK_CHECKS_H
#define GC_SFD_LINK_CHECKS_H

#include "sfd/link/linker.h"

/* Lines of the header that FontForge loses. */
void sfd_check_settings(sfd_linker *l);

/* Names that FontForge cuts at a space. */
void sfd_check_glyph_names(sfd_linker *l);

/* The number of slots, against the encoding and the glyphs. */
void sfd_check_slots(sfd_linker *l);

/* Indexes the glyphs by id, slot and code point, and reports what two of them share. */
void sfd_check_duplicates(sfd_linker *l);

/* The slots of a CID font, which mean nothing but must not be just any number. */
void sfd_check_cid_slots(sfd_linker *l);

/* Resolves references and kerns. */
void sfd_check_references(sfd_linker *l);

void sfd_check_strikes(sfd_linker *l);
void sfd_check_strike_losses(sfd_linker *l);

/* Anchor classes that lack the name of a subtable. */
void sfd_check_anchor_classes(sfd_linker *l);

/* Lookups, subtables and anchor classes against their uses. */
void sfd_check_layout(sfd_linker *l);

/* Names in classes, substitutions and other lists that are no glyph. */
void sfd_check_unknown_glyphs(sfd_linker *l);

/* Subtables, lookups and anchor classes that are used but not declared. */
void sfd_check_undeclared(sfd_linker *l);

/* The numbers that sfd_resolve found no glyph for. */
void sfd_check_missing_glyphs(sfd_linker *l);

/* A multiple master's blended font, whose kerns and references FontForge resolves twice. */
void sfd_check_blend(sfd_linker *l);

/* Of the whole font, once its faces are linked. */
void sfd_check_masters(const sfd_font *font, gc_diagnostics *list);

#endif
