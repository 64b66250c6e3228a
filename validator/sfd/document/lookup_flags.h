/* A lookup's type and flags, which version 1 gives with each of its entries. */
#ifndef GC_SFD_DOCUMENT_LOOKUP_FLAGS_H
#define GC_SFD_DOCUMENT_LOOKUP_FLAGS_H

#include "sfd/document/maker.h"
#include "sfd/document/words.h"
#include "sfd/sections/readers.h"

/* Of the lookups that a statement with this keyword can fill. */
static inline sfd_lookup_type sfd_type_of_keyword(const sfd_keyword *keyword)
{
    const bool is_kerning = keyword->part == GC_PART_KERN || keyword->part == GC_PART_VERTICAL_KERN;

    return is_kerning ? SFD_PAIR_POS
                      : (sfd_lookup_type)sfd_handlers[keyword - sfd_keywords].argument;
}

static inline gc_node *sfd_lookup_type_of(sfd_document *d, const sfd_node *statement)
{
    return sfd_number_or_words(&d->pool, "lookups", "type",
                               sfd_type_of_keyword(statement->keyword));
}

/* The second byte is a mark class. With one of the flags, the upper half is a mark set. */
static inline void sfd_put_lookup_flags(sfd_document *d, gc_node *lookup, uint32_t flags)
{
    gc_take_member(lookup, "flags");
    gc_set_member(lookup, "flags",
                  sfd_number_or_words(&d->pool, "lookups", "flags",
                                      flags & 0xFF & ~(uint32_t)SFD_USES_MARK_SET));
    if (flags >> 8 & 0xFF)
        sfd_put_integer(d, lookup, "mark_class", flags >> 8 & 0xFF);
    if (flags & SFD_USES_MARK_SET)
        sfd_put_integer(d, lookup, "mark_set", flags >> 16);
}

#endif
