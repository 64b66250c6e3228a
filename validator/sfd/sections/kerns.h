/* Kerning pairs, on the lines of their first glyph. */
#ifndef GC_SFD_SECTIONS_KERNS_H
#define GC_SFD_SECTIONS_KERNS_H

#include "sfd/sections/reader.h"

/* Reads the device table that may end a pair, and notes the pair. */
void sfd_end_kern(const sfd_reader *r, sfd_kern *kern);

#endif
