/* Fonts, subfonts and masters: what a single file and an .sfdir have in common. */
#ifndef GC_SFD_SECTIONS_FONTS_H
#define GC_SFD_SECTIONS_FONTS_H

#include "sfd/sections/reader.h"

/* Starts a new set of names and ids. `glyphs` is a guess at their number. */
void sfd_begin_face(const sfd_reader *r, uint64_t glyphs);
void sfd_end_face(const sfd_reader *r);

/* Makes room for that many glyphs, which must be in proportion to the input. */
void sfd_expect_glyphs(const sfd_reader *r, uint64_t glyphs);

/* Makes a new header current, until the caller restores the one that this returns. */
sfd_header *sfd_begin_header(const sfd_reader *r);

/* Reads the lines of a header's block, and of all that follows it in the font. */
void sfd_read_font_block(const sfd_reader *r, sfd_block *block);

/* Checks what could not be known until the whole header was read. */
void sfd_end_header(const sfd_reader *r);

/* Reads a font from its header to the marker, with a header of its own. */
void sfd_read_font(const sfd_reader *r, const char *end);

/* Reads fonts until the open block ends, and gives their number. */
int64_t sfd_read_fonts(const sfd_reader *r, sfd_section *read_font);

#endif
