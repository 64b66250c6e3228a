/* What the readers of layout data share. */
#ifndef GC_SFD_LAYOUT_H
#define GC_SFD_LAYOUT_H

#include "sfd/readers.h"

/* lookups.c */

/* Reads a subtable's name, which must be declared with that type. */
void sfd_read_subtable(sfd_parser *p, sfd_lookup_type type);

/* The same for a block, which no other may share a subtable with. `also` is another type, or 0. */
void sfd_fill_subtable(sfd_parser *p, sfd_lookup_type type, sfd_lookup_type also);

/* Reads a lookup's name, which must be in the same table as the caller's type, unless that is 0. */
void sfd_read_nested_lookup(sfd_parser *p, sfd_lookup_type caller);

/* version1.c */

static inline bool sfd_is_old(const sfd_keyword *keyword)
{
    return (keyword->flags & OLD) != 0;
}

void sfd_read_script_index(sfd_parser *p);

/* Version 1's stand-in for a subtable: flags, a script index and a feature, each optional. */
void sfd_read_old_feature(sfd_parser *p);

#endif
