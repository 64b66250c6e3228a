/* Uses of subtables and lookups, which all the readers of layout share. */
#ifndef GC_SFD_SECTIONS_SUBTABLES_H
#define GC_SFD_SECTIONS_SUBTABLES_H

#include "sfd/sections/reader.h"

/* Notes the name last read as that of a subtable of one of those types. Gives its symbol, or 0. */
uint32_t sfd_use_subtable(const sfd_reader *r, gc_bytes name, uint32_t types);

/* Reads a subtable's name, and does the same. */
uint32_t sfd_read_subtable(const sfd_reader *r, sfd_lookup_type type);

/* The block that fills a subtable, while it is being read. */
typedef struct sfd_filling {
    uint32_t subtable; /* a symbol, or 0 */
    uint32_t use;      /* or SFD_NONE */
} sfd_filling;

/* Reads the name of the subtable that a block fills. `also` is another type that will do, or 0. */
sfd_filling sfd_begin_filling(const sfd_reader *r, sfd_lookup_type type, sfd_lookup_type also);

/* Call it on the block's last line. */
void sfd_end_filling(const sfd_reader *r, sfd_filling filling);

/* Reads the name of a lookup that is called. The caller's type is 0 for JSTF. */
void sfd_read_call(const sfd_reader *r, sfd_lookup_type caller, uint32_t position);

/* Reads a tag, or Apple's <feature,setting>. */
sfd_feature sfd_read_feature(const sfd_reader *r);

/* Reads a tag in single quotes, and gives it as SFD_TAG would. */
uint32_t sfd_read_tag(const sfd_reader *r);

#endif
