/* Version 1's stand-ins for a subtable. */
#ifndef GC_SFD_SECTIONS_VERSION1_H
#define GC_SFD_SECTIONS_VERSION1_H

#include "sfd/sections/reader.h"

uint16_t sfd_read_script_index(const sfd_reader *r);

/* FontForge makes one lookup of all entries of a type that agree in these. */
typedef struct sfd_old_lookup {
    uint32_t tag;
    uint16_t flags, script_list;
} sfd_old_lookup;

/* Flags, a script index and a feature, each optional. */
sfd_old_lookup sfd_read_old_feature(const sfd_reader *r);

/* The same before carets, which are in no lookup, so that their script index can be any. */
void sfd_skip_old_feature(const sfd_reader *r);

/* Warns if the lookup already has an entry for the same glyph, pair or ligature's components. */
void sfd_check_old_entry(const sfd_reader *r, sfd_old_lookup lookup, const sfd_entry *entry);

#endif
