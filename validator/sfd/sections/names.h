/* Notes the uses of names, unless the line has failed or is in an undo history. */
#ifndef GC_SFD_SECTIONS_NAMES_H
#define GC_SFD_SECTIONS_NAMES_H

#include "sfd/sections/reader.h"

/* Of the name last read. Gives its symbol, or 0 if it is not noted. */
uint32_t sfd_use_name(const sfd_reader *r, sfd_space space, gc_bytes name);

/* Of one glyph, on a line that is known to be noted. */
void sfd_mention_glyph(const sfd_reader *r, gc_bytes name, gc_span span);

/* Of glyphs, whose names are on the line. Gives their mentions. */
gc_range sfd_mention_glyphs(const sfd_reader *r, gc_bytes names);

/* These two read the names as well. */
gc_range sfd_read_glyph_name(const sfd_reader *r);

/* To the end of the line. */
void sfd_read_glyph_names(const sfd_reader *r);
gc_range sfd_read_quoted_glyph_names(const sfd_reader *r);

/* FontForge saves its dialog's label for class 0, "{Everything Else}", in the user's language. */
static inline bool sfd_is_class_label(gc_bytes text)
{
    return gc_u8(text, 0) == '{' && text.data[text.size - 1] == '}';
}

/* Notes a class of those glyphs, which is this line. */
void sfd_note_class(const sfd_reader *r, gc_range mentions);

/* Reads a length and that many bytes of names, which end the line, and notes them as a class. */
gc_range sfd_read_class(const sfd_reader *r);

/* Tells the tree what the name last read is the name of. */
static inline void sfd_mark_name(const sfd_reader *r, sfd_space space)
{
    static const sfd_node_type types[] = {
        [SFD_GLYPH_NAME] = SFD_NODE_GLYPH_NAME,
        [SFD_SUBTABLE] = SFD_NODE_SUBTABLE_NAME,
        [SFD_LOOKUP] = SFD_NODE_LOOKUP_NAME,
        [SFD_ANCHOR_CLASS] = SFD_NODE_ANCHOR_CLASS_NAME,
    };
    sfd_retype(r->in, types[space]);
}

/* Reads the number of a glyph. */
static inline sfd_target sfd_read_target(const sfd_reader *r, sfd_naming naming)
{
    const int32_t number = sfd_int32(r->in);

    sfd_retype(r->in, naming == SFD_BY_GID ? SFD_NODE_GLYPH_ID : SFD_NODE_GLYPH_SLOT);
    return (sfd_target){r->in->token, number, SFD_NONE};
}

#endif
