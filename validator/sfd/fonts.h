/* Fonts, subfonts and masters: what a single file and an .sfdir have in common. */
#ifndef GC_SFD_FONTS_H
#define GC_SFD_FONTS_H

#include "sfd/parser.h"

/* Starts a new set of names and ids, and a new model. */
void sfd_begin_face(sfd_parser *p);

/* Makes the header current, until the caller restores the one that this returns. */
sfd_header *sfd_begin_header(sfd_parser *p, sfd_header *header, bool is_top);

/* Checks what could not be known until the whole header was read. */
void sfd_end_header(sfd_parser *p);

/* Reads a font from its header to the marker, with a header of its own. */
void sfd_read_font(sfd_parser *p, const char *end, bool is_top);

/* Reads fonts until the open block ends, and gives their number. */
int64_t sfd_read_fonts(sfd_parser *p, void (*read_font)(sfd_parser *p));

/* Notes a use of a glyph by number, by the glyph being read. */
void sfd_add_link(sfd_parser *p, sfd_link link);

/* masters.c */
void sfd_begin_master(sfd_parser *p);
void sfd_end_master(sfd_parser *p);

/* Checks the header's counts and the masters' glyphs, once all were read. */
void sfd_compare_masters(sfd_parser *p);

/* Adds to the digest of the current glyph's structure. */
static inline void sfd_add_to_shape(sfd_parser *p, uint32_t feature)
{
    sfd_glyph *const glyph = &p->face.glyphs.items[p->drawing.glyph];
    glyph->shape = (glyph->shape ^ glyph->shape >> 15 ^ feature) * 0x9E3779B1U + 1;
}

/* outlines.c: takes a line of points that no SplineSet line introduced. */
bool sfd_read_bare_outline(sfd_parser *p);

/* strikes.c: reads the rest of a BitmapFont line. */
void sfd_begin_strike(sfd_parser *p);

/* sfd.c */
sfd_parser *sfd_new_parser(gc_job *job);

#endif
