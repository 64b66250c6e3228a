/* Signs, words and tags. Each value's place is left in the scanner's token. */
#ifndef GC_SFD_TEXT_WORDS_H
#define GC_SFD_TEXT_WORDS_H

#include "sfd/text/emit.h"

static inline bool sfd_accept(sfd_scanner *in, char sign)
{
    if (sfd_peek(in) != sign)
        return false;
    sfd_take_sign(in, 1);
    return true;
}

/* The same for a sign that is a value: it says "yes" to the field by being there. */
static inline bool sfd_accept_flag(sfd_scanner *in, char sign, const char *field)
{
    if (sfd_peek(in) != sign)
        return false;
    sfd_take(in, 1);
    sfd_emit_integer(in, SFD_NODE_FLAG, 1);
    sfd_recast(in, SFD_NODE_FLAG, field);
    return true;
}

void sfd_expect(sfd_scanner *in, char sign);

/* Bytes up to a blank; empty at the end of the line. */
gc_bytes sfd_word(sfd_scanner *in);

/* The text up to its first blank. */
static inline gc_bytes sfd_first_word(gc_bytes text)
{
    size_t size = 0;

    while (size < text.size && !sfd_is_blank(text.data[size]))
        size++;
    return (gc_bytes){text.data, size};
}

/* The index of the next word among the choices, which have a space between them. */
size_t sfd_choice(sfd_scanner *in, const char *choices);

/* The rest of the line. */
gc_bytes sfd_text(sfd_scanner *in);

/* Four characters in single quotes, or without them. */
gc_bytes sfd_tag(sfd_scanner *in);
gc_bytes sfd_bare_tag(sfd_scanner *in);

#endif
